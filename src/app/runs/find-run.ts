import type { RunHeader, RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { isPresent, present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { countRuns, headlinesOf, listRuns, readRun, type RunFilter } from '../../store/runs/read-runs.js';
import { outdatedFinder } from './outdated.js';

export async function findHeader(session: Session, reference: RunReference): Promise<RunHeader> {
  const header = (await listRuns(await session.database(), reference)).at(-1);
  const wanted = [reference.run ?? reference.period, reference.version].filter(isPresent).join('/');
  return header ?? refuse('no-such-run', { wanted });
}

export const findRun = async (session: Session, reference: RunReference): Promise<StoredRun> =>
  readRun(await session.database(), await findHeader(session, reference));

/** The runs of a year, a month or a day, or all, each with whether later inputs have outdated it. */
export async function describeRuns(session: Session, filter: Pick<RunFilter, 'within' | 'last'> = {}) {
  const database = await session.database();
  const headers = await listRuns(database, filter);
  const headlines = await headlinesOf(
    database,
    headers.map(({ run }) => run),
  );
  const isOutdated = await outdatedFinder(database, headers);
  const runs = [];
  for (const run of headers) runs.push({ ...run, ...present(headlines.get(run.run)), outdated: await isOutdated(run) });
  return { runs, total: headers.length === filter.last ? await countRuns(database, filter) : runs.length };
}
