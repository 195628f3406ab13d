import { calendarOf } from '../../core/inputs/inputs.js';
import { amountsBilled, dueDayOf } from '../../core/settlement/billing.js';
import { Calendar } from '../../core/values/calendar/day-types.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { fact } from '../../core/values/facts.js';
import type { PublishOrder } from '../../core/workflow-api/settlement.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { readRun, storedHeader } from '../../store/runs/read-runs.js';
import type { StoredNotice } from '../../store/timelines/notices.js';
import { noticeId } from '../timelines/notices.js';

export const storedCalendar = async (database: Database, batch?: number): Promise<Calendar> =>
  calendarOf(await loadInputs(database, [() => [{ tables: ['holidays'] }]], batch));

/** What each agent is told of an invoice or an adjustment, if it is published at an instant. */
export async function noticesOfInvoice(database: Database, { run, at }: PublishOrder): Promise<StoredNotice[]> {
  const header = await storedHeader(database, run);
  const { period, version } = header;
  if (!isInvoice(version)) return [];
  const dueOn = dueDayOf(await storedCalendar(database, header.batch), at);
  return amountsBilled(await readRun(database, header)).map(({ agent, amount }) => ({
    id: noticeId(`run/${run}/${agent}/${header.inputHash}`),
    about: 'run',
    subject: period,
    at,
    kind: 'invoice',
    recipient: agent,
    message: fact('notice.invoice', { run, period, version, amount, dueOn }),
  }));
}
