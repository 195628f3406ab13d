import { Context } from '../inputs/context.js';
import { allMembers, AMENDMENTS } from '../inputs/ddv-terms.js';
import type { Inputs } from '../inputs/inputs.js';
import { METERING_TABLES } from '../inputs/metering-tables.js';
import type { Scope, Selection } from '../inputs/scope.js';
import { TABLE_NAMES, type TableName, tableOf } from '../inputs/tables.js';
import type { RuleSet } from '../rule-book/rule-set.js';
import { scopeOfBaselines, scopeOfContracts } from '../topics/ddv/scope.js';
import { METER_TABLES, PLANT_FRONTIERS, scopeOfEstimates, selectGeneration } from '../topics/metering/scope.js';
import { TRM_HOLDS_DAYS } from '../topics/obligations/exchange-rate.js';
import {
  addDays,
  addMonths,
  type DayRange,
  daysFrom,
  earlier,
  firstDayOf,
  isMonth,
  lastDayOf,
  type Month,
  monthOf,
  rangeOf,
} from '../values/calendar/dates.js';
import { distinct, isPresent, present } from '../values/collections.js';
import { plantsOfSlice } from './slice.js';

// A run needs few of the rows of these, and not those of its own days alone.
const LOADED_APART = [
  ...Object.keys(METERING_TABLES),
  'published_figures',
  'ddv_test_results',
  'exchange_rates',
  'backup_contracts',
  'ddv_contracts',
  'ddv_contract_frontiers',
  'ddv_cancellations',
  'baselines',
  ...AMENDMENTS.tables,
];

const isWhole = (name: TableName) =>
  tableOf(name).period === undefined || name === 'holidays' || name === 'target_demand';

const WHOLE_TABLES = TABLE_NAMES.filter((name) => isWhole(name) && !LOADED_APART.includes(name));

const WITH_LAST_MONTH: TableName[] = [
  'demand',
  'demand_response',
  'rationing',
  'ddv_activations',
  'daily_cover',
  'series_gaps',
  'spot_prices',
  'scarcity_prices',
];

// Last month's scarcity matters only where published cover stands for its verified DDV, and may need its ΔI.
const FOR_DELTA_I: TableName[] = ['offers', 'marginal_prices', 'ideal_generation', 'start_ups', 'inflexibility'];

const PERIOD_ONLY = TABLE_NAMES.filter(
  (name) => ![...WHOLE_TABLES, ...WITH_LAST_MONTH, ...LOADED_APART].includes(name),
);

/** The meters of the contracts that were activated. Only those that are measured directly need their history. */
function ddvReadings(loaded: Inputs, range: DayRange, historyDays: number): Selection[] {
  const activated = new Set(loaded.subjects('ddv_activations'));
  const frontiers = allMembers(loaded)
    .filter(({ subject }) => activated.has(subject))
    .flatMap(({ cells }) => loaded.of('ddv_frontiers', cells.frontier))
    .map(({ cells }) => cells);
  const direct = frontiers.filter(({ method }) => method !== 'baseline');
  const withHistory = new Set(direct.flatMap((row) => [row.frontier, row.commercial_frontier]));
  const others = distinct(frontiers.map((row) => row.commercial_frontier)).filter((meter) => !withHistory.has(meter));
  return [
    { tables: METER_TABLES, subjects: [...withHistory], range: { ...range, from: addDays(range.from, -historyDays) } },
    { tables: METER_TABLES, subjects: others, range },
  ];
}

const unpricedDays = (loaded: Inputs, { from, to }: DayRange): Selection[] =>
  daysFrom(from, to)
    .filter((day) => !loaded.get('spot_prices', '', day))
    .map((day) => ({ tables: FOR_DELTA_I, range: rangeOf(day) }));

// Most penalties end within days.
const PENALTY_DAYS_LOADED_FIRST = 31;

