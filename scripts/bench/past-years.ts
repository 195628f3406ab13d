// Gives a market a past by repeating one imported month, in SQL: importing and settling five years would take hours.
import type pg from 'pg';
import {
  addDays,
  addMonths,
  type Day,
  DAY_MS,
  earlier,
  firstDayOf,
  lastDayOf,
  type Month,
} from '../../src/core/values/calendar/dates.js';
import type { Market } from '../../test/support/market.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { MONTH } from './national-month.js';

/** One for each day's files, and the rest as its timelines would write. */
const BATCHES_A_DAY = 20;
const FIRST_DAY = '2018-12-01';
const LAST_DAY = lastDayOf(MONTH);

const batchOn = (day: string): string => `((${day})::date - '${FIRST_DAY}') * ${BATCHES_A_DAY} + 1`;

const SERIES = ['demand', 'spot_prices', 'scarcity_prices', 'availability', 'generation', 'ideal_generation'];
const CONTRACTS = ['ddv_contracts', 'ddv_contract_frontiers', 'backup_contracts'];
const among = (kinds: string[]): string => `kind IN ('${kinds.join("', '")}')`;

interface Copy {
  where: string;
  subject?: string;
  period?: string;
  detail?: string;
  cells?: string;
  /** The day on which it is imported. */
  on: string;
}

const copyRows = (
  sql: pg.Pool,
  { where, subject = 'subject', period = 'period', detail = 'detail', cells = 'cells', on }: Copy,
) =>
  sql.query(`INSERT INTO input_rows SELECT kind, ${subject}, ${period}, ${detail}, ${batchOn(on)}, 0, line, false, NULL, ${cells}, hours
    FROM pattern.input_rows WHERE ${where} ORDER BY 5, 1, 2`);

async function addMonth(sql: pg.Pool, month: Month): Promise<void> {
  const [first, last, before] = [firstDayOf(month), lastDayOf(month), `${addMonths(month, -1)}-20`];
  const [subject, on, day] = [`subject || '-${month}'`, `'${before}'`, `'${month}' || right(period, 3)`];
  const term = { from: first, to: earlier(last, `${month}-30`) };
  const cells = `cells || CASE kind WHEN 'ddv_contracts' THEN '${JSON.stringify({ ...term, registered_on: before })}'
    WHEN 'backup_contracts' THEN '${JSON.stringify({ ...term, registered_at: `${before}T00:00:00-05:00` })}' ELSE '{}' END::jsonb`;
  await copyRows(sql, { where: among(CONTRACTS), subject, cells, on });
  await copyRows(sql, { where: "kind = 'baselines'", detail: `'${before}' || right(detail, 2)`, on });
  await copyRows(sql, { where: "kind = 'obligations'", period: `'${month}'`, on });
  await copyRows(sql, { where: `kind = 'exchange_rates' AND ${day} <= '${last}'`, period: day, on });
  await copyRows(sql, { where: `${among(SERIES)} AND ${day} <= '${last}'`, period: day, on: day });
  await copyRows(sql, { where: `kind = 'ddv_activations' AND ${day} <= '${last}'`, subject, period: day, on: day });
  const verdict = (kind: string, contract: string, detail: string, values: string) =>
    `('${kind}', '${contract}-${month}', '', '${detail}', ${batchOn(`'${month}-10'`)}, 0, 1, false, NULL, ${values}, '')`;
  const cancelled = ['CT00001', 'CT00002', 'CT00003'].map((code) =>
    verdict('ddv_cancellations', code, '', `'{"cancelled_on":"${month}-10"}'`),
  );
  await sql.query(
    `INSERT INTO input_rows VALUES ${verdict('ddv_penalties', 'CT00004', `${month}-10`, 'NULL')}, ${cancelled.join(', ')}`,
  );
}

/** The month's readings, repeated backwards. */
async function addReadings(sql: pg.Pool, days: number): Promise<void> {
  for (let back = Math.floor(days / 31) * 31; back >= 0; back -= 31) {
    const day = `(period::date - ${back})::text`;
    const isInMonth = `CASE WHEN kind = 'readings' THEN period >= '${MONTH}' AND ${day} > '${addDays(LAST_DAY, -days)}' END`;
    await copyRows(sql, { where: isInMonth, period: day, on: day });
  }
}

