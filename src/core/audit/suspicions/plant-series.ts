import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { distinct, getOrCreate, groupBy } from '../../values/collections.js';
import { Screen } from './screen.js';
import { Series } from './series.js';

/** What a series says of its plant's size. */
export type Role =
  /** A ceiling. */
  | 'capacity'
  /** A floor: a plant can be much larger than its obligation. */
  | 'firm'
  /** A ceiling while it lasts. */
  | 'available'
  /** A floor: a plant can be idle. */
  | 'output'
  /** Nothing. It is only a part of what the plant can have. */
  | 'part';

export class PlantSeries extends Series {
  constructor(
    readonly role: Role,
    ...series: ConstructorParameters<typeof Series>
  ) {
    super(...series);
  }
}

export type Plants = Map<string, PlantSeries[]>;

/** The energies of the tables whose subject is a plant. No column means the hours. */
const OF_PLANTS: [Role, TableName, string?][] = [
  ['capacity', 'capacities', 'kw'],
  ['capacity', 'reported_capacities'],
  ['firm', 'obligations', 'energy_kwh'],
  ['firm', 'annual_obligations', 'energy_kwh'],
  ['firm', 'daily_obligations', 'energy_kwh'],
  ['firm', 'reference_energy', 'enficc_kwh_per_day'],
  ['available', 'availability'],
  ['output', 'generation'],
  ['output', 'ideal_generation'],
  ['part', 'reference_energy', 'committed_kwh_per_day'],
  ['part', 'reference_energy', 'additional_kwh_per_day'],
  ['part', 'daily_cover', 'backup_bought_kwh'],
  ['part', 'daily_cover', 'backup_sold_kwh'],
  ['part', 'daily_cover', 'ddv_contracted_kwh'],
  ['part', 'daily_cover', 'ddv_verified_kwh'],
  ['part', 'spot_sales', 'kwh'],
  ['part', 'oef_sales', 'kwh'],
  ['part', 'maintenance'],
];

const OF_UNITS: [Role, TableName][] = [
  ['available', 'real_availability'],
  ['output', 'redispatch'],
  ['output', 'scada'],
];
const METERS: TableName[] = ['readings', 'backup_readings', 'scada'];
const CURVES: TableName[] = ['initial_curves', 'returning_curves', 'typical_curves', 'curve_updates'];

/** Every energy that is given for each plant: in its own tables, by its meters and units, and in its contracts. */
export function seriesOfPlants(screen: Screen): Plants {
  const { inputs } = screen;
  const plants: Plants = new Map();
  const add = (plant: string, role: Role, table: TableName, rows: InputRow[], column?: string) => {
    if (rows.length > 0) getOrCreate(plants, plant, () => []).push(new PlantSeries(role, table, rows, column));
  };
  const addRowsOf = (plant: string, role: Role, table: TableName, subject: string, column?: string) => {
    const all: InputRow[] = inputs.of(table, subject);
    // A run reads few rows of other periods: a stand-in's earlier day, or last month's cover.
    const rows = all.filter((row) => screen.isOfPeriod(row) || screen.isUsed(row));
    const abroad = table === 'ideal_generation' ? rows.filter(({ detail }) => detail !== 'domestic') : [];
    add(plant, role, table, abroad.length > 0 ? rows.filter(({ detail }) => detail === 'domestic') : rows, column);
    add(plant, 'part', table, abroad);
  };

  for (const [role, table, column] of OF_PLANTS)
    for (const plant of inputs.subjects(table)) addRowsOf(plant, role, table, plant, column);

  const frontiers = inputs.all('frontiers').filter(({ cells }) => cells.plant);
  for (const [plant, own] of groupBy(frontiers, ({ cells }) => cells.plant ?? '')) {
    for (const { subject, cells } of own) {
      for (const table of METERS) addRowsOf(plant, cells.kind === 'generation' ? 'output' : 'part', table, subject);
      for (const table of CURVES) addRowsOf(plant, 'part', table, subject);
    }
    const units = own.flatMap(({ subject }) => inputs.of('frontier_units', subject)).map(({ cells }) => cells.unit);
    for (const unit of distinct([plant, ...units]))
      for (const [role, table] of OF_UNITS) addRowsOf(plant, role, table, unit);
  }

  for (const row of inputs.all('backup_contracts'))
    for (const plant of [row.cells.seller, row.cells.buyer]) add(plant, 'part', row.table, [row], 'kwh_per_day');
  for (const contract of inputs.all('ddv_contracts'))
    for (const row of [contract, ...inputs.of('ddv_amendments', contract.subject)])
      add(contract.cells.plant, 'part', row.table, [row], 'kwh_per_day');
  return plants;
}
