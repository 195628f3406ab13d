import { publishedAmong, type PublishedResult } from '../../core/timelines/frontier-results.js';
import type { PublicationState } from '../../core/timelines/publication.js';
import type { Session } from '../../runtime/session.js';
import { listHeads } from '../../store/timelines/heads.js';
import { listResults } from '../../store/timelines/timelines.js';
import { submit } from './requests.js';

const BOARD = { kind: 'ddvPublication', key: 'results' } as const;

export async function publishedResults(session: Session): Promise<PublishedResult[]> {
  const database = await session.database();
  const publications = await listHeads<PublicationState>(database, { kind: BOARD.kind });
  const through = Math.max(0, ...publications.map(({ state }) => state.through ?? 0));
  return publishedAmong(await listResults(database, 'all'), through);
}

export async function publishResults(session: Session, by: string): Promise<PublishedResult[]> {
  session.progress((await submit(session, BOARD, 'publish', {}, by)).message);
  return publishedResults(session);
}