async function addBatches(sql: pg.Pool, from: Day): Promise<void> {
  const reach = (kinds: string[]) =>
    `jsonb_build_object(${kinds.map((kind) => `'${kind}', jsonb_build_object('from', day, 'to', day)`).join(', ')})`;
  await sql.query(`INSERT INTO batches (id, hash, files, sources, row_count, earliest, at, author, reach)
    SELECT ${batchOn('day')} + turn, '', '[]', '{day.csv}', 1, day, day::date, 'bench',
      CASE turn WHEN 0 THEN ${reach([...SERIES, 'readings'])} ELSE ${reach(['ddv_activations'])} END
    FROM (SELECT at::date::text AS day FROM generate_series('${from}'::date, '${LAST_DAY}', '1 day') AS at) AS days,
      generate_series(0, ${BATCHES_A_DAY - 1}) AS turn`);
}

/** TX1 and TX2 of each day, and TXR and TXF of each month, with a line for each plant and day. */
async function addRuns(sql: pg.Pool, from: Day, to: Day): Promise<void> {
  await sql.query(`
    INSERT INTO runs (period, version, rules, revision, input_hash, batch_id, findings)
    SELECT left(at::text, size), version, 'creg-098-2018', 2, '', ${batchOn('at + delay * interval $$1 day$$')}, '[]'
    FROM generate_series('${from}'::date, '${to}', '1 day') AS at,
      (VALUES ('TX1', 10, 2), ('TX2', 10, 5), ('TXR', 7, 35), ('TXF', 7, 40)) AS versions (version, size, delay)
    WHERE size = 10 OR extract(day FROM at) = 1 ORDER BY 6;
    INSERT INTO run_days SELECT id, left(period || '-01', 10)::date + later, false, 1, 1, 1, 1
    FROM runs, generate_series(0, CASE length(period) WHEN 7 THEN 27 ELSE 0 END) AS later;
    INSERT INTO run_plant_days SELECT run_id, subject, 'AG', date, 1, 1, 1, 1, 1, 1, 1, 1, 1
    FROM run_days, (SELECT subject FROM pattern.input_rows WHERE kind = 'plants') AS plants ORDER BY 1, 4, 2;
    INSERT INTO run_totals SELECT id, 1, 0, 1, 1 FROM runs WHERE length(period) = 7;
    INSERT INTO publications (run_id, published_at, workflow_id) SELECT id, now(), 'bench' FROM runs`);
}

/** The month's contracts are open, and the earlier ones closed. */
async function addTimelines({ database }: Market): Promise<void> {
  await seedAwaitingDeclaration(database, 'SEED', Date.now() + DAY_MS);
  await database.pool.query(`INSERT INTO timelines SELECT seed.kind, subject, 1, subject LIKE '%${MONTH}', state
    FROM input_rows, timelines AS seed WHERE input_rows.kind = 'ddv_contracts'`);
}

export interface Past {
  /** With the last. A day's run reads the month before, so the least is two. */
  months: number;
  daysOfReadings: number;
  firstRun: Day;
}

/** Fills a market from the month that is imported in the schema `pattern`. */
export async function fillPast(market: Market, { months, daysOfReadings, firstRun }: Past): Promise<void> {
  const { pool } = market.database;
  const firstMonth = addMonths(MONTH, 1 - months);
  const start = earlier(`${addMonths(firstMonth, -1)}-01`, addDays(LAST_DAY, -daysOfReadings));
  await addBatches(pool, start);
  await copyRows(pool, { where: among(['plants', 'frontiers', 'ddv_frontiers']), on: `'${start}'` });
  for (let month = firstMonth; month <= MONTH; month = addMonths(month, 1)) await addMonth(pool, month);
  await addReadings(pool, daysOfReadings);
  await addRuns(pool, firstRun, addDays(firstDayOf(MONTH), -1));
  await addTimelines(market);
}
