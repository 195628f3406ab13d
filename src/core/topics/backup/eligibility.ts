import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { covers, type Day } from '../../values/calendar/dates.js';
import { compareText } from '../../values/collections.js';
import { sum, ZERO } from '../../values/decimal.js';
import { type Energy, read } from '../../values/figure.js';
import { availability } from '../plants/series.js';

export interface BackupContract {
  seller: string;
  buyer: string;
  registered: Energy;
  /** What the buyer may count. */
  counted: Energy;
}

type ContractRow = Row<'backup_contracts'>;

/** CREG 071, art. 63, par. 4: in order of registration. Ties go by id. */
export function backupContractsInOrder(context: Context): ContractRow[] {
  const registeredAt = (row: ContractRow) => Date.parse(row.cells.registered_at);
  return context.once('backup contracts', '', () =>
    context.inputs
      .all('backup_contracts')
      .sort((a, b) => registeredAt(a) - registeredAt(b) || compareText(a.subject, b.subject)),
  );
}

function checkSeller(context: Context, seller: string, registered: Energy, sold: Energy[], day: Day): Energy {
  const available = availability(context, seller, day);
  const eligible = sum([...sold, registered].map((sale) => sale.value)).lte(available.value);
  return {
    name: 'eligible backup',
    of: `${registered.of} ${day}`,
    unit: 'kWh',
    value: eligible ? registered.value : ZERO,
    formula: "registered backup if the seller's availability ≥ it + its earlier eligible sales, else 0",
    article: 'Resolución 098/2018, art. 11',
    note: eligible ? 'eligible' : `not eligible: the availability of ${seller} does not cover it`,
    inputs: [registered, available, ...sold.map((sale) => ({ ...sale, name: 'earlier eligible sale' }))],
  };
}

/** The day's contracts of the given sellers, in order, each counted at its registered quantity if eligible. */
export function eligibleBackup(context: Context, day: Day, sellers: ReadonlySet<string>): BackupContract[] {
  const soldBy = new Map<string, Energy[]>();
  const inForce = backupContractsInOrder(context).filter(
    ({ cells }) => covers(cells, day) && sellers.has(cells.seller),
  );
  return inForce.map((row) => {
    const { seller, buyer } = row.cells;
    const registered = read('registered backup', 'kWh', context.use(row), row.cells.kwh_per_day);
    if (!context.rules.checksBackupSellers) return { seller, buyer, registered, counted: registered };
    const sold = soldBy.get(seller) ?? [];
    const counted = checkSeller(context, seller, registered, sold, day);
    if (!counted.value.isZero()) soldBy.set(seller, [...sold, registered]);
    return { seller, buyer, registered, counted };
  });
}