/** A penalty lasts until its plant generates, which may have been in an earlier month. */
function scopeOfPenalties(rules: RuleSet, { to }: DayRange): Scope {
  const penaltiesIn = (loaded: Inputs) =>
    loaded.all('ddv_penalties').flatMap(({ subject, cells: { from } }) => {
      const contract = loaded.get('ddv_contracts', subject);
      return contract && from <= to
        ? [{ contract, from, first: earlier(to, addDays(from, PENALTY_DAYS_LOADED_FIRST)) }]
        : [];
    });
  return [
    (loaded) =>
      penaltiesIn(loaded).flatMap(({ contract, from, first }) =>
        selectGeneration(loaded, contract.cells.plant, { from, to: first }),
      ),
    (loaded) => {
      const trial = new Context(loaded, rules);
      return penaltiesIn(loaded)
        .filter(
          ({ contract, from, first }) =>
            first < to && !daysFrom(from, first).some((day) => rules.endsPenalty(trial, contract, from, day)),
        )
        .flatMap(({ contract, first }) => selectGeneration(loaded, contract.cells.plant, { from: first, to }));
    },
  ];
}

/** From the end of the month before to the end of the run's own, and the days on which published prices were set. */
function rates(loaded: Inputs, month: Month): Selection[] {
  const pricedOn = loaded.all('daily_obligations').map(({ cells }) => cells.priced_on);
  const days = distinct([addDays(firstDayOf(month), -1), lastDayOf(month), ...pricedOn.filter(isPresent)]);
  return [
    {
      tables: ['exchange_rates'],
      range: { from: addDays(present(days[0]), -TRM_HOLDS_DAYS), to: present(days.at(-1)) },
    },
  ];
}

// Most of a run's rows are of these, or are the readings that the activations call for.
const BULKY: TableName[] = ['availability', 'generation', 'ddv_activations'];

function bulkOf(plants: Set<string>, loaded: Inputs, range: DayRange): Selection[] {
  const contracts = loaded.all('ddv_contracts').filter(({ cells }) => plants.has(cells.plant));
  return [
    { tables: ['availability', 'generation'], subjects: [...plants], range },
    { tables: ['ddv_activations'], subjects: contracts.map(({ subject }) => subject), range },
  ];
}

/** Every stored row that a run could use, or that the slice of one plant or agent could. */
export function scopeOfRun(period: string, rules: RuleSet, sliceOf?: string): Scope {
  const range = rangeOf(period);
  const days = daysFrom(range.from, range.to);
  // A daily run estimates its obligations from last month's demand and verified DDV.
  const wide = isMonth(period) ? range : { from: firstDayOf(addMonths(monthOf(period), -1)), to: period };
  const atOnce = (tables: TableName[]) => tables.filter((table) => sliceOf === undefined || !BULKY.includes(table));
  let slice: Set<string> | undefined;
  return [
    () => [
      { tables: WHOLE_TABLES },
      { tables: atOnce(PERIOD_ONLY), range },
      { tables: atOnce(WITH_LAST_MONTH), range: wide },
      { tables: ['backup_contracts'], during: range },
      { tables: ['published_figures'], subjects: ['cere'], range },
      PLANT_FRONTIERS,
    ],
    ...scopeOfContracts(wide),
    (loaded) => {
      slice = sliceOf === undefined ? undefined : plantsOfSlice(loaded, period, sliceOf);
      return slice ? bulkOf(slice, loaded, range) : [];
    },
    ...scopeOfBaselines(wide),
    (loaded) => rates(loaded, monthOf(period)),
    ...(isMonth(period)
      ? scopeOfEstimates(
          range,
          ({ cells: { plant } }, loaded) =>
            (slice?.has(plant ?? '') ?? true) && days.some((day) => !loaded.get('generation', plant ?? '', day)),
        )
      : []),
    (loaded) => (wide !== range && loaded.subjects('daily_cover').length > 0 ? unpricedDays(loaded, wide) : []),
    (loaded) => (rules.ddv ? ddvReadings(loaded, wide, rules.ddv.historyDays) : []),
    ...(rules.ddv ? scopeOfPenalties(rules, range) : []),
  ];
}
