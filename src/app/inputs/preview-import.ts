import { type ImportPreview, type MovedRun, movementOf } from '../../core/audit/preview.js';
import { canReach } from '../../core/settlement/reached-runs.js';
import { resultOf, type RunResult } from '../../core/settlement/result.js';
import type { Settlement } from '../../core/settlement/settle.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { isMonth } from '../../core/values/calendar/dates.js';
import { type Finding, Findings } from '../../core/values/findings.js';
import type { ReadOptions } from '../../formats/records/options.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { changesIn } from '../../store/inputs/batch-rows.js';
import { farLinks } from '../../store/inputs/batches.js';
import { latestBatch, type RowSource } from '../../store/inputs/load-inputs.js';
import { type Trial, tryBatch } from '../../store/inputs/try-batch.js';
import { listRuns, readRun } from '../../store/runs/read-runs.js';
import { outdatedFinder } from '../runs/outdated.js';
import { orFindings, settleAsOf, settleFrom } from '../runs/recalculate.js';
import { releasedBy } from '../settlement/released-runs.js';
import { barsAfter } from '../timelines/frontiers.js';
import { readFilesToStore } from './import-files.js';

// A correction of readings can reach half a year of daily runs. The earliest are the likeliest to move.
const MAX_DAYS_CALCULATED = 31;

type Outcome = RunResult | Finding[];

const outcomeOf = (settlement: Promise<Settlement>): Promise<Outcome> => settlement.then(resultOf, orFindings);

async function effectOn(database: Database, run: RunHeader, source: RowSource, wasOutdated: () => Promise<boolean>) {
  const after = await outcomeOf(settleFrom(source, run));
  const stored = () => readRun(database, run);
  // What earlier imports have already moved is not this one's doing.
  const today = (await wasOutdated())
    ? await outcomeOf(settleAsOf(database, run, await latestBatch(database)))
    : undefined;
  if (Array.isArray(after)) return Array.isArray(today) ? undefined : { effect: 'refused' as const, findings: after };
  const before = today && !Array.isArray(today) ? today : await stored();
  return after.inputHash === before.inputHash ? undefined : movementOf(before, after);
}

async function movedRuns(database: Database, { reach, source }: Trial): Promise<MovedRun[]> {
  const links = await farLinks(database);
  const latest = new Map((await listRuns(database)).map((run) => [run.period, run]));
  const reached = [...latest.values()].filter(({ period }) => canReach(reach, period, links));
  const isOutdated = await outdatedFinder(database, reached);
  const moved: MovedRun[] = [];
  let days = 0;
  for (const header of reached) {
    const { run, period, version } = header;
    const isCalculated = isMonth(period) || ++days <= MAX_DAYS_CALCULATED;
    const effect = isCalculated
      ? await effectOn(database, header, source, () => isOutdated(header))
      : { effect: 'may move' as const };
    if (effect) moved.push({ run, period, version, ...effect });
  }
  return moved;
}

/** What importing some files would add, change and withdraw, and which runs would move. Nothing is stored. */
export async function previewImport(session: Session, paths: string[], options: ReadOptions): Promise<ImportPreview> {
  const read = new Findings();
  const incoming = await readFilesToStore(session, paths, read, options);
  const database = await session.database();
  return tryBatch(database, incoming, async (trial) => {
    const bars = await barsAfter(session, trial.reach, trial.source, { isStored: false });
    const findings = [...read.all, ...trial.outcome.findings, ...bars];
    session.report(findings);
    return {
      ...trial.outcome,
      batch: null,
      findings,
      ...(await changesIn(trial.source)),
      runs: await movedRuns(database, trial),
      releases: await releasedBy(database, trial),
    };
  });
}
