// Rows that count for nothing, and runs that may be of only part of the market.
import type { TableName } from '../../../core/inputs/tables.js';
import type { Month } from '../../../core/values/calendar/dates.js';
import type { Messages, Reader, Said } from '../../catalogue.js';
import { place } from '../rows.js';
import { counted } from '../values.js';

const AWARDS = 'daily_obligations replaces it. Change energy_kwh or price_cop_per_kwh there instead';

const OVERRIDDEN: Partial<Record<TableName, string>> = {
  backup_contracts:
    'the totals in daily_cover replace it. To count it on top of them, give it a column "added" with yes',
  ddv_contracts:
    'the totals in daily_cover replace its contracted energy. Change ddv_contracted_kwh and ddv_verified_kwh there instead',
};

const UNREAD: Partial<Record<TableName, string>> = {
  availability: 'Availability counts only for a plant that has an obligation or sells backup',
  generation:
    "Generation counts only in a month, and for a plant that is centrally dispatched. Another's is in spot_sales, and RRID depends on availability",
  spot_sales: 'Spot sales count only in a month, and for a plant that is not centrally dispatched',
  ideal_generation: 'Ideal generation counts only on a scarcity day, or a day with offers',
  demand: 'Beside published obligations, demand counts only on a scarcity day. Change daily_obligations instead',
  capacities: 'Capacity counts only under the rules of 2006. Change availability instead',
  backup_contracts: 'A contract counts only if its seller or its buyer is in the run',
  readings: "Readings count on a DDV contract's activated days, and for a plant with no row in generation",
};

const orShadow = ({ atTerminal }: Reader): string =>
  atTerminal ? ' "firme shadow" gives one agent its F, from the published CERE.' : '';

export const whatIfs = {
  'idle-rows': ({
    file,
    row,
    key,
    rows,
    cause,
  }: {
    file: string;
    row: number;
    table: TableName;
    key: Said;
    rows: number;
    cause: Said;
  }) => `${place({ file, row })} (${key})${rows > 1 ? `, and ${rows - 1} more like it` : ''}: ${cause}`,
  'idle.overridden': ({ table, dates }: { table: TableName; dates: string }) =>
    `on ${dates}, ${OVERRIDDEN[table] ?? AWARDS}.`,
  'idle.other-period': ({ period }: { period: string }) =>
    `it is not used, since it is not of ${period}. Change its dates.`,
  'idle.unread': ({ table }: { table: TableName }) =>
    `it is not used. ${UNREAD[table] ?? "A figure's explanation shows the rows that it comes from"}.`,

  'partial-market': ({ kwh, demand }: { kwh: string; demand: string }, reader: Reader) =>
    `The month's plants are charged on ${kwh} kWh, against a demand of ${demand}. If these are not all the market's plants, CERE, VR and F are wrong.${orShadow(reader)}`,
  'partial-market.one-agent': ({ agent }: { agent: string }, reader: Reader) =>
    `Every plant is of ${agent}, so its F adds up to zero.${orShadow(reader)}`,
  'cere-differs': ({ cere, published }: { cere: string; published: string }, reader: Reader) =>
    `This run's CERE is ${cere} COP/kWh, and XM's is ${published}. Some plants or spot sales may be missing.${orShadow(reader)}`,
  'suspicion.ideal': ({ kwh, available }: { kwh: string; available: string }) =>
    `its ideal generation of ${kwh} kWh is above its availability of ${available}. If one was changed, change the other too`,
  'shadow-no-cere': ({ month }: { month: Month }) =>
    `There is no published CERE for ${month}. Fetch the month, or give a file published_figures.csv with the columns figure,date,value and the row cere,${month}-01,<COP/kWh>.`,
  'shadow-no-rows': ({ agent, month }: { agent: string; month: Month }) =>
    `No plant of ${agent} has an obligation, generation or spot sales in ${month}.`,
  'shadow-no-obligation': ({ plant, month }: { plant: string; month: Month }) =>
    `${plant} has no obligation in ${month}, so it earns nothing. If it has one, give it in daily_obligations.`,
  'shadow-no-deviations': ({ days }: { days: number }) =>
    `The deviations of ${counted(days, 'scarcity day')} are left out: they need the whole market's rows. They are invoiced besides F.`,
  'shadow-computed-obligations':
    "Daily obligations were computed from the awards, without the other agents' DDV, so VD is approximate. Give XM's in daily_obligations.",
  'shadow-exports':
    "Under these rules a plant is not charged on its share of the exports. That needs the whole market's rows, so VR is here on all its generation, and too high by that share.",
  'shadow-no-cover':
    "The files have no backup and no DDV, so VD counts none. If there was any, give XM's totals in daily_cover.",
  'shadow-no-spot-sales': ({ plant }: { plant: string }) =>
    `${plant} is not centrally dispatched and has no rows in spot_sales, so its VR is zero.`,
  'shadow-backup-of-others': ({ contract }: { contract: string }) =>
    `What backup contract ${contract} is worth depends on the other plant's availability, obligation, ideal generation and other contracts. If you lack them, give XM's totals in daily_cover.`,
  'shadow-no-verified-ddv':
    'daily_cover has contracted DDV with no ddv_verified_kwh. The DDV charge takes all of it as verified on a scarcity day, and none on any other.',
} satisfies Messages;
