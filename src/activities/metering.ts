import { deliveryOf, noticeId } from '../app/timelines/notices.js';
import { batchOf } from '../core/inputs/batch.js';
import type { Inputs } from '../core/inputs/inputs.js';
import type { InputRow } from '../core/inputs/rows.js';
import { closeReadings, type ReadingGroup, scopeOfClose } from '../core/settlement/readings-close.js';
import { METER_TABLES } from '../core/topics/metering/scope.js';
import {
  curveCalculator,
  curveMonths,
  rowsOfCurves,
  takesTypicalCurves,
} from '../core/topics/metering/typical-curves.js';
import type { Instant } from '../core/values/calendar/bogota.js';
import type { Day, Month } from '../core/values/calendar/dates.js';
import type { Database } from '../store/database.js';
import { importBatch } from '../store/inputs/import-batch.js';
import { latestBatch, loadInputs, subjectsAfter } from '../store/inputs/load-inputs.js';
import { saveClose } from '../store/inputs/reading-closes.js';
import { startFollowUps } from './follow-ups.js';

const FRONTIERS_IN_A_BATCH = 1000;
const FRONTIERS_IN_MEMORY = 125;

export interface CurveOrder {
  through: Month;
  /** The first day on which the curves are in force. */
  from: Day;
  /** Every part of the calculation reads the inputs as of this batch. */
  batch: number;
}

function curveRows(inputs: Inputs, { through, from }: CurveOrder): InputRow[] {
  const curvesOf = curveCalculator(inputs, through);
  return inputs
    .all('frontiers')
    .filter(({ cells }) => takesTypicalCurves(cells.kind))
    .flatMap(({ subject }) => {
      const { curves, days } = curvesOf(subject);
      return days > 0 ? rowsOfCurves(subject, curves, through, from) : [];
    });
}

export const meteringActivities = (database: Database, postsNotices: boolean) => ({
  /** The next frontiers in order of code, a batch at a time. Null when there are no more. */
  async nextCurveBatch(after: string): Promise<{ after: string; last: string } | null> {
    const last = (await subjectsAfter(database, 'frontiers', after, FRONTIERS_IN_A_BATCH)).at(-1);
    return last === undefined ? null : { after, last };
  },

  /** Returns how many frontiers got curves. Repeating it changes no row, and so stores nothing. */
  async storeCurveBatch(order: CurveOrder, { after, last }: { after: string; last: string }): Promise<number> {
    const frontiers = await subjectsAfter(database, 'frontiers', after, undefined, last);
    const rows: InputRow[] = [];
    for (let start = 0; start < frontiers.length; start += FRONTIERS_IN_MEMORY) {
      const selection = {
        tables: ['frontiers', ...METER_TABLES, 'holidays'] as const,
        subjects: ['', ...frontiers.slice(start, start + FRONTIERS_IN_MEMORY)],
      };
      rows.push(
        ...curveRows(
          await loadInputs(database, [() => [{ ...selection, range: curveMonths(order.through) }]], order.batch),
          order,
        ),
      );
    }
    if (rows[0]) await importBatch(database, batchOf(rows[0].origin.file, rows));
    return new Set(rows.map(({ subject }) => subject)).size;
  },

  async closeDay(date: Day, group: ReadingGroup, at: Instant): Promise<string> {
    const batch = await latestBatch(database);
    const close = closeReadings(await loadInputs(database, scopeOfClose(date, group), batch), date, group);
    const unfilled = close.gaps.filter((gap) => gap.unfilledHours > 0).length;
    const message = `Readings of ${date} (${group}): ${close.gaps.length} of ${close.frontiers} frontiers were incomplete, and ${unfilled} could not be filled.`;
    const notice = {
      id: noticeId(`close ${date} ${group} ${batch}`),
      kind: 'readings',
      recipient: 'operator',
      subject: date,
      at,
      message,
    } as const;
    const notices = close.gaps.length > 0 ? [notice] : [];
    await saveClose(database, close, batch, notices);
    if (postsNotices) await startFollowUps(notices.map(deliveryOf));
    return message;
  },
});
