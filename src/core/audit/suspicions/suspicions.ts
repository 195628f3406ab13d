import { Survey, unknownCodes } from '../../inputs/between-rows/survey.js';
import { hashOf, type Inputs } from '../../inputs/inputs.js';
import { METERING_TABLES } from '../../inputs/metering-tables.js';
import { premisesOf } from '../../inputs/premises.js';
import { describeKey, type InputRow, placeOf } from '../../inputs/rows.js';
import { TABLE_NAMES, type TableName } from '../../inputs/tables.js';
import type { Settlement } from '../../settlement/settle.js';
import { inflatedBaselines } from '../../topics/ddv/baseline-doubts.js';
import { warningsOfProgrammes } from '../../topics/ddv/programme-limits.js';
import { covers, type DayRange, isMonth, rangeOf } from '../../values/calendar/dates.js';
import { distinct, groupBy } from '../../values/collections.js';
import { type Decimal, decimal, divide, median, sum } from '../../values/decimal.js';
import { type Fact, fact } from '../../values/facts.js';
import { type Finding, warning } from '../../values/findings.js';
import { hourlyValues, sumOfHours } from '../../values/hours.js';
import { loneResources } from './lone-resources.js';

// A slip between kWh and MWh is a factor of 1,000. Real series do not differ by 200.
const UNIT_SLIP = 200;
const PARTIAL_DAY = '0.6';
const LARGEST_PART = '0.5';

/** The range in which a value in the right unit lies, with room to spare. No column means the hours. */
const PLAUSIBLE: [TableName, string | undefined, number, number, string][] = [
  ['spot_prices', undefined, 10, 20_000, 'COP/kWh'],
  ['marginal_prices', undefined, 10, 20_000, 'COP/kWh'],
  ['scarcity_prices', 'activation_price', 50, 20_000, 'COP/kWh'],
  ['daily_obligations', 'price_cop_per_kwh', 1, 2000, 'COP/kWh'],
  ['obligations', 'price_usd_per_kwh', 0.001, 0.5, 'USD/kWh'],
  ['annual_obligations', 'price_usd_per_kwh', 0.001, 0.5, 'USD/kWh'],
  ['exchange_rates', 'cop_per_usd', 1000, 20_000, 'COP/USD'],
];

const suspect = (code: string, row: InputRow, cause: Fact): Finding => ({
  ...warning('row.suspect', { ...placeOf(row.origin), key: describeKey(row), cause }),
  code,
});

export function rowsIn(inputs: Inputs, table: TableName, range: DayRange): InputRow[] {
  const rows: InputRow[] = inputs.all(table);
  return rows.filter(
    ({ period }) => period === '' || (isMonth(period) ? range.from.startsWith(period) : covers(range, period)),
  );
}

const typical = (totals: Decimal[]): Decimal | undefined =>
  totals.some((total) => total.gt(0)) ? median(totals.filter((total) => total.gt(0))) : undefined;
const isSlip = (a?: Decimal, b?: Decimal): boolean =>
  Boolean(a?.gt(0) && b?.gt(0) && (a.gt(b.times(UNIT_SLIP)) || b.gt(a.times(UNIT_SLIP))));
const kwh = (value?: Decimal): string => value?.toSignificantDigits(4).toFixed() ?? '';

function* implausiblePrices(inputs: Inputs, range: DayRange): Generator<Finding> {
  for (const [table, column, least, most, unit] of PLAUSIBLE) {
    const valuesOf = (row: InputRow) => (column ? [decimal(row.cells[column] ?? 0)] : hourlyValues(row.hours));
    const odd = rowsIn(inputs, table, range).filter((row) =>
      valuesOf(row).some((value) => value.lt(least) || value.gt(most)),
    );
    if (odd[0])
      yield suspect(
        'suspicious-unit',
        odd[0],
        fact('suspicion.price', { column, least, most, rows: odd.length, unit }),
      );
  }
}

function* partialDays(inputs: Inputs, range: DayRange): Generator<Finding> {
  const days = inputs.all('demand').filter(({ detail }) => detail === 'domestic');
  const usual = typical(days.map(({ hours }) => sumOfHours(hours)));
  for (const row of days.filter(({ period }) => covers(range, period))) {
    const total = sumOfHours(row.hours);
    const published = inputs.get('published_figures', 'DemaSIN', row.period)?.cells.value;
    const demand = { kwh: kwh(total), usual: kwh(usual) };
    if (isSlip(total, usual)) yield suspect('suspicious-unit', row, fact('suspicion.demand-unit', demand));
    else if (row.hours.endsWith(',0') || total.lt(usual?.times(PARTIAL_DAY) ?? 0))
      yield suspect('partial-day', row, fact('suspicion.partial-day', demand));
    else if (published && total.minus(published).abs().gt(total.times('0.1')))
      yield suspect(
        'differs-from-published',
        row,
        fact('suspicion.published-demand', { kwh: kwh(total), published: kwh(decimal(published)) }),
      );
  }
}

function* pricesAgainstPublished(inputs: Inputs, range: DayRange): Generator<Finding> {
  for (const row of rowsIn(inputs, 'spot_prices', range)) {
    const weighted = inputs.get('published_figures', 'PPBO', row.period)?.cells.value;
    const prices = hourlyValues(row.hours);
    const isOutside =
      weighted &&
      (prices.every((price) => price.minus(weighted).gt(1)) || prices.every((price) => price.minus(weighted).lt(-1)));
    if (isOutside) yield suspect('differs-from-published', row, fact('suspicion.published-price', { weighted }));
  }
}

