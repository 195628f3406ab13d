import { diffBetween } from '../../core/audit/diff.js';
import { type Comparison, reconcile } from '../../core/audit/reconcile.js';
import { hashOfFiles } from '../../core/inputs/batch.js';
import type { Selection } from '../../core/inputs/scope.js';
import type { RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { rangeOf } from '../../core/values/calendar/dates.js';
import { fact } from '../../core/values/facts.js';
import { error, refuse } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { listBatches } from '../../store/inputs/batches.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listRuns, readRun } from '../../store/runs/read-runs.js';
import { inputsFromFiles, type InputSource } from '../inputs/input-source.js';
import { findRun } from './find-run.js';
import { faultsOfStored, retrace } from './recalculate.js';

export async function diffRuns(session: Session, from: RunReference, to: RunReference) {
  const database = await session.database();
  const [a, b] = [await findRun(session, from), await findRun(session, to)];
  const named = ({ run, period, version, rules, revision }: StoredRun) => ({ run, period, version, rules, revision });
  return { from: named(a), to: named(b), ...diffBetween(await retrace(database, a), await retrace(database, b)) };
}

/** Every run, unless one is named. */
export async function verifyRuns(session: Session, reference?: RunReference) {
  const database = await session.database();
  const altered = (await listBatches(database)).filter(({ hash, files }) => hash !== hashOfFiles(files));
  const runs = [];
  for (const header of reference ? [await findRun(session, reference)] : await listRuns(database)) {
    const { run, period, version, batch } = header;
    const findings = [
      ...altered
        .filter((each) => each.batch <= batch)
        .map((each) => error('batch-hash-differs', { batch: each.batch })),
      ...(await faultsOfStored(database, await readRun(database, header))),
    ];
    session.report(findings.map((finding) => ({ ...finding, fact: fact('of-run', { run, fault: finding.fact }) })));
    runs.push({ run, period, version, verified: findings.length === 0, findings });
  }
  return { verified: runs.every((run) => run.verified), runs };
}

/** Against XM's figures: the stored ones, and those in the source's files. */
export async function reconcileRuns(
  session: Session,
  references: RunReference[],
  source: InputSource,
): Promise<Comparison[]> {
  const runs = await Promise.all(references.map((reference) => findRun(session, reference)));
  const selections = runs.map(({ period }): Selection => ({
    tables: ['published_figures', 'spot_prices', 'marginal_prices'],
    range: rangeOf(period),
  }));
  const files = await inputsFromFiles(session, source);
  const comparisons = reconcile(runs, await loadInputs(await session.database(), [() => selections], undefined, files));
  if (comparisons.length > 0) return comparisons;
  return refuse('nothing-published');
}
