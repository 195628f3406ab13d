import { remunerationOf } from '../../core/audit/preview.js';
import { partiesOf, worthOf } from '../../core/settlement/balances.js';
import { amountsBilled, dueDayOf } from '../../core/settlement/billing.js';
import { withRulesKept } from '../../core/settlement/invoicing.js';
import { inputHashOf } from '../../core/settlement/result.js';
import type { RunRequest } from '../../core/settlement/settle.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { type Day, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { asMoney, decimal, sum } from '../../core/values/decimal.js';
import { refuse } from '../../core/values/findings.js';
import { checkRole, type Role, type User } from '../../core/values/users.js';
import type { Consent } from '../../core/workflow-api/settlement.js';
import { IN_PORTAL, speaking } from '../../messages/index.js';
import { type FileOptions, statementFiles } from '../../reports/statement/as-file.js';
import type { Session } from '../../runtime/session.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { listRuns, readRun } from '../../store/runs/read-runs.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { describeRuns } from '../runs/find-run.js';
import { settleAsOf } from '../runs/recalculate.js';
import { everyStatementOf } from '../runs/statement.js';
import { adjustmentInView } from '../settlement/adjustments.js';
import { cancelRuns } from '../settlement/cancel-run.js';
import { storedCalendar } from '../settlement/invoice-notices.js';
import { lookAt } from '../settlement/last-look.js';
import { adjustPeriod, previewAdjustmentOf, settlePeriod } from '../settlement/settle-period.js';

export const OPERATOR_ONLY: readonly Role[] = ['operator'];

/** Which of a month's runs are published, outdated or waiting. By default the month is that of the last run. */
export async function monthAtAGlance(session: Session, user: User, asked: { month?: Month; today: Day }) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const month = asked.month ?? monthOf((await listRuns(database, { last: 1 }))[0]?.period ?? asked.today);
  const { runs } = await describeRuns(session, { within: month });
  const current = new Map(runs.map((run) => [`${run.period} ${run.version}`, run]));
  return { month, runs: [...current.values()], waiting: await listWaitingRuns(database) };
}

/** What an invoiced month's next adjustment would move, and why. Nothing is stored. */
export async function previewAdjustment(session: Session, user: User, period: Month) {
  checkRole(user, OPERATOR_ONLY);
  return previewAdjustmentOf(session, period, {});
}

/** Publishes it, unless the month's rows have changed since the preview that had `inputHash`. */
export async function approveAdjustment(
  session: Session,
  user: User,
  period: Month,
  { inputHash, despite }: { inputHash: string; despite?: string },
): Promise<number> {
  checkRole(user, OPERATOR_ONLY);
  const { next } = await adjustmentInView(await session.database(), period, {});
  if (inputHashOf(next) !== inputHash) refuse('preview-outdated', { period });
  if (!(await session.hasWorker())) refuse('no-worker.to-publish');
  return (await adjustPeriod(session, period, { by: user.name, despite, previewed: next.batch })).run;
}

/** A run as the stored rows would give it, with the batch that it saw. Nothing is stored. */
export async function previewRun(session: Session, user: User, asked: RunRequest) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const batch = await latestBatch(database);
  const published = await listRuns(database, { period: asked.period });
  const { result, objections } = await lookAt(
    database,
    await settleAsOf(database, withRulesKept(asked, published), batch),
  );
  const agents = partiesOf(result).map((agent) => ({ agent, amount: asMoney(worthOf(result, agent)) }));
  return {
    batch,
    remuneration: remunerationOf(result),
    agents,
    findings: result.findings,
    grave: objections.length > 0,
  };
}

/** Publishes the run that `previewRun` showed, or nothing. */
export async function settleFor(
  session: Session,
  user: User,
  request: RunRequest & Omit<Consent, 'by'> & { version: string },
) {
  checkRole(user, OPERATOR_ONLY);
  if (!(await session.hasWorker())) refuse('no-worker.to-publish');
  return (await settlePeriod(session, { ...request, by: user.name })).run;
}

export async function cancelFor(
  session: Session,
  user: User,
  period: string,
  asked: { version?: string; reason: string },
) {
  checkRole(user, OPERATOR_ONLY);
  return cancelRuns(session, period, { ...asked, by: user.name });
}

/** What each agent is billed in each of a month's invoice and adjustments, and in all. Positive is owed to it. */
export async function billingOfMonth(session: Session, user: User, period: Month) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const calendar = await storedCalendar(database);
  const versions: (RunHeader & { dueOn: Day; amounts: Map<string, string> })[] = [];
  for (const header of await listRuns(database, { period, invoices: true })) {
    const amounts = new Map(amountsBilled(await readRun(database, header)).map(({ agent, amount }) => [agent, amount]));
    versions.push({ ...header, dueOn: dueDayOf(calendar, Date.parse(header.publishedAt)), amounts });
  }
  const agents = distinct(versions.flatMap(({ amounts }) => [...amounts.keys()])).map((agent) => {
    const amounts = versions.map((each) => each.amounts.get(agent) ?? '0.00');
    return { agent, amounts, total: asMoney(sum(amounts.map(decimal))) };
  });
  return { versions: versions.map(({ run, version, dueOn }) => ({ run, version, dueOn })), agents };
}

/** Every agent's statement of a run, in one zip file. */
export async function everyStatementFor(session: Session, user: User, run: number, options: FileOptions) {
  checkRole(user, OPERATOR_ONLY);
  const files: Record<string, Uint8Array> = {};
  const statements = everyStatementOf(session, { run }, options.format === 'html');
  for await (const { name, content } of statementFiles(statements, options, speaking(options.lang, IN_PORTAL)))
    files[name] = Buffer.from(content);
  return { name: `firme-${run}.zip`, content: (await import('fflate')).zipSync(files) };
}