/** Each energy table's usual day, summed over its plants, is of the order of the system's demand. */
function* energiesAgainstDemand(inputs: Inputs, range: DayRange): Generator<Finding> {
  const dailyKwh = (row: InputRow) =>
    row.hours ? sumOfHours(row.hours) : divide(decimal(row.cells.energy_kwh ?? 0), isMonth(row.period) ? 30 : 1);
  const tables: TableName[] = [
    'demand',
    'availability',
    'generation',
    'ideal_generation',
    'obligations',
    'daily_obligations',
  ];
  const series = tables.flatMap((table) => {
    const rows = rowsIn(inputs, table, range);
    const usual = typical([...groupBy(rows, ({ period }) => period).values()].map((own) => sum(own.map(dailyKwh))));
    return rows[0] && usual ? [{ table, first: rows[0], usual, rows }] : [];
  });
  const centre = typical(series.map(({ usual }) => usual));
  const slipped = series.filter(({ usual }) => isSlip(usual, centre));
  for (const { table, first, usual } of slipped)
    yield suspect(
      'suspicious-unit',
      first,
      fact('suspicion.table-unit', { table, kwh: kwh(usual), others: kwh(centre) }),
    );
  if (slipped.length > 0) return;

  const owed = groupBy(
    series.filter(({ table }) => table.endsWith('obligations')).flatMap(({ rows }) => rows),
    ({ subject }) => subject,
  );
  for (const [plant, rows] of groupBy(rowsIn(inputs, 'availability', range), ({ subject }) => subject)) {
    const [usual, obligation] = [typical(rows.map(dailyKwh)), typical(owed.get(plant)?.map(dailyKwh) ?? [])];
    const odd = isSlip(usual, obligation) ? rows[0] : rows.find((row) => isSlip(dailyKwh(row), usual));
    if (odd)
      yield suspect(
        'suspicious-unit',
        odd,
        odd === rows[0] && obligation
          ? fact('suspicion.against-obligation', { kwh: kwh(dailyKwh(odd)), obligation: kwh(obligation) })
          : fact('suspicion.availability', { kwh: kwh(dailyKwh(odd)), usual: kwh(usual) }),
      );
  }
}

/** Reductions and exports are a small part of a day's demand. */
function* partsAgainstDemand(inputs: Inputs, range: DayRange): Generator<Finding> {
  for (const table of ['demand_response', 'rationing', 'tie_exports'] as const) {
    const demandOn = (day: string) => sumOfHours(inputs.get('demand', '', day, 'domestic')?.hours ?? '');
    const odd = rowsIn(inputs, table, range).find(
      ({ period, hours }) => demandOn(period).gt(0) && sumOfHours(hours).gt(demandOn(period).times(LARGEST_PART)),
    );
    if (odd)
      yield suspect(
        'suspicious-unit',
        odd,
        fact('suspicion.against-demand', { table, kwh: kwh(sumOfHours(odd.hours)), demand: kwh(demandOn(odd.period)) }),
      );
  }
}

function* readingsAgainstBaselines(inputs: Inputs, range: DayRange): Generator<Finding> {
  for (const frontier of inputs.subjects('baselines')) {
    const lbc = typical(inputs.of('baselines', frontier).map(({ cells }) => decimal(cells.kwh)));
    const rows = distinct([frontier, ...premisesOf(inputs, frontier)])
      .flatMap((meter) => inputs.of('readings', meter))
      .filter(({ period }) => covers(range, period));
    const days = [...groupBy(rows, ({ period }) => period).values()];
    const usual = typical(days.map((day) => sumOfHours(...day.map(({ hours }) => hours))));
    if (rows[0] && isSlip(usual, lbc))
      yield suspect(
        'suspicious-unit',
        rows[0],
        fact('suspicion.against-baseline', { usual: kwh(usual), lbc: kwh(lbc) }),
      );
  }
}

const codesNotDefined = (inputs: Inputs, range: DayRange): Finding[] =>
  unknownCodes(
    new Survey(
      TABLE_NAMES.filter((table) => !(table in METERING_TABLES)).flatMap((table) => rowsIn(inputs, table, range)),
    ),
    inputs,
  );

const programmesAboveLimits = (inputs: Inputs, range: DayRange): Finding[] =>
  warningsOfProgrammes(
    inputs,
    inputs.all('ddv_activations').filter(({ period }) => covers(range, period)),
  );

/** Values that are valid, and probably wrong. They stop no run. */
export const suspicionsOf = (inputs: Inputs, period: string): Finding[] =>
  [
    implausiblePrices,
    partialDays,
    pricesAgainstPublished,
    energiesAgainstDemand,
    partsAgainstDemand,
    readingsAgainstBaselines,
    inflatedBaselines,
    programmesAboveLimits,
    codesNotDefined,
  ].flatMap((check) => [...check(inputs, rangeOf(period))]);

function gravePrices({ used }: Settlement): Finding[] {
  return PLAUSIBLE.flatMap(([table, column, least, most, unit]) => {
    const valuesOf = (row: InputRow) => (column ? [decimal(row.cells[column] ?? 0)] : hourlyValues(row.hours));
    const odd = used.filter(
      (row) => row.table === table && valuesOf(row).some((value) => value.lt(least) || value.gt(most)),
    );
    if (!odd[0]) return [];
    const cause = fact('suspicion.price', { column, least, most, rows: odd.length, unit });
    const finding = suspect('suspicious-unit', odd[0], cause);
    return { ...finding, evidence: { ...finding.evidence, table, grave: 'yes', identity: hashOf(odd) } };
  });
}

/** What is suspicious in a calculated run, as warnings. The grave ones come first. */
export const suspicionsOfRun = (settlement: Settlement): Finding[] => [
  ...gravePrices(settlement),
  ...loneResources(settlement),
];
