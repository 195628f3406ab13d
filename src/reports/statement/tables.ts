import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import type { Balance } from '../../core/settlement/balances.js';
import type { FrontierDayResult } from '../../core/settlement/result.js';
import { DEMAND } from '../../core/topics/deviations/payments.js';
import { groupBy, present, sortedBy } from '../../core/values/collections.js';
import { asQuantity, decimal, sum } from '../../core/values/decimal.js';
import type { Finding } from '../../core/values/findings.js';
import type { Wording } from './language.js';
import type { Statement } from './statement.js';

export const TABLE_KEYS = [
  'balances',
  'adjustment',
  'plants',
  'days',
  'plantDays',
  'deviations',
  'ddvFrontiers',
  'findings',
  'retailers',
  'demandResponse',
] as const;

export const DECIMALS = { COP: 2, kWh: 2, 'COP/kWh': 5, ratio: 5 };
export type Kind = keyof typeof DECIMALS | 'text' | 'date';

/** Cells are canonical text, which each format writes in its own way. */
export interface Table {
  title: string;
  columns: { title: string; kind: Kind }[];
  rows: string[][];
}

export type Column<Row> = [title: string, kind: Kind, cell: (row: Row) => string | undefined];

export const tableOf = <Row>(title: string, rows: readonly Row[], columns: Column<Row>[]): Table => ({
  title,
  columns: columns.map(([name, kind]) => ({
    title: kind.includes('COP') || kind === 'kWh' ? `${name} (${kind})` : name,
    kind,
  })),
  rows: rows.map((row) => columns.map(([, , cell]) => cell(row) ?? '')),
});

const ofFrontier = (say: Wording['say']): Column<Omit<FrontierDayResult, 'date'>>[] => [
  [say('frontier'), 'text', (row) => row.frontier],
  [say('contract'), 'text', (row) => row.contract],
  [say('plant'), 'text', (row) => row.plant],
  ['DDVV', 'kWh', (row) => row.ddvv],
];

/** Each frontier's verified energy over the whole period. */
export function frontierTotalsOf({ run }: Statement, { say }: Wording): Table {
  const groups = sortedBy(
    groupBy(run.ddvFrontiers, ({ frontier, contract }) => `${frontier}\t${contract}`),
    ([key]) => key,
  );
  const rows = groups.map(([, days]) => ({
    ...present(days[0]),
    ddvv: asQuantity(sum(days.map(({ ddvv }) => decimal(ddvv)))),
  }));
  return tableOf(say('ddvFrontiers'), rows, ofFrontier(say));
}

const SAY_WHY = /^(adjustment-|ddv-penalty|ddv-contract-|generation-test-|(ddv|backup)-registered-late)/;

/** The findings that say why money moved, in the statement's language. */
export const reasonsOf = ({ run }: Statement, { finding }: Wording): string[] =>
  run.findings.filter(({ code }) => SAY_WHY.test(code)).map(finding);

export const partyName = (party: string, { say }: Pick<Wording, 'say'>): string =>
  party === DEMAND ? say('demand') : party;

