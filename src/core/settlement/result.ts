import { hashOf } from '../inputs/inputs.js';
import { type InputRow, toRow } from '../inputs/rows.js';
import { rulesFor } from '../rule-book/select.js';
import type { PlantClose } from '../topics/remuneration/monthly-close.js';
import { highestSpotPrice } from '../topics/spot-price/scarcity.js';
import { sortedBy } from '../values/collections.js';
import { asMoney, asQuantity, type Decimal } from '../values/decimal.js';
import type { Figure } from '../values/figure.js';
import type { Finding } from '../values/findings.js';
import type { DayFigures, PlantDayFigures } from './settle-day.js';
import type { RunRequest, Settlement } from './settle.js';

export const PLANT_DAY_FIGURES = ['odefr', 'pcc', 'availability', 'ccr', 'vcp', 'ddv', 'ddvv', 'oefv', 'rrid'] as const;
export const PLANT_MONEY = ['vd', 'vr', 'ddvCharge', 'f'] as const;
export const PLANT_ENERGY = ['g', 'ddvv', 'estimated'] as const;

export const UNCOVERED_COSTS = [
  'w',
  'startUpNational',
  'inflexibilityNational',
  'startUpInternational',
  'inflexibilityInternational',
] as const;

export const RESULT_PARTS = [
  'days',
  'plantDays',
  'deviations',
  'spotPrices',
  'uncoveredCosts',
  'ddvFrontiers',
  'demandResponse',
  'plants',
  'retailers',
  'totals',
] as const;

type Digits<Names extends readonly string[]> = Record<Names[number], string>;

export interface DayResult {
  date: string;
  scarcity: boolean;
  rrid: string;
  highestSpotPrice: string;
  activationPrice: string;
  scarcityPrice: string;
  deltaINational?: string;
  deltaIInternational?: string;
  fa?: string;
}

export type PlantDayResult = { plant: string; agent: string; date: string } & Digits<typeof PLANT_DAY_FIGURES>;
export type PlantResult = { plant: string; agent: string } & Digits<typeof PLANT_MONEY> & Digits<typeof PLANT_ENERGY>;

export interface DeviationResult {
  party: string;
  date: string;
  amount: string;
}

export type FrontierDayResult = Record<'frontier' | 'contract' | 'plant' | 'retailer' | 'date' | 'ddvv', string>;

export type RetailerResult = Record<'retailer' | 'rdv' | 'charge', string>;

export interface Totals {
  rrt: string;
  cere: string;
  ddvv: string;
  f: string;
}

/** A run as it is printed and stored: plain JSON, with quantities as decimal text. */
export interface RunResult {
  period: string;
  version: string;
  rules: string;
  revision: number;
  inputHash: string;
  days: DayResult[];
  plantDays: PlantDayResult[];
  deviations: DeviationResult[];
  /** MPO + ΔI, and each thermal plant's part in ΔI, on the days with offers. */
  spotPrices: { date: string; market: string; hour: number; price: string }[];
  uncoveredCosts: ({ plant: string; date: string } & Digits<typeof UNCOVERED_COSTS>)[];
  /** Each frontier of an activated contract. Empty in a run that 0.1.0 stored. */
  ddvFrontiers: FrontierDayResult[];
  /** These two are there only where there is demand response, and `retailers` only for a month. */
  demandResponse?: { retailer: string; date: string; rdv: string }[];
  retailers?: RetailerResult[];
  plants?: PlantResult[];
  totals?: Totals;
  findings: Finding[];
}

function digits<Name extends string>(
  figures: Record<NoInfer<Name>, Figure>,
  names: readonly Name[],
  format: (value: Decimal) => string,
): Record<Name, string> {
  const texts = {} as Record<Name, string>;
  for (const name of names) texts[name] = format(figures[name].value);
  return texts;
}

function dayResult({ date, scarcity, rrid, fa }: DayFigures): DayResult {
  return {
    date,
    scarcity: scarcity.hours.length > 0,
    rrid: asQuantity(rrid.value),
    highestSpotPrice: asQuantity(highestSpotPrice(scarcity)),
    ...digits(scarcity, ['activationPrice', 'scarcityPrice'], asQuantity),
    ...(scarcity.computed && digits(scarcity.computed, ['deltaINational', 'deltaIInternational'], asQuantity)),
    ...(fa && { fa: asQuantity(fa.value) }),
  };
}

export const plantDayResult = (row: PlantDayFigures): PlantDayResult => ({
  plant: row.plant,
  agent: row.agent,
  date: row.date,
  ...digits(row, PLANT_DAY_FIGURES, asQuantity),
});

export const plantResult = (row: PlantClose): PlantResult => ({
  plant: row.plant,
  agent: row.agent,
  ...digits(row, PLANT_MONEY, asMoney),
  ...digits(row, PLANT_ENERGY, asQuantity),
});

/** Gives a row with only the columns that a run's rules read. */
export function rowReaderOf(request: RunRequest): (row: InputRow) => InputRow {
  const { unreadColumns = {} } = rulesFor(request.period, request);
  return (row) => {
    const unread = unreadColumns[row.table]?.map((column) => [column, null] as const);
    return unread ? toRow(row.table, { ...row.cells, ...Object.fromEntries(unread) }, row.hours, row.origin) : row;
  };
}

export const inputHashOf = (settlement: Settlement): string => hashOf(settlement.used.map(rowReaderOf(settlement)));

export function resultOf(settlement: Settlement): RunResult {
  const { period, version, rules, revision, days, close, findings } = settlement;
  const demandResponse = days.flatMap(({ date, responses }) =>
    responses.map(({ retailer, rdv }) => ({ retailer, date, rdv: asQuantity(rdv.value) })),
  );
  const retailers = (close?.retailers ?? []).map(({ retailer, rdv, charge }) => ({
    retailer,
    rdv: asQuantity(rdv.value),
    charge: asMoney(charge.value),
  }));
  return {
    period,
    version,
    rules,
    revision,
    inputHash: inputHashOf(settlement),
    days: days.map(dayResult),
    plantDays: days.flatMap((day) => day.plants).map(plantDayResult),
    deviations: days.flatMap(({ date, deviations }) =>
      deviations.map(({ party, amount }) => ({ party, date, amount: asMoney(amount.value) })),
    ),
    spotPrices: days.flatMap(({ date, scarcity }) =>
      sortedBy(scarcity.computed?.markets ?? [], ({ market }) => market).flatMap(({ market, spot }) =>
        spot.map(({ value }, index) => ({ date, market, hour: index + 1, price: asQuantity(value) })),
      ),
    ),
    uncoveredCosts: days.flatMap(({ date, scarcity }) =>
      (scarcity.computed?.costs ?? []).map((row) => ({
        plant: row.plant,
        date,
        ...digits(row, UNCOVERED_COSTS, asQuantity),
      })),
    ),
    ddvFrontiers: days.flatMap(({ date, frontiers }) =>
      sortedBy(frontiers, ({ frontier, contract }) => `${frontier}\t${contract}`).map(
        ({ frontier, contract, plant, retailer, ddvv }) => ({
          frontier,
          contract,
          plant,
          retailer,
          date,
          ddvv: asQuantity(ddvv.value),
        }),
      ),
    ),
    ...(demandResponse.length > 0 && { demandResponse }),
    ...(retailers.length > 0 && { retailers }),
    ...(close && {
      plants: close.plants.map(plantResult),
      totals: { ...digits(close, ['rrt', 'f'], asMoney), ...digits(close, ['cere', 'ddvv'], asQuantity) },
    }),
    findings,
  };
}
