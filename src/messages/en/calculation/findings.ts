// What a run says of its own figures. A message that a release stored cannot change: see `restoredFinding`.
import type { UnusedTable } from '../../../core/rule-book/rule-set.js';
import type { Day, Month } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';

/** What is ignored of the tables that count in some other way. */
const PARTLY: Partial<Record<UnusedTable, string>> = {
  daily_cover: 'does not use their DDV',
  oef_sales: 'does not count them in RRID',
};

const verifiesZero = ({ frontier, date, cause }: { frontier: string; date: Day; cause: Said }) =>
  `DDV frontier ${frontier} verifies zero on ${date}: ${cause}.`;

export const findings = {
  'rules-reconstructed': ({ rules }: { rules: string }) =>
    `The algebra of ${rules} is Firme's reconstruction of a text whose equations were missing, and no published figure has confirmed it. Not implemented: annex 7's sections 11 and 12, which true each plant up to its own scarcity price; the indexation of auction prices; and interest on adjustments.`,
  'own-scarcity-prices': ({ from, to }: { from: Month; to: Month }) =>
    `From ${from} to ${to}, Resolución 101 066 made each obligation fall due above its own scarcity price. Firme lacks its equations, and takes one activation price for all.`,
  'table-ignored': ({ table, rules }: { table: UnusedTable; rules: string }) =>
    `${table}.csv has rows for this period, and ${rules} ${PARTLY[table] ?? 'does not use them'}.`,

  'stale-rate': ({ table, from, monthEnd }: { table: string; from: Day; monthEnd: Day }) =>
    `The TRM of ${from} stands for that of ${monthEnd}, but a rate holds over only from a Saturday, a Sunday or a holiday. Import the TRM of ${monthEnd} into ${table}.`,
  'own-day-rate': ({ date, monthEnd, previousEnd }: { date: Day; monthEnd: Day; previousEnd: Day }) =>
    `${date} is priced at its own day's TRM. Import into exchange_rates the TRM of ${monthEnd} (or, until that is known, ${previousEnd}).`,
  'price-not-converted': ({ dates, previousEnd }: { dates: string; previousEnd?: Day }) =>
    `Published prices stand as they are, and not at the run's rate. Import into exchange_rates the TRM of ${dates}${previousEnd ? ` (or, until that is known, ${previousEnd})` : ''}.`,
  'spot-price-differs': ({ date, hour, given, own }: { date: Day; hour: number; given: string; own: string }) =>
    `The imported spot price of ${date} is used, but differs from MPO + ΔI: ${given} against ${own} in hour ${hour}.`,
  'no-scarcity-price': ({ dates }: { dates: string }) =>
    `scarcity_prices.csv has no scarcity_price for ${dates}, so deviations are settled at the activation price.`,
  'published-cover-on-scarcity-day': ({ date }: { date: Day }) =>
    `${date} is a scarcity day, and published backup and DDV totals stand for the dispatched and verified quantities.`,

  'plant-left-out': ({ plant, month }: { plant: string; month: Month }) =>
    `Plant ${plant} is centrally dispatched, but has no obligation or generation in ${month} and is left out.`,
  'unlisted-plants': ({ date, codes }: { date: Day; codes: string }) =>
    `The ideal generation of ${codes} is left out of the deviations of ${date}: the list of plants lacks them.`,
  'possible-plant-resource': ({ resource, agent, plants }: { resource: string; agent: string; plants: string }) =>
    `${resource} is centrally dispatched, and has availability but no obligation, while its agent ${agent} is short of cover at ${plants}. If it is a part of such a plant, list it in plant_resources.csv.`,
  'estimated-generation': ({
    plant,
    frontiers,
    dates,
    kwh,
  }: {
    plant: string;
    frontiers: string;
    dates: string;
    kwh: string;
  }) => `${kwh} kWh of the generation of plant ${plant} are estimated: ${frontiers} lacked readings on ${dates}.`,
  'above-reference-energy': ({
    plant,
    date,
    sold,
    reference,
  }: {
    plant: string;
    date: Day;
    sold: string;
    reference: string;
  }) => `Plant ${plant} sold ${sold} kWh of backup for ${date}, above its reference energy of ${reference}.`,
  'backup-registered-late': ({
    contract,
    registeredOn,
    dates,
  }: {
    contract: string;
    plant: string;
    seller: string;
    registeredOn: string;
    dates: string;
  }) => `Backup contract ${contract} was registered on ${registeredOn}, and is not in force on ${dates}.`,

  'ddv-outside-run': ({ plant, month }: { plant: string; month: Month }) =>
    `Plant ${plant} has DDV in ${month}, but no obligation or generation, so it pays no DDV charge.`,
  'ddv-no-frontiers': ({ contract }: { contract: string; plant: string; retailer: string }) =>
    `DDV contract ${contract} has no frontier, and counts all the same.`,
  'ddv-registered-late': ({
    contract,
    registeredOn,
    dates,
  }: {
    contract: string;
    plant: string;
    retailer: string;
    registeredOn: Day;
    dates: string;
  }) => `DDV contract ${contract} was registered on ${registeredOn}, and counts for nothing on ${dates}.`,
  'ddv-contract-cancelled': ({
    contract,
    cancelledOn,
    dates,
  }: {
    contract: string;
    plant: string;
    retailer: string;
    cancelledOn: Day;
    dates: string;
  }) =>
    `DDV contract ${contract} was cancelled on ${cancelledOn}, with effect from its registration, and counts for nothing on ${dates}.`,
  'ddv-contract-reduced': ({
    contract,
    frontier,
    withdrawnOn,
    dates,
  }: {
    contract: string;
    plant: string;
    retailer: string;
    frontier: string;
    withdrawnOn: Day;
    dates: string;
  }) => `DDV contract ${contract} lacks the part of frontier ${frontier}, withdrawn on ${withdrawnOn}, on ${dates}.`,
  'ddv-reading-not-sent': verifiesZero,
  'ddv-no-history': verifiesZero,
  'ddv-no-baseline': verifiesZero,
  'ddv-frontier-withdrawn': verifiesZero,
  'ddv-penalty': ({
    plant,
    contract,
    from,
    dates,
    reason,
  }: {
    plant: string;
    contract: string;
    from: Day;
    dates: string;
    reason?: string;
  }) =>
    `Plant ${plant} earns nothing for the energy that DDV contract ${contract} backed on ${dates}: it is penalised for the shortfall of ${from}${reason ? ` (${reason})` : ''}.`,
  'generation-test-failed': ({
    plant,
    contract,
    date,
    kwh,
  }: {
    plant: string;
    contract: string;
    date: Day;
    kwh: string;
  }) =>
    `The generation test of plant ${plant} on ${date} ends no penalty of contract ${contract}: the plant did not generate ${kwh} kWh in each of four consecutive hours.`,
  'own-scarcity-prices.days': ({ dates }: { dates: string }) =>
    `On ${dates} the spot price rose above the middle of the three scarcity prices. Obligations with that price fell due, so XM's RRID and deviations may differ from these.`,
  'unlisted-plants.of-month': ({ codes }: { codes: string }) =>
    `The generation of ${codes} is left out of the month: the list of plants lacks them. Add any that is a plant to plants.csv.`,
} satisfies Messages;
