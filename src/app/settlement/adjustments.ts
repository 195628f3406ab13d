import { causeOf, groupedChanges, valuesOfGroup, VERDICT_TABLES } from '../../core/audit/adjustment-causes.js';
import type { Side } from '../../core/audit/changed-inputs.js';
import { type AdjustmentPreview, remunerationOf } from '../../core/audit/preview.js';
import { byPesosMoved } from '../../core/audit/weigh-causes.js';
import { isSameRules, type RulesChoice } from '../../core/rule-book/select.js';
import { adjustmentBetween } from '../../core/settlement/adjustment.js';
import { nextAdjustment, withRulesKept } from '../../core/settlement/invoicing.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import type { Month } from '../../core/values/calendar/dates.js';
import { distinct, present } from '../../core/values/collections.js';
import { error, type Finding, info, Refusal, refuse, warning } from '../../core/values/findings.js';
import {
  ADJUSTMENT_HELD,
  type AdjustmentTerms,
  type Consent,
  type RunOrder,
} from '../../core/workflow-api/settlement.js';
import { english } from '../../messages/index.js';
import type { Database } from '../../store/database.js';
import { listBatches } from '../../store/inputs/batches.js';
import { changedSince, latestBatch, type RowSource, rowsUpTo } from '../../store/inputs/load-inputs.js';
import { listRuns, readRun } from '../../store/runs/read-runs.js';
import { orFindings, settleAsOf, settleFrom } from '../runs/recalculate.js';
import { checkAsPreviewed, lookAt } from './last-look.js';

export async function invoicedMonths(database: Database, from: Month, to: Month | null): Promise<Month[]> {
  const invoices = await listRuns(database, { version: 'TXF' });
  return distinct(invoices.map(({ period }) => period)).filter((month) => month >= from && month <= (to ?? month));
}

async function changesSince(database: Database, last: RunHeader, next: Side) {
  const before = await settleAsOf(database, last, last.batch);
  const groups = groupedChanges(before, next, await listBatches(database, last.batch));
  return { groups, weighed: () => byPesosMoved(groups, before, next) };
}

/** As a finding's evidence has always had them. */
const rulesOf = ({ rules, revision }: Required<RulesChoice>) => english('rules-and-revision', { rules, revision });

/** Why an adjustment differs from the version before, as findings for its statement. */
export async function causesOfAdjustment(database: Database, last: RunHeader, next: Side): Promise<Finding[]> {
  const [before, after] = [rulesOf(last), rulesOf(next)];
  const ofRules = isSameRules(last, next) ? [] : [info('adjustment-rules', { previous: last.version, before, after })];
  // A last version that no longer calculates must not keep its correction from being published.
  const ofRows = await changesSince(database, last, next).then(
    ({ weighed }) => weighed().map((group) => causeOf(group, last.version)),
    (thrown: unknown) =>
      orFindings(thrown)
        .slice(0, 1)
        .map(({ fact }) => warning('causes-unknown', { previous: last.version, cause: fact })),
  );
  return [...ofRules, ...ofRows];
}

/** An invoiced month's last version, and its next as some rows give it: by default, today's. */
export async function adjustmentInView(database: Database, period: string, choice: RulesChoice, source?: RowSource) {
  const invoices = await listRuns(database, { period, invoices: true });
  const last = invoices.at(-1) ?? refuse('not-invoiced', { period });
  const version = present(nextAdjustment(invoices.map((invoice) => invoice.version)));
  const rows = source ?? rowsUpTo(database, await latestBatch(database));
  const next = await settleFrom(rows, withRulesKept({ ...choice, period, version }, invoices));
  return { last, next, isDue: !isSameRules(next, last) || inputHashOf(next) !== last.inputHash };
}

/** Whether an adjustment that nobody is watching goes out. It is refused while it would publish anything but what timelines decided. */
export async function goesOutAlone(database: Database, last: RunHeader, next: Side): Promise<boolean> {
  const { groups, weighed } = await changesSince(database, last, next);
  if (!groups.some(({ isVerdict }) => isVerdict)) return false;
  if (groups.every(({ isVerdict }) => isVerdict)) return true;
  const { objections } = await lookAt(database, next, { automatic: true });
  const others = weighed().filter(({ isVerdict }) => !isVerdict);
  throw new Refusal([...objections, ...others.map((group) => error(ADJUSTMENT_HELD, valuesOfGroup(group)))]);
}

/** The month's next adjustment. Null if its last version was made from today's inputs, under the rules that it would take. */
export async function adjustmentDue(
  database: Database,
  period: string,
  { automatic, by, despite, previewed, ...choice }: AdjustmentTerms,
): Promise<RunOrder | null> {
  const { last, next, isDue } = await adjustmentInView(database, period, choice);
  await checkAsPreviewed(database, next, previewed);
  if (!isDue || (automatic && !(await goesOutAlone(database, last, next)))) return null;
  const { version, rules, revision, batch: asOf } = next;
  return { period, version, rules, revision, asOf, automatic, by, despite };
}

/** What an invoiced month's next adjustment would move, and why. Nothing is stored. */
export async function previewOfAdjustment(
  database: Database,
  period: Month,
  { previewed, ...choice }: RulesChoice & Pick<Consent, 'previewed'>,
): Promise<AdjustmentPreview> {
  const { last, next, isDue } = await adjustmentInView(database, period, choice);
  await checkAsPreviewed(database, next, previewed);
  const before = await readRun(database, last);
  const { result: after, objections } = await lookAt(database, next);
  const { version, rules, revision, inputHash } = after;
  return {
    ...{ period, version, rules, revision, inputHash, batch: present(next.batch), due: isDue },
    ...adjustmentBetween(before, after),
    remuneration: { before: remunerationOf(before), after: remunerationOf(after) },
    causes: isDue ? await causesOfAdjustment(database, last, next) : [],
    grave: objections.length > 0,
    findings: after.findings,
  };
}

/** Whether a timeline changed a contract's standing after a batch. */
export const contractsChangedSince = (database: Database, batch: number): Promise<boolean> =>
  changedSince(database, VERDICT_TABLES, batch);
