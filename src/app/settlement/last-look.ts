// What stands between a calculation and an invoice, which can never change.
import type { Side } from '../../core/audit/changed-inputs.js';
import { unaccepted } from '../../core/audit/suspicions/acceptance.js';
import { screenedResultOf } from '../../core/audit/suspicions/suspicions.js';
import { refuseUnknownBatch } from '../../core/inputs/undo.js';
import { canReach } from '../../core/settlement/reached-runs.js';
import { inputHashOf, type RunResult } from '../../core/settlement/result.js';
import type { Settlement } from '../../core/settlement/settle.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { present } from '../../core/values/collections.js';
import { type Finding, findingOf, refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { farLinks, listBatches } from '../../store/inputs/batches.js';
import { warningAfterRestore } from '../../store/restores.js';
import { findingsOf, listRuns } from '../../store/runs/read-runs.js';
import { orFindings, settleAsOf } from '../runs/recalculate.js';

export interface Look {
  /** With its suspicions. */
  result: RunResult;
  /** What keeps it from going out until someone accepts it. Only an invoice or an adjustment has any. */
  objections: Finding[];
}

/** A version that a lost market may have issued is only a warning to a person, and holds a run that nobody is watching. */
export async function lookAt(database: Database, settlement: Settlement, { automatic = false } = {}): Promise<Look> {
  const { period, version } = settlement;
  const result = screenedResultOf(settlement);
  if (!isInvoice(version)) return { result, objections: [] };
  const last = (await listRuns(database, { period, invoices: true })).at(-1);
  const ofRestore = await warningAfterRestore(database, period, version);
  return {
    result: { ...result, findings: [...ofRestore, ...result.findings] },
    objections: [
      ...unaccepted(result.findings, last && (await findingsOf(database, last))),
      ...(automatic ? ofRestore.map((finding) => findingOf('error', finding.fact)) : []),
    ],
  };
}

/** Refuses a calculation unless its rows are those that a person saw after a batch. */
export async function checkAsPreviewed(database: Database, now: Side, previewed?: number): Promise<void> {
  if (previewed === undefined || previewed === now.batch) return;
  if (previewed > present(now.batch)) refuseUnknownBatch(previewed);
  const { period } = now;
  const links = await farLinks(database);
  const later = (await listBatches(database, previewed)).filter(({ reach }) => canReach(reach, period, links));
  if (later.length === 0) return;
  if ((await settleAsOf(database, now, previewed).then(inputHashOf, orFindings)) === inputHashOf(now)) return;
  refuse('preview-outdated.since', { period, previewed, batches: later.map(({ batch }) => batch).join(', ') });
}
