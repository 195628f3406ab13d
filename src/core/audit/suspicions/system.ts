import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { addMonths, firstDayOf, monthOf } from '../../values/calendar/dates.js';
import { groupBy, present } from '../../values/collections.js';
import { fact } from '../../values/facts.js';
import { HOURS_IN_DAY } from '../../values/hours.js';
import { type Against, type Doubt, impossiblyHigh, impossiblyLow, oddlyHigh, rounded } from './doubts.js';
import type { Plants } from './plant-series.js';
import { rowsIn, Screen } from './screen.js';
import { addUp, FAR, greatestOf, largest, levelOf, numbersOf, ODD, Series, totalOf, usualOf } from './series.js';

const GW = 1e6 * HOURS_IN_DAY;
/** Colombia's demand is some 10 GW, and its largest plant has 2.4. */
const [COLOMBIA, LARGEST_SYSTEM, LARGEST_PLANT] = [10 * GW, 30 * GW, 2.5 * GW];
/** Between two tables that each describe the whole market. */
const APART = 100;
/** Some 200 kW in Colombia. */
const IDLE_SHARE = 2e-5;
const PARTIAL_DAY = 0.6;
const LARGEST_PART = 0.5;
const LARGEST_SURPLUS = 1.25;

const OF_THE_MARKET: TableName[] = [
  'capacities',
  'obligations',
  'annual_obligations',
  'daily_obligations',
  'availability',
  'generation',
  'ideal_generation',
];

/** One table's usual day, plant by plant. */
interface MarketTable {
  table: TableName;
  total: number;
  /** Without its largest plant, if it has others, since that one alone may have slipped. */
  rest: number;
  plants: string[];
}

function marketTables(plants: Plants): MarketTable[] {
  return OF_THE_MARKET.flatMap((table) => {
    const listed = [...plants].flatMap(([plant, all]) =>
      all.filter((series) => series.table === table && series.role !== 'part').map(({ usual }) => ({ plant, usual })),
    );
    const sizes = listed.map(({ usual }) => usual).filter((usual) => usual > 0);
    const total = addUp(sizes);
    const rest = sizes.length > 1 ? total - largest(sizes) : total;
    return total > 0 ? { table, total, rest, plants: listed.map(({ plant }) => plant) } : [];
  });
}

/** The usual demand, unless the plants' obligations, availability and generation all contradict it. */
function sizeOfSystem(screen: Screen, demand: number, tables: MarketTable[]): number {
  if (demand === 0) return COLOMBIA;
  const totals = ['obligations', 'availability', 'generation']
    .map((name) =>
      largest(tables.map(({ table, total }) => (table === name || table.endsWith(`_${name}`) ? total : 0))),
    )
    .filter((total) => total > 0);
  const isLow = totals.every((total) => total > demand * APART) && tables.some(({ rest }) => rest > demand * FAR);
  // A day can be calculated for a few plants, but a month's CERE takes them all.
  const isHigh = screen.isMonthly && totals.every((total) => total * APART < demand);
  return Math.min(totals.length > 0 && (isLow || isHigh) ? usualOf(totals) : demand, LARGEST_SYSTEM);
}

/** The market as a yardstick. Sizes are in kWh a day. */
export class System {
  readonly size: number;
  readonly against: Against;
  /** No plant or frontier has more. */
  readonly ceiling: number;
  /** Below this a plant is idle or in trials, and its days say nothing of its size. */
  readonly idle: number;
  readonly demand: Series;
  /** Whole tables in MWh, which are no yardstick for the others. */
  readonly inMwh: MarketTable[];

  constructor(screen: Screen, plants: Plants) {
    // A daily run also reads last month's demand.
    const from = screen.isMonthly ? screen.range.from : firstDayOf(addMonths(monthOf(screen.range.from), -1));
    const days = rowsIn(screen.inputs, 'demand', { ...screen.range, from });
    this.demand = new Series(
      'demand',
      days.filter(({ detail }) => detail === 'domestic'),
    );
    const tables = marketTables(plants);
    const size = (this.size = sizeOfSystem(screen, this.demand.usual, tables));
    this.against = { by: 'system', kwh: size };
    this.ceiling = Math.min(size * FAR, Math.max(size, LARGEST_PLANT));
    this.idle = (this.demand.usual > 0 ? size : Math.min(size, usualOf(tables.map(({ total }) => total)))) * IDLE_SHARE;
    // A table may list only small plants. It is in MWh if the other tables make those plants most of the market.
    const sizeOf = (plant: string) =>
      largest((plants.get(plant) ?? []).map(({ role, usual }) => (role === 'part' ? 0 : usual)));
    this.inMwh = tables.filter(
      ({ total, plants: listed }) => total * APART < size && addUp(listed.map(sizeOf)) > size / 2,
    );
  }
}

