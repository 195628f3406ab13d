import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { instantAt, toClock } from '../../values/calendar/bogota.js';
import { covers, type Day } from '../../values/calendar/dates.js';
import { compareText } from '../../values/collections.js';
import { sum, ZERO } from '../../values/decimal.js';
import { fact } from '../../values/facts.js';
import { algebra, type Energy, read, total } from '../../values/figure.js';
import { warning } from '../../values/findings.js';
import { odefrOrZero } from '../obligations/daily.js';
import type { Basis } from '../obligations/formulas.js';
import { availability } from '../plants/series.js';
import type { BackupContext, BackupContract, BackupDay, BackupFormulas, Sale } from './formulas.js';

type ContractRow = Row<'backup_contracts'>;

/** CREG 071, art. 63, par. 4: in order of registration. Ties go by id. */
export function backupContractsInOrder(context: Context): ContractRow[] {
  const registeredAt = (row: ContractRow) => Date.parse(row.cells.registered_at);
  return context.once('backup-contracts', '', () =>
    context.inputs
      .all('backup_contracts')
      .sort((a, b) => registeredAt(a) - registeredAt(b) || compareText(a.subject, b.subject)),
  );
}

/** CREG 071, art. 63 asks for two days' notice. Firme asks only that the day has not begun. */
export function inForceOnceRegistered(context: Context, row: ContractRow, day: Day): boolean {
  const { contract, seller, buyer, registered_at: registeredAt } = row.cells;
  if (instantAt(day) > Date.parse(registeredAt)) return true;
  const registeredOn = toClock(Date.parse(registeredAt));
  context.noteDay(`late-backup ${contract}`, day, (dates) =>
    warning('backup-registered-late', { contract, plant: buyer, seller, registeredOn, dates }),
  );
  return false;
}

export const anySale: BackupFormulas['eligibleSale'] = (_context, { registered }) => registered;

export const earlierSales: BackupFormulas['sellerMustCover'] = (_context, { earlier }) =>
  earlier.map((sale): Energy => ({ ...sale, name: 'earlier-eligible-sale' }));

/** CREG 071, art. 63, as consolidated in 2026: the seller's own ODEFR counts whole, before OEFV, DDVV or purchases. */
export const ownObligationAndSales: BackupFormulas['sellerMustCover'] = (context, sale) => {
  const odefr = odefrOrZero(context, sale.seller, sale.day, sale.basis);
  const own = total('sellers-own-obligation', odefr.of, 'kWh', [odefr], fact('article.art-63-of-2026'));
  return [{ ...own, formula: algebra`ODEFR` }, ...earlierSales(context, sale)];
};

/** Resolución 098, art. 11: a sale counts whole or not at all. */
export function saleCoveredByAvailability(context: BackupContext, sale: Sale): Energy {
  const { seller, day, registered } = sale;
  const available = availability(context, seller, day);
  const committed = context.formulas.sellerMustCover(context, sale);
  const eligible = sum([...committed, registered].map(({ value }) => value)).lte(available.value);
  return {
    name: 'eligible-backup',
    of: `${registered.of} ${day}`,
    unit: 'kWh',
    value: eligible ? registered.value : ZERO,
    formula: fact('formula.eligibility'),
    article: 'Resolución 098/2018, art. 11',
    note: eligible ? fact('note.eligible') : fact('note.not-eligible', { seller }),
    inputs: [registered, available, ...committed],
  };
}

/** A what-if. It counts on top of the published totals, which are taken to hold every other contract. */
export const isAdded = ({ cells }: ContractRow): boolean => cells.added === 'yes';

/** The day's contracts that `counts` picks, in order, each counted at its registered quantity if eligible. */
export function eligibleBackup(
  context: BackupContext,
  day: Day,
  basis: Basis,
  counts: (row: ContractRow) => boolean,
  before?: BackupDay,
): BackupContract[] {
  const soldBy = new Map<string, Energy[]>();
  const inForce = backupContractsInOrder(context).filter(
    (row) => covers(row.cells, day) && counts(row) && context.formulas.backupInForce(context, context.use(row), day),
  );
  return inForce.map((row) => {
    const { seller, buyer } = row.cells;
    const registered = read('registered-backup', 'kWh', row, row.cells.kwh_per_day);
    const earlier = soldBy.get(seller) ?? (before ? [before.vcp(seller)] : []);
    const counted = context.formulas.eligibleSale(context, { seller, day, basis, registered, earlier });
    if (!counted.value.isZero()) soldBy.set(seller, [...earlier, registered]);
    return { seller, buyer, registered, counted };
  });
}
