import { isSameRules, type RulesChoice } from '../../core/rule-book/select.js';
import { nextAdjustment, withRulesKept } from '../../core/settlement/invoicing.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunRequest } from '../../core/settlement/settle.js';
import { isMonth, type Month } from '../../core/values/calendar/dates.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { distinct, present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { changedSince, latestBatch } from '../../store/inputs/load-inputs.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { settleAsOf } from '../runs/recalculate.js';

export async function invoicedMonths(database: Database, from: Month, to: Month | null): Promise<Month[]> {
  const invoices = await listRuns(database, { version: 'TXF' });
  return distinct(invoices.map(({ period }) => period)).filter((month) => month >= from && month <= (to ?? month));
}

/** The month's next adjustment. Null if its last version was made from today's inputs, under the rules that it would take. */
export async function adjustmentDue(
  database: Database,
  period: string,
  choice: RulesChoice,
): Promise<RunRequest | null> {
  const invoices = isMonth(period)
    ? (await listRuns(database, { period })).filter(({ version }) => isInvoice(version))
    : [];
  const last = invoices.at(-1) ?? refuse('not-invoiced', `${period} is not an invoiced month: settle its TXF first.`);
  const version = present(nextAdjustment(invoices.map((invoice) => invoice.version)));
  const next = await settleAsOf(
    database,
    withRulesKept({ ...choice, period, version }, invoices),
    await latestBatch(database),
  );
  if (isSameRules(next, last) && inputHashOf(next) === last.inputHash) return null;
  return { period, version, rules: next.rules, revision: next.revision };
}

/** Whether a timeline changed a contract's standing after a batch. */
export const contractsChangedSince = (database: Database, batch: number): Promise<boolean> =>
  changedSince(database, ['ddv_cancellations', 'ddv_penalties', 'ddv_withdrawals', 'generation_tests'], batch);
