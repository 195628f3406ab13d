import * as v from 'valibot';
import type { BatchRecord } from '../../core/inputs/batch.js';
import type { Reach } from '../../core/inputs/between-rows/reach.js';
import { TABLE_NAMES } from '../../core/inputs/tables.js';
import type { FarLinks } from '../../core/settlement/reached-runs.js';
import { toIso } from '../../core/values/calendar/bogota.js';
import { ALL_DAYS, type Day, isDay, isMonth, type Month, rangeOf } from '../../core/values/calendar/dates.js';
import { sortedBy } from '../../core/values/collections.js';
import { FILES } from '../columns.js';
import type { Database, Transaction } from '../database.js';

const REACH = v.record(v.picklist(TABLE_NAMES), v.object({ from: v.string(), to: v.string() }));

// 0.1.0 marked a timeline's batch only by the name that it gave it in place of a file's.
const OF_A_TIMELINE = /^the (timeline|activation|generation test|check|curve update|change) of /;

function reachOf({ reach, earliest }: { reach: unknown; earliest: string }): Reach {
  if (reach) return v.parse(REACH, reach);
  const from = isDay(earliest) || isMonth(earliest) ? rangeOf(earliest).from : ALL_DAYS.from;
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, { from, to: ALL_DAYS.to }]));
}

/** Oldest first: all, or those after one. */
export async function listBatches({ prisma }: Database, after = 0, take?: number): Promise<BatchRecord[]> {
  const batches = await prisma.batch.findMany({
    where: { id: { gt: after } },
    omit: { sources: true },
    orderBy: { id: 'asc' },
    take,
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
      reach: reachOf(json),
    };
  });
}

/** The last batch that a run is known to agree with, and the last day whose rows can bear on it. */
export interface Horizon {
  batch: number;
  day: Day;
}

// The expression of the index batches_by_earliest. 0.1.0 reckoned the day in another way.
const EARLIEST = `(CASE WHEN reach IS NULL THEN '' ELSE earliest END) COLLATE "C"`;

/** Oldest first: the batches that came after some horizon's, and can bear on its day or an earlier one. Most bear only on later days. */
export async function batchesWithin({ pool }: Database, horizons: Horizon[]): Promise<(Horizon & { reach: Reach })[]> {
  const steps: Horizon[] = [];
  for (const horizon of sortedBy(horizons, ({ day }) => day).reverse())
    if (horizon.batch < (steps.at(-1)?.batch ?? Infinity)) steps.push(horizon);
  // Raw, for one probe of that index for each step.
  const { rows } = await pool.query<Horizon & { reach: unknown; earliest: string }>(
    `SELECT later.* FROM unnest($1::text[], $2::text[], $3::integer[]) AS step (above, through, batch), LATERAL (
       SELECT id AS batch, ${EARLIEST} AS day, earliest, reach FROM batches
       WHERE ${EARLIEST} >= step.above AND ${EARLIEST} <= step.through AND id > step.batch OFFSET 0
     ) AS later ORDER BY 1`,
    [
      steps.map((_, index) => steps[index + 1]?.day.concat('~') ?? ''),
      steps.map(({ day }) => day),
      steps.map(({ batch }) => batch),
    ],
  );
  return rows.map(({ batch, day, ...stored }) => ({ batch, day, reach: reachOf(stored) }));
}

export async function farLinks({ prisma }: Pick<Transaction, 'prisma'>): Promise<FarLinks> {
  const penalties = await prisma.inputRow.aggregate({ where: { kind: 'ddv_penalties' }, _min: { detail: true } });
  // Raw, since it compares two columns over all the published obligations.
  const months = await prisma.$queryRaw<{ month: Month }[]>`SELECT DISTINCT left(period, 7) AS month FROM input_rows
    WHERE kind = 'daily_obligations' AND left(cells ->> 'priced_on', 7) <> left(period, 7)`;
  return { firstPenalty: penalties._min.detail ?? undefined, pricedElsewhere: months.map(({ month }) => month) };
}
