import { Inputs } from '../../src/core/inputs/inputs.js';
import { type InputRow, toRow } from '../../src/core/inputs/rows.js';
import type { Settlement } from '../../src/core/settlement/settle.js';
import { addMonths, daysOf } from '../../src/core/values/calendar/dates.js';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { present } from '../../src/core/values/collections.js';
import { decimal } from '../../src/core/values/decimal.js';
import { splitHours } from '../../src/core/values/hours.js';
import { type Files, HOURS, hours } from './files.js';

const DAYS = daysOf('2024-03');
const daily = (header: string, days: string[], cells: (day: string) => string) => [header, ...days.map(cells)];
const hourly = (key: string, days: string[], ...series: [code: string, kwh: number][]) => [
  `${key},date,${HOURS}`,
  ...series.flatMap(([code, kwh]) => days.map((day) => `${code},${day},${hours(kwh)}`)),
];
const curves = (header: string, ...keys: string[]) => [
  `frontier,${header},day_type,${HOURS}`,
  ...keys.flatMap((key) => CURVE_DAY_TYPES.map((type) => `${key},${type},${hours(400)}`)),
];

/**
 * On top of the dry month, the tables that no scenario has. MET is settled from its meter, then its backup meter, then SCADA,
 * and then its schedule, and each of its own-consumption frontiers from another kind of curve.
 */
export const RARE_TABLES: Files = {
  'annual_obligations.csv': [
    'plant,auction,first_month,energy_kwh,price_usd_per_kwh',
    'SOL1,A1,2023-12,240000000,0.016',
  ],
  'target_demand.csv': [
    'month,kwh',
    ...Array.from({ length: 12 }, (_, index) => `${addMonths('2023-12', index)},1500000000`),
  ],
  'daily_obligations.csv': daily('plant,date,energy_kwh,price_cop_per_kwh', DAYS, (day) => `TER4,${day},1900000,60`),
  'daily_cover.csv': daily(
    'plant,date,backup_bought_kwh,backup_sold_kwh,ddv_contracted_kwh,ddv_verified_kwh',
    DAYS,
    (day) => `TER4,${day},80000,50000,60000,40000`,
  ),
  'ddv_amendments.csv': ['contract,from,last_day,kwh_per_day', 'DDV1,2024-03-15,2024-03-31,42000'],
  'ddv_amended_frontiers.csv': [
    'contract,from,frontier,test_first_hour,test_target_kwh,kwh_per_day',
    'DDV1,2024-03-15,DDV1F1,9,1750,42000',
  ],
  'ddv_contract_frontiers.csv': [
    'contract,frontier,test_first_hour,test_target_kwh,kwh_per_day',
    'DDV2,DDV2F2,9,1750,42000',
  ],
  'plants.csv': ['plant,agent,dispatch,technology', 'MET,GASN,central,thermal'],
  'capacities.csv': ['plant,from,kw', 'MET,2020-01-01,30000'],
  'reported_capacities.csv': hourly('plant', DAYS.slice(-3), ['MET', 29_000]),
  'availability.csv': hourly('plant', DAYS, ['MET', 28_000]),
  'ideal_generation.csv': hourly('plant', DAYS, ['MET', 20_000]),
  'frontiers.csv': [
    'frontier,kind,representative,plant',
    'G,generation,GASN,MET',
    ...['OC1', 'OC2', 'OC3', 'OC4'].map((code) => `${code},own-consumption,GASN,MET`),
  ],
  'frontier_units.csv': ['frontier,unit', 'G,U'],
  'readings.csv': hourly('frontier', DAYS.slice(0, 16), ['G', 20_000]),
  'backup_readings.csv': hourly('frontier', DAYS.slice(16, 21), ['G', 20_000]),
  'scada.csv': hourly('point', DAYS.slice(21, 26), ['U', 21_000]),
  'redispatch.csv': hourly('unit', DAYS.slice(26), ['U', 22_000]),
  'real_availability.csv': hourly('unit', DAYS.slice(26), ['U', 28_000]),
  'initial_curves.csv': curves('representative', 'OC1,GASN'),
  'typical_curves.csv': curves('from', 'OC2,2024-03-01'),
  'curve_updates.csv': curves('applied_at,from', 'OC3,2024-02-20T10:00:00-05:00,2024-03-01'),
  'representatives.csv': ['frontier,from,representative', 'OC4,2024-02-01,GASN'],
  'returning_curves.csv': curves('from', 'OC4,2024-02-01'),
};

/** A copy of a row with a cell multiplied. No column means every hour, or with `hour` only that one. */
export function slipped(row: InputRow, factor: number, column?: string, hour?: number): InputRow {
  const times = (value?: string | null) => value && decimal(value).times(factor).toFixed();
  if (column)
    return toRow(row.table, { ...row.cells, [column]: times(row.cells[column]) ?? null }, row.hours, row.origin);
  const values = splitHours(row.hours).map((value, index) =>
    hour === undefined || hour === index + 1 ? times(value) : value,
  );
  return toRow(row.table, row.cells, values.join(','), row.origin);
}

/** The run as if it had read these rows in the place of its own. Its figures are not calculated again. */
export function withRows(settlement: Settlement, rows: InputRow[]): Settlement {
  const inputs = new Inputs([...settlement.inputs, ...rows]);
  return { ...settlement, inputs, used: settlement.used.map((row) => present(inputs.versionOf(row))) };
}
