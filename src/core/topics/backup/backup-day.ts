import type { Row } from '../../inputs/rows.js';
import type { Day } from '../../values/calendar/dates.js';
import { groupBy } from '../../values/collections.js';
import type { FigureName } from '../../values/figure-names.js';
import { type Energy, total } from '../../values/figure.js';
import type { Basis } from '../obligations/formulas.js';
import { publishedCover } from '../plants/published-cover.js';
import { isScarcityDay } from '../spot-price/scarcity.js';
import { dispatchBackup } from './dispatch.js';
import { eligibleBackup, isAdded } from './eligibility.js';
import type { BackupContext, BackupContract, BackupDay } from './formulas.js';
import { checkReferenceEnergy } from './reference-energy.js';

const ARTICLE = 'Resolución 098/2018, art. 11';

/** The totals of some contracts. Those that come on top of others add to them, and the first give way to published ones. */
function totalsOf(context: BackupContext, day: Day, contracts: BackupContract[], before?: BackupDay): BackupDay {
  const byBuyer = groupBy(contracts, (contract) => contract.buyer);
  const bySeller = groupBy(contracts, (contract) => contract.seller);
  const quantity =
    (name: FigureName, side: 'bought' | 'sold', part: 'registered' | 'counted', earlier?: BackupDay['ccr']) =>
    (plant: string): Energy => {
      const own = ((side === 'bought' ? byBuyer : bySeller).get(plant) ?? []).map((contract) => contract[part]);
      const summed = (parts: Energy[]) => total(name, `${plant} ${day}`, 'kWh', parts, ARTICLE);
      if (earlier) return own.length > 0 ? summed([earlier(plant), ...own]) : earlier(plant);
      return publishedCover(context, name, `backup_${side}_kwh`, plant, day) ?? summed(own);
    };
  return {
    ccr: quantity('CCR', 'bought', 'counted', before?.ccr),
    vcp: quantity('VCP', 'sold', 'registered', before?.vcp),
    sold: quantity('backup-sold', 'sold', 'counted', before?.sold),
  };
}

export function backupOn(
  context: BackupContext,
  day: Day,
  basis: Basis,
  plants: ReadonlySet<string>,
  counts = ({ cells }: Row<'backup_contracts'>) => plants.has(cells.seller),
): BackupDay {
  const counted = (added: boolean, before?: BackupDay) => {
    const eligible = eligibleBackup(context, day, basis, (row) => counts(row) && isAdded(row) === added, before);
    return isScarcityDay(context, day) ? dispatchBackup(context, day, basis, eligible, before) : eligible;
  };
  const registered = totalsOf(context, day, counted(false));
  const added = counted(true, registered);
  const backup = added.length > 0 ? totalsOf(context, day, added, registered) : registered;
  for (const seller of context.inputs.subjects('reference_energy').filter((plant) => plants.has(plant)))
    checkReferenceEnergy(context, seller, day, backup.vcp(seller));
  return backup;
}
