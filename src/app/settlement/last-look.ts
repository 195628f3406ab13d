// What stands between a calculation and an invoice, which can never change.
import type { Side } from '../../core/audit/changed-inputs.js';
import { unaccepted } from '../../core/audit/suspicions/acceptance.js';
import { isGrave } from '../../core/audit/suspicions/grave.js';
import { suspicionsOfRun } from '../../core/audit/suspicions/suspicions.js';
import { refuseUnknownBatch } from '../../core/inputs/undo.js';
import { canReach } from '../../core/settlement/reached-runs.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { Settlement } from '../../core/settlement/settle.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { present } from '../../core/values/collections.js';
import { type Finding, refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { farLinks, listBatches } from '../../store/inputs/batches.js';
import { findingsOf, listRuns } from '../../store/runs/read-runs.js';
import { orFindings, settleAsOf } from '../runs/recalculate.js';

/** A run's suspicions, and those that keep it from going out unless someone accepts them. Only an invoice has any such. */
export async function lookAt(
  database: Database,
  settlement: Settlement,
): Promise<{ suspicions: Finding[]; objections: Finding[] }> {
  const { period, version } = settlement;
  const suspicions = suspicionsOfRun(settlement);
  if (!isInvoice(version) || !suspicions.some(isGrave)) return { suspicions, objections: [] };
  const last = (await listRuns(database, { period, invoices: true })).at(-1);
  return { suspicions, objections: unaccepted(suspicions, last && (await findingsOf(database, last))) };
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
