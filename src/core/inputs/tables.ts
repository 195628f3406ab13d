import {
  absentFromSomeSources,
  choice,
  code,
  type Column,
  day,
  instant,
  integer,
  month,
  optional,
  orElse,
  quantity,
  signed,
  type Table,
  text,
} from './columns.js';
import { METERING_TABLES } from './metering-tables.js';

export const MARKETS = ['domestic', 'coordinated', 'non-domestic'] as const;
export type Market = (typeof MARKETS)[number];

const market = orElse(choice(...MARKETS), 'domestic');

const byPlantAndDay = <C extends Record<string, Column>>(columns: C) => ({
  subject: 'plant',
  period: 'date',
  columns: { plant: code, date: day, ...columns },
});

const DDV_MEMBER = {
  frontier: code,
  // Resolución 098, art. 5.2: the four hours start and end within one day.
  test_first_hour: integer(1, 21),
  test_target_kwh: quantity,
  kwh_per_day: optional(quantity),
};

/** Every table that Firme takes as input, by the name of its file. */
export const TABLES = {
  plants: {
    subject: 'plant',
    columns: {
      plant: code,
      agent: code,
      dispatch: choice('central', 'non-central'),
      technology: choice(
        'thermal',
        'hydro',
        'solar',
        'wind',
        'cogeneration',
        'biomass',
        'geothermal',
        'storage',
        'other',
      ),
      name: optional(text),
    },
  },
  plant_resources: { subject: 'resource', columns: { plant: code, resource: code } },
  plant_agents: { subject: 'plant', detail: ['from'], columns: { plant: code, from: day, agent: code } },
  holidays: { period: 'date', columns: { date: day, name: optional(text) } },
  obligations: {
    subject: 'plant',
    period: 'month',
    detail: ['auction'],
    columns: { plant: code, month, auction: code, energy_kwh: quantity, price_usd_per_kwh: quantity },
  },
  annual_obligations: {
    subject: 'plant',
    detail: ['first_month', 'auction'],
    columns: { plant: code, auction: code, first_month: month, energy_kwh: quantity, price_usd_per_kwh: quantity },
  },
  target_demand: { period: 'month', columns: { month, kwh: quantity } },
  daily_obligations: byPlantAndDay({ energy_kwh: quantity, price_cop_per_kwh: quantity, priced_on: optional(day) }),
  unpriced_obligations: byPlantAndDay({ energy_kwh: quantity }),
  daily_cover: byPlantAndDay({
    backup_bought_kwh: absentFromSomeSources(quantity),
    backup_sold_kwh: absentFromSomeSources(quantity),
    ddv_contracted_kwh: absentFromSomeSources(quantity),
    ddv_verified_kwh: optional(quantity),
  }),
  series_gaps: {
    subject: 'series',
    period: 'date',
    detail: ['plant'],
    columns: { series: code, date: day, plant: optional(code), lacks: choice('obligation', 'cover'), cause: text },
  },
  exchange_rates: { period: 'date', columns: { date: day, cop_per_usd: quantity } },
  demand: { period: 'date', detail: ['market'], columns: { date: day, market }, hours: quantity },
  demand_response: { subject: 'retailer', period: 'date', columns: { retailer: code, date: day }, hours: quantity },
  rationing: { period: 'date', columns: { date: day }, hours: quantity },
  tie_exports: { period: 'date', columns: { date: day }, hours: quantity },
  availability: { ...byPlantAndDay({}), hours: quantity },
  generation: { ...byPlantAndDay({}), hours: quantity },
  ideal_generation: { ...byPlantAndDay({ market }), detail: ['market'], hours: quantity },
  spot_sales: byPlantAndDay({ kwh: quantity }),
  oef_sales: byPlantAndDay({ kwh: quantity }),
  spot_prices: { period: 'date', columns: { date: day }, hours: quantity },
  scarcity_prices: {
    period: 'date',
    columns: {
      date: day,
      activation_price: quantity,
      scarcity_price: optional(quantity),
      middle_price: optional(quantity),
    },
  },
  marginal_prices: { period: 'date', detail: ['market'], columns: { date: day, market }, hours: quantity },
  offers: byPlantAndDay({ offer_price: quantity, reconciliation_price: quantity }),
  start_ups: { ...byPlantAndDay({ start: integer(1, 99), price_cop: quantity }), detail: ['start'] },
  inflexibility: { ...byPlantAndDay({}), hours: integer(0, 1) },
  capacities: {
    subject: 'plant',
    detail: ['from', 'fuel'],
    columns: { plant: code, from: day, fuel: optional(code), kw: quantity },
  },
  fuel_use: { ...byPlantAndDay({ fuel: code }), detail: ['fuel'], hours: integer(0, 1) },
  reported_capacities: { ...byPlantAndDay({}), hours: optional(quantity) },
  outage_indices: { subject: 'plant', detail: ['from'], columns: { plant: code, from: day, ihf: quantity } },
  maintenance: { ...byPlantAndDay({}), hours: quantity },
  reference_energy: {
    subject: 'plant',
    detail: ['from'],
    columns: {
      plant: code,
      from: day,
      enficc_kwh_per_day: quantity,
      committed_kwh_per_day: quantity,
      additional_kwh_per_day: optional(quantity),
    },
  },
  backup_contracts: {
    subject: 'contract',
    columns: {
      contract: code,
      seller: code,
      buyer: code,
      registered_at: instant,
      from: day,
      to: day,
      kwh_per_day: quantity,
      added: optional(choice('yes', 'no')),
    },
  },
  ddv_frontiers: {
    subject: 'frontier',
    detail: ['commercial_frontier'],
    columns: {
      frontier: code,
      method: choice('baseline', 'emergency-plant', 'independent-meter'),
      commercial_frontier: code,
      registered_on: optional(day),
      last_tested_on: optional(day),
    },
  },
  ddv_contracts: {
    subject: 'contract',
    columns: {
      contract: code,
      plant: code,
      retailer: code,
      registered_on: day,
      from: day,
      to: day,
      kwh_per_day: quantity,
      cancelled_on: optional(day),
    },
  },
  ddv_contract_frontiers: { subject: 'contract', detail: ['frontier'], columns: { contract: code, ...DDV_MEMBER } },
  ddv_amendments: {
    subject: 'contract',
    detail: ['from'],
    columns: { contract: code, from: day, last_day: day, kwh_per_day: quantity, reason: optional(text) },
  },
  ddv_amended_frontiers: {
    subject: 'contract',
    detail: ['from', 'frontier'],
    columns: { contract: code, from: day, ...DDV_MEMBER },
  },
  ddv_activations: { subject: 'contract', period: 'date', columns: { contract: code, date: day }, hours: quantity },
  ddv_cancellations: { subject: 'contract', columns: { contract: code, cancelled_on: day, reason: optional(text) } },
  ddv_penalties: {
    subject: 'contract',
    detail: ['from'],
    columns: { contract: code, from: day, reason: optional(text) },
  },
  ddv_withdrawals: { subject: 'frontier', columns: { frontier: code, date: day, reason: optional(text) } },
  ddv_bars: { subject: 'commercial_frontier', columns: { commercial_frontier: code, date: day } },
  ddv_test_results: {
    subject: 'frontier',
    period: 'date',
    detail: ['contract'],
    columns: {
      frontier: code,
      date: day,
      contract: optional(code),
      result: choice('passed', 'failed'),
      premises: optional(code),
      retailer: optional(code),
      verified_kwh: optional(signed),
      target_kwh: optional(quantity),
    },
  },
  generation_tests: { subject: 'plant', detail: ['date'], columns: { plant: code, date: day } },
  baselines: {
    subject: 'frontier',
    detail: ['from', 'day_type'],
    columns: { frontier: code, from: day, day_type: integer(1, 7), kwh: quantity },
  },
  ...METERING_TABLES,
  published_figures: {
    subject: 'figure',
    period: 'date',
    detail: ['agent'],
    columns: { figure: code, date: day, agent: optional(code), value: signed },
  },
} satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];
export const isTableName = (name: string): name is TableName => Object.hasOwn(TABLES, name);
export const tableOf = (name: TableName): Table => TABLES[name];

export const keyColumnsOf = ({ subject, period, detail = [] }: Table): string[] =>
  [subject, period, ...detail].filter((column) => column !== undefined);

const VALUE_COLUMNS = new Map(
  TABLE_NAMES.map((name) => [
    name,
    Object.keys(tableOf(name).columns).filter((column) => !keyColumnsOf(tableOf(name)).includes(column)),
  ]),
);

/** The columns that are neither key nor hours. */
export const valueColumnsOf = (name: TableName): string[] => VALUE_COLUMNS.get(name) ?? [];
