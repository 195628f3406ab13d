import pg from 'pg';
import { PLANT_MONEY, RESULT_PARTS, type RunResult } from '../../core/settlement/result.js';
import { copyIn, toField } from '../copy.js';
import type { Database, Sql } from '../database.js';

type Part = (typeof RESULT_PARTS)[number];
type ResultParts = Pick<RunResult, Part>;
type Fields = Record<string, string | number | boolean | undefined>;

const ROWS_AT_ONCE = 500;

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const camelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** A part's table is its name in snake case, and so is a field's column. COPY, since a month has some 20,000 plant-days. */
export async function writeResultParts(sql: Sql, runId: number, result: RunResult): Promise<void> {
  for (const part of RESULT_PARTS) {
    const rows = [result[part] ?? []].flat() as unknown as Fields[];
    if (rows.length === 0) continue;
    const named = new Set<string>();
    for (const row of rows) for (const field in row) named.add(field);
    const fields = [...named];
    const lineOf = (row: Fields) => `${runId}\t${fields.map((field) => toField(row[field]?.toString())).join('\t')}\n`;
    // In pieces, so that Postgres stores the first while the next are written.
    const pieces = function* () {
      for (let start = 0; start < rows.length; start += ROWS_AT_ONCE)
        yield rows
          .slice(start, start + ROWS_AT_ONCE)
          .map(lineOf)
          .join('');
    };
    await copyIn(sql, `run_${snakeCase(part)} (run_id, ${fields.map(snakeCase).join(', ')})`, pieces());
  }
}

const MONEY = new Set<string>([...PLANT_MONEY, 'rrt', 'amount', 'charge']);

const { DATE, NUMERIC }: Record<'DATE' | 'NUMERIC', number> = pg.types.builtins;

// A day is not an instant. Numerics come as text already.
const DAYS_AS_TEXT = new pg.TypeOverrides();
DAYS_AS_TEXT.setTypeParser(DATE, (day) => day);

/** Never rounded, so that `verify` sees any digit that was added. */
function withPlaces(figure: string, places: number): string {
  const [whole = '', fraction = ''] = figure.split('.');
  return fraction.length === places ? figure : `${whole}.${fraction.replace(/0+$/, '').padEnd(places, '0')}`;
}

/** Only some plants' rows, and some parties' deviations. */
export interface PartOfRun {
  plants: string[];
  agents: string[];
}

interface Among {
  column: string;
  codes: string[];
}

type RowOf<Name extends Part> = NonNullable<RunResult[Name]> extends (infer Row)[] ? Row : NonNullable<RunResult[Name]>;

/** Raw, since Prisma takes seconds to make an object of each of a month's figures, which are wanted as text. */
async function readRows(pool: pg.Pool, part: Part, runId: number, order: string, only?: Among): Promise<object[]> {
  const { rows, fields } = await pool.query<unknown[]>({
    text: `SELECT * FROM run_${snakeCase(part)} WHERE run_id = $1 ${only ? `AND ${only.column} = ANY ($2)` : ''} ORDER BY ${order}`,
    values: only ? [runId, only.codes] : [runId],
    rowMode: 'array',
    types: DAYS_AS_TEXT,
  });
  const columns = fields
    .map(({ name, dataTypeID }, index) => ({ index, field: camelCase(name), isFigure: dataTypeID === NUMERIC }))
    .filter(({ field }) => field !== 'runId');
  return rows.map((values) => {
    const row: Record<string, unknown> = {};
    for (const { index, field, isFigure } of columns) {
      const value = values[index];
      if (value !== null) row[field] = isFigure ? withPlaces(value as string, MONEY.has(field) ? 2 : 8) : value;
    }
    return row;
  });
}

export async function readResultParts({ pool }: Database, runId: number, only?: PartOfRun): Promise<ResultParts> {
  const read = <Name extends Part>(part: Name, order: string, among?: Among) =>
    readRows(pool, part, runId, order, among) as Promise<RowOf<Name>[]>;
  const ofPlants = only && { column: 'plant', codes: only.plants };
  const [totals] = await read('totals', 'run_id');
  const demandResponse = await read('demandResponse', 'date, retailer');
  const retailers = await read('retailers', 'retailer');
  return {
    days: await read('days', 'date'),
    plantDays: await read('plantDays', 'date, plant', ofPlants),
    deviations: await read('deviations', 'date, party', only && { column: 'party', codes: only.agents }),
    spotPrices: await read('spotPrices', 'date, market, hour'),
    uncoveredCosts: await read('uncoveredCosts', 'date, plant'),
    ddvFrontiers: await read('ddvFrontiers', 'date, frontier, contract', ofPlants),
    ...(demandResponse.length > 0 && { demandResponse }),
    ...(retailers.length > 0 && { retailers }),
    ...(totals && { plants: await read('plants', 'plant, agent', ofPlants), totals }),
  };
}
