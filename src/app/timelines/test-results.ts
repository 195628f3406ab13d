import { publishedAmong, type PublishedResult } from '../../core/timelines/frontier-results.js';
import type { PublicationState } from '../../core/timelines/publication.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listHeads } from '../../store/timelines/heads.js';
import { listResults } from '../../store/timelines/timelines.js';
import { submit } from './requests.js';

const BOARD = { kind: 'ddvPublication', key: 'results' } as const;

/** The tests that were decided by then are public. */
export async function publishedThrough(database: Database): Promise<Instant> {
  const publications = await listHeads<PublicationState>(database, { kind: BOARD.kind });
  return Math.max(0, ...publications.map(({ state }) => state.through ?? 0));
}

export async function publishedResults(session: Session): Promise<PublishedResult[]> {
  const database = await session.database();
  const through = await publishedThrough(database);
  return publishedAmong(await listResults(database, 'all'), through);
}

export async function publishResults(session: Session, by: string): Promise<PublishedResult[]> {
  session.progress((await submit(session, BOARD, 'publish', {}, by)).message);
  return publishedResults(session);
}
