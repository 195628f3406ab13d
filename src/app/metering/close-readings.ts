import { closeReadings, type ReadingGroup, scopeOfClose } from '../../core/settlement/readings-close.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { fact } from '../../core/values/facts.js';
import { english } from '../../messages/index.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { latestBatch, loadInputs } from '../../store/inputs/load-inputs.js';
import { listCloses, saveClose } from '../../store/inputs/reading-closes.js';
import { noticeId } from '../timelines/notices.js';
import { runWorkflow } from '../workflows/run-workflow.js';

/** Stores what was missing of a day's readings. Returns that in a sentence. */
export async function closeDay(database: Database, date: Day, group: ReadingGroup, at: Instant): Promise<string> {
  const batch = await latestBatch(database);
  const close = closeReadings(await loadInputs(database, scopeOfClose(date, group), batch), date, group);
  const unfilled = close.gaps.filter((gap) => gap.unfilledHours > 0).length;
  const summary = fact('notice.readings-closed', {
    date,
    group,
    incomplete: close.gaps.length,
    frontiers: close.frontiers,
    unfilled,
  });
  const id = noticeId(`close ${date} ${group} ${batch}`);
  const message = fact('sentences', { sentences: [summary, fact('next.import-readings')] });
  const notice = { id, kind: 'readings', about: 'market', recipient: 'operator', subject: date, at, message } as const;
  const notices = close.gaps.length > 0 ? [notice] : [];
  await saveClose(database, close, batch, notices);
  return english(summary);
}

export const closesOf = async (session: Session, date: Day) => listCloses(await session.database(), date);

export async function closeDayNow(session: Session, date: Day) {
  const batch = await latestBatch(await session.database());
  for (const group of ['generation', 'other']) {
    const name = `close-${date}-${group}-batch-${batch}`;
    await runWorkflow(session, { workflowType: 'closeReadings', name, input: { date, group } });
  }
  return (await closesOf(session, date)).filter((close) => close.batch >= batch);
}
