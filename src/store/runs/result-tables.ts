import {
  PLANT_DAY_FIGURES,
  PLANT_ENERGY,
  PLANT_MONEY,
  RESULT_PARTS,
  type RunResult,
  UNCOVERED_COSTS,
} from '../../core/settlement/result.js';
import { copyIn, toField } from '../copy.js';
import type { Sql } from '../database.js';

interface ResultTable {
  table: string;
  fields: readonly string[];
  order: string;
}

const DAY_FIGURES = [
  'rrid',
  'highestSpotPrice',
  'activationPrice',
  'scarcityPrice',
  'deltaINational',
  'deltaIInternational',
  'fa',
];

/** Where each part of a result is stored. A field's column is its name in snake case. */
const RESULT_TABLES = {
  days: { table: 'run_days', fields: ['date', 'scarcity', ...DAY_FIGURES], order: 'date' },
  plantDays: {
    table: 'run_plant_days',
    fields: ['plant', 'agent', 'date', ...PLANT_DAY_FIGURES],
    order: 'date, plant',
  },
  deviations: { table: 'run_deviations', fields: ['party', 'date', 'amount'], order: 'date, party' },
  spotPrices: { table: 'run_spot_prices', fields: ['date', 'market', 'hour', 'price'], order: 'date, market, hour' },
  uncoveredCosts: { table: 'run_uncovered_costs', fields: ['plant', 'date', ...UNCOVERED_COSTS], order: 'date, plant' },
  plants: { table: 'run_plants', fields: ['plant', 'agent', ...PLANT_MONEY, ...PLANT_ENERGY], order: 'plant' },
  totals: { table: 'run_totals', fields: ['rrt', 'f', 'cere', 'ddvv'], order: 'run_id' },
} satisfies Record<ResultPart, ResultTable>;

export type ResultPart = (typeof RESULT_PARTS)[number];
type RowOfPart<P extends ResultPart> =
  NonNullable<RunResult[P]> extends (infer Row)[] ? Row : NonNullable<RunResult[P]>;
type Fields = Record<string, string | number | boolean | null | undefined>;

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export async function writeResultParts(sql: Sql, runId: number, result: RunResult): Promise<void> {
  for (const part of RESULT_PARTS) {
    const { table, fields } = RESULT_TABLES[part];
    const rows = [result[part] ?? []].flat() as unknown as Fields[];
    if (rows.length === 0) continue;
    const lines = rows.map((row) => `${runId}\t${fields.map((field) => toField(row[field]?.toString())).join('\t')}\n`);
    await copyIn(sql, `${table} (run_id, ${fields.map(columnOf).join(', ')})`, [lines.join('')]);
  }
}

/** Read as text: Prisma would turn dates into instants, and drop the decimals that each figure was stored with. */
export async function readResultPart<P extends ResultPart>(
  sql: Pick<Sql, 'query'>,
  runId: number,
  part: P,
): Promise<RowOfPart<P>[]> {
  const { table, fields, order } = RESULT_TABLES[part];
  const columns = fields.map((field) => `${columnOf(field)}${field === 'date' ? '::text' : ''} AS "${field}"`);
  const { rows } = await sql.query<Fields>(
    `SELECT ${columns.join(', ')} FROM ${table} WHERE run_id = $1 ORDER BY ${order}`,
    [runId],
  );
  const withoutNulls = (row: Fields) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
  return (part === 'days' ? rows.map(withoutNulls) : rows) as RowOfPart<P>[];
}