function tablesInMwh(screen: Screen, { inMwh, size }: System): Doubt[] {
  return inMwh.flatMap(({ table, total }) => {
    const cause = () => fact('suspicion.table-unit', { table, kwh: rounded(total), others: rounded(size) });
    return screen.rows(table).map((row) => ({ row, cause, isImpossible: true }));
  });
}

function daysOfDemand({ demand, size, against }: System, screen: Screen): Doubt[] {
  // Most days of a month that has just begun may be partial, so other months count too.
  const usual = usualOf(screen.inputs.all('demand').map((row) => (row.detail === 'domestic' ? totalOf(row) : 0)));
  return demand.rows.flatMap((row): Doubt | [] => {
    const [total, hours] = [totalOf(row), numbersOf(row)];
    const level = levelOf(row);
    if (level > Math.min(size, COLOMBIA) * FAR) return impossiblyHigh(row, against);
    if (total > 0 && total * APART < size) return impossiblyLow(row, against);
    if (level > size * ODD) return oddlyHigh(row, against);
    const isPartial = total < usual * PARTIAL_DAY || hours.some((hour) => hour * FAR * HOURS_IN_DAY < total);
    const cause = () => fact('suspicion.partial-day', { kwh: rounded(total), usual: rounded(usual) });
    const isNear = usual * APART > size && usual < size * APART;
    return isPartial && isNear && screen.isOfPeriod(row)
      ? { row, cause, isImpossible: false, code: 'partial-day' }
      : [];
  });
}

/** Reductions and exports are a small part of the demand. */
function partsOfDemand({ size, against }: System, { inputs }: Screen): Doubt[] {
  const abroad = inputs.all('demand').filter(({ detail }) => detail !== 'domestic');
  const rows: InputRow[] = [
    ...abroad,
    ...inputs.all('demand_response'),
    ...inputs.all('rationing'),
    ...inputs.all('tie_exports'),
  ];
  return [...groupBy(rows, ({ table, subject, detail }) => `${table} ${subject} ${detail}`).values()].flatMap((own) => {
    const { usual } = new Series(present(own[0]).table, own);
    return own.flatMap((row) => {
      const level = levelOf(row);
      if (level > size) return impossiblyHigh(row, against);
      if (level > usual * FAR && row.table === 'demand_response')
        return (level > size / 10 ? impossiblyHigh : oddlyHigh)(row, { by: 'usual', kwh: usual });
      return totalOf(row) > size * LARGEST_PART ? oddlyHigh(row, against) : [];
    });
  });
}

/** Only each month's share of its year counts, so the yardstick is the other months. */
function targetDemands({ inputs }: Screen): Doubt[] {
  const { rows, usual } = new Series('target_demand', inputs.all('target_demand'), 'kwh');
  const against: Against = { by: 'usual', kwh: usual };
  return rows.flatMap((row) => {
    const kwh = totalOf(row, 'kwh');
    if (kwh > usual * FAR) return impossiblyHigh(row, against, 'kwh');
    return kwh > 0 && kwh * FAR < usual ? impossiblyLow(row, against, 'kwh') : [];
  });
}

/** The last sign of a plant whose every table has slipped. A made-up market of a few kW need not balance. */
export function surplusOfGeneration({ demand, size }: System, plants: Plants): Doubt[] {
  const all = [...plants.values()].flat().filter(({ table }) => table === 'generation');
  const meanOf = ({ totals }: Series) => addUp(totals) / totals.length;
  const [generated, demanded] = [addUp(all.map(meanOf)), largest(demand.totals)];
  const row = greatestOf(all)?.rows[0];
  if (!row || size < GW || demanded === 0 || generated < demanded * LARGEST_SURPLUS) return [];
  return [
    {
      row,
      cause: () => fact('suspicion.surplus', { kwh: rounded(generated), demand: rounded(demanded) }),
      isImpossible: false,
    },
  ];
}

export const doubtsOfSystem = (screen: Screen, system: System): Doubt[] => [
  ...tablesInMwh(screen, system),
  ...daysOfDemand(system, screen),
  ...partsOfDemand(system, screen),
  ...targetDemands(screen),
];
