import * as v from 'valibot';
import type { BatchRecord } from '../../core/inputs/batch.js';
import type { Reach } from '../../core/inputs/between-rows/reach.js';
import { TABLE_NAMES } from '../../core/inputs/tables.js';
import type { FarLinks } from '../../core/settlement/reached-runs.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { ALL_DAYS, isDay, isMonth, type Month, rangeOf } from '../../core/values/calendar/dates.js';
import { FILES } from '../columns.js';
import type { Database, Transaction } from '../database.js';

const REACH = v.record(v.picklist(TABLE_NAMES), v.object({ from: v.string(), to: v.string() }));

// 0.1.0 marked a timeline's batch only by the name that it gave it in place of a file's.
const OF_A_TIMELINE = /^the (timeline|activation|generation test|check|curve update|change) of /;

function reachFrom(earliest: string): Reach {
  const from = isDay(earliest) || isMonth(earliest) ? rangeOf(earliest).from : ALL_DAYS.from;
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, { from, to: ALL_DAYS.to }]));
}

/** Oldest first: all, or those after one. */
export async function listBatches({ prisma }: Database, after = 0): Promise<BatchRecord[]> {
  const batches = await prisma.batch.findMany({
    where: { id: { gt: after } },
    omit: { sources: true },
    orderBy: { id: 'asc' },
  });
  return batches.map(({ id, at, author, reason, undoes, timeline, hash, rowCount, ...json }) => {
    const files = v.parse(FILES, json.files);
    return {
      batch: id,
      at: at && toIso(at.getTime()),
      by: author,
      reason,
      undoes,
      byTimeline: at ? timeline !== null : OF_A_TIMELINE.test(files[0]?.name ?? ''),
      files,
      hash,
      rows: rowCount,
      reach: json.reach ? v.parse(REACH, json.reach) : reachFrom(json.earliest),
    };
  });
}

export async function farLinks({ prisma }: Pick<Transaction, 'prisma'>): Promise<FarLinks> {
  const penalties = await prisma.inputRow.aggregate({ where: { kind: 'ddv_penalties' }, _min: { detail: true } });
  // Raw, since it compares two columns over all the published obligations.
  const months = await prisma.$queryRaw<{ month: Month }[]>`SELECT DISTINCT left(period, 7) AS month FROM input_rows
    WHERE kind = 'daily_obligations' AND left(cells ->> 'priced_on', 7) <> left(period, 7)`;
  return { firstPenalty: penalties._min.detail ?? undefined, pricedElsewhere: months.map(({ month }) => month) };
}
