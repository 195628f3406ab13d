import { PLANT_MONEY, RESULT_PARTS, type RunResult } from '../../core/settlement/result.js';
import { copyIn, toField } from '../copy.js';
import type { Database, Sql } from '../database.js';
import type { Prisma } from '../generated/client.js';

type ResultParts = Pick<RunResult, (typeof RESULT_PARTS)[number]>;
type Fields = Record<string, string | number | boolean | undefined>;

const ROWS_AT_ONCE = 500;

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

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

type AsText<Row> = {
  [Field in keyof Row]: NonNullable<Row[Field]> extends Prisma.Decimal | Date ? string : Row[Field];
};

function textOf(field: string, value: unknown): unknown {
  // A date column comes as midnight in UTC.
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value !== 'object') return value;
  // Never rounded, so that `verify` sees any digit that was added.
  const figure = value as Prisma.Decimal;
  return figure.toFixed(Math.max(MONEY.has(field) ? 2 : 8, figure.decimalPlaces()));
}

const asText = <Row extends object>(row: Row) =>
  Object.fromEntries(
    Object.entries(row).flatMap(([field, value]) => (value === null ? [] : [[field, textOf(field, value)]])),
  ) as AsText<Row>;

/** Only some plants' rows, and some parties' deviations. */
export interface PartOfRun {
  plants: string[];
  agents: string[];
}

export async function readResultParts({ prisma }: Database, runId: number, only?: PartOfRun): Promise<ResultParts> {
  const ofRun = { where: { runId }, omit: { runId: true } } as const;
  const by = <Field extends string>(...fields: Field[]) => ({
    ...ofRun,
    orderBy: fields.map((field) => ({ [field]: 'asc' }) as Record<Field, 'asc'>),
  });
  const ofPlants = { where: { runId, plant: only && { in: only.plants } } };
  const ofAgents = { where: { runId, party: only && { in: only.agents } } };
  const totals = await prisma.runTotals.findUnique(ofRun);
  const demandResponse = (await prisma.runDemandResponse.findMany(by('date', 'retailer'))).map(asText);
  const retailers = (await prisma.runRetailer.findMany(by('retailer'))).map(asText);
  return {
    days: (await prisma.runDay.findMany(by('date'))).map(asText),
    plantDays: (await prisma.runPlantDay.findMany({ ...by('date', 'plant'), ...ofPlants })).map(asText),
    deviations: (await prisma.runDeviation.findMany({ ...by('date', 'party'), ...ofAgents })).map(asText),
    spotPrices: (await prisma.runSpotPrice.findMany(by('date', 'market', 'hour'))).map(asText),
    uncoveredCosts: (await prisma.runUncoveredCost.findMany(by('date', 'plant'))).map(asText),
    ddvFrontiers: (await prisma.runDdvFrontier.findMany({ ...by('date', 'frontier', 'contract'), ...ofPlants })).map(
      asText,
    ),
    ...(demandResponse.length > 0 && { demandResponse }),
    ...(retailers.length > 0 && { retailers }),
    ...(totals && {
      plants: (await prisma.runPlant.findMany({ ...by('plant', 'agent'), ...ofPlants })).map(asText),
      totals: asText(totals),
    }),
  };
}