export function tablesOf(
  { run, balances }: Statement,
  { say, finding }: Wording,
): Record<(typeof TABLE_KEYS)[number], Table> {
  const direction = (amount: string) => (amount === '0.00' ? '' : say(amount.startsWith('-') ? 'pays' : 'receives'));
  const date: Column<{ date: string }> = [say('date'), 'date', (row) => row.date];
  const plant: Column<{ plant: string; agent: string }>[] = [
    [say('plant'), 'text', (row) => row.plant],
    [say('agent'), 'text', (row) => row.agent],
  ];
  type Parts = Pick<Balance, 'f' | 'deviations' | 'responseCharge'>;
  const charges: Column<Parts> = [say('responseCharge'), 'COP', (row) => row.responseCharge];
  const parts = (rows: Parts[] = []): Column<Parts>[] => [
    ['F', 'COP', (row) => row.f],
    [say('deviations'), 'COP', (row) => row.deviations],
    ...(rows.some((row) => row.responseCharge) ? [charges] : []),
  ];
  return {
    balances: tableOf(
      say('balances'),
      balances.filter(({ net }) => run.plants ?? net !== '0.00'),
      [
        [say('agent'), 'text', (row) => partyName(row.party, { say })],
        [say('result'), 'text', (row) => direction(row.net)],
        [say('net'), 'COP', (row) => row.net],
        ...parts(balances),
      ],
    ),
    adjustment: tableOf(`${say('adjustment')} ${run.adjustment?.previousVersion ?? ''}`, run.adjustment?.agents ?? [], [
      [say('agent'), 'text', (row) => partyName(row.agent, { say })],
      [say('result'), 'text', (row) => direction(row.difference)],
      [say('difference'), 'COP', (row) => row.difference],
      ...parts(run.adjustment?.agents),
    ]),
    plants: tableOf(say('plants'), run.plants ?? [], [
      ...plant,
      ['VD', 'COP', (row) => row.vd],
      ['VR', 'COP', (row) => row.vr],
      [say('ddvCharge'), 'COP', (row) => row.ddvCharge],
      ['F', 'COP', (row) => row.f],
      [say('energy'), 'kWh', (row) => row.g],
      [say('estimated'), 'kWh', (row) => row.estimated],
    ]),
    days: tableOf(say('days'), run.days, [
      date,
      [say('scarcity'), 'text', (row) => say(row.scarcity ? 'yes' : 'no')],
      [say('highestSpotPrice'), 'COP/kWh', (row) => row.highestSpotPrice],
      [say('activationPrice'), 'COP/kWh', (row) => row.activationPrice],
      ['ΔI', 'COP/kWh', (row) => row.deltaINational],
      ['FA', 'ratio', (row) => row.fa],
      [say('systemRrid'), 'COP', (row) => row.rrid],
    ]),
    plantDays: tableOf(say('plantDays'), run.plantDays, [
      date,
      ...plant,
      ['ODEFR', 'kWh', (row) => row.odefr],
      [say('availability'), 'kWh', (row) => row.availability],
      ...(['ccr', 'vcp', 'ddv', 'ddvv', 'oefv'] as const).map((name): Column<Record<typeof name, string>> => [
        name.toUpperCase(),
        'kWh',
        (row) => row[name],
      ]),
      ['PCC', 'COP/kWh', (row) => row.pcc],
      ['RRID', 'COP', (row) => row.rrid],
    ]),
    deviations: tableOf(say('deviations'), run.deviations, [
      date,
      [say('agent'), 'text', (row) => partyName(row.party, { say })],
      [say('amount'), 'COP', (row) => row.amount],
    ]),
    ddvFrontiers: tableOf(say('ddvFrontiers'), run.ddvFrontiers, [date, ...ofFrontier(say)]),
    retailers: tableOf(say('retailers'), run.retailers ?? [], [
      [say('retailer'), 'text', (row) => row.retailer],
      ['RDV', 'kWh', (row) => row.rdv],
      [say('responseCharge'), 'COP', (row) => row.charge],
    ]),
    demandResponse: tableOf(say('demandResponse'), run.demandResponse ?? [], [
      date,
      [say('retailer'), 'text', (row) => row.retailer],
      ['RDV', 'kWh', (row) => row.rdv],
    ]),
    findings: tableOf(say('findings'), run.findings, [
      [say('severity'), 'text', (row) => say(row.severity)],
      [say('code'), 'text', (row) => row.code],
      [say('message'), 'text', finding],
    ]),
  };
}

/** What each export names itself by. A CSV file has these as its last columns, so a new one goes at the end. */
export const identityOf = ({ run }: Statement, { say }: Wording): [string, string][] =>
  (['period', 'version', 'rules', 'inputHash', 'revision'] as const).map((field) => [say(field), String(run[field])]);

/** A retailer with no plant has only its demand response or its frontiers. */
export function mainTableOf({ run }: Statement): (typeof TABLE_KEYS)[number] {
  const ofPlants = run.plants ? 'plants' : 'plantDays';
  if (run.plantDays.length + (run.plants?.length ?? 0) > 0) return ofPlants;
  return (['retailers', 'demandResponse', 'ddvFrontiers'] as const).find((key) => run[key]?.length) ?? ofPlants;
}

/** What a reader must know before relying on any figure. */
export const caveatOf = (findings: Finding[], { finding }: Wording): string | undefined =>
  findings.filter(({ code }) => code === RECONSTRUCTED).map(finding)[0];
