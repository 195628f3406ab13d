import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import type { Balance } from '../../core/settlement/balances.js';
import type { FrontierDayResult } from '../../core/settlement/result.js';
import type { RunHeader, StoredRun } from '../../core/settlement/stored-run.js';
import { DEMAND } from '../../core/topics/deviations/payments.js';
import { groupBy, present, sortedBy } from '../../core/values/collections.js';
import { asQuantity, decimal, sum } from '../../core/values/decimal.js';
import type { Finding } from '../../core/values/findings.js';
import type { Say } from '../../messages/speaker.js';
import { TABLE_KEYS } from './choices.js';
import type { Wording } from './language.js';
import type { Statement } from './statement.js';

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

const ofFrontier = (say: Say): Column<Omit<FrontierDayResult, 'date'>>[] => [
  [say('statement.frontier'), 'text', (row) => row.frontier],
  [say('statement.contract'), 'text', (row) => row.contract],
  [say('statement.plant'), 'text', (row) => row.plant],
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
  return tableOf(say('statement.ddv-frontiers'), rows, ofFrontier(say));
}

const SAY_WHY = /^(adjustment-|ddv-penalty|ddv-contract-|generation-test-|(ddv|backup)-registered-late)/;

/** The findings that say why money moved, in the statement's language. */
export const reasonsOf = ({ run }: Statement, { say }: Wording): string[] =>
  run.findings.filter(({ code }) => SAY_WHY.test(code)).map(({ fact }) => say(fact));

export const partyName = (party: string, { say }: Pick<Wording, 'say'>): string =>
  party === DEMAND ? say('statement.demand') : party;

type Tabled = Omit<StoredRun, keyof RunHeader>;

export function tablesOf(
  { run, balances }: { run: Tabled; balances: Balance[] },
  { say }: Wording,
): Record<(typeof TABLE_KEYS)[number], Table> {
  const direction = (amount: string) =>
    amount === '0.00' ? '' : say(amount.startsWith('-') ? 'statement.pays' : 'statement.receives');
  const date: Column<{ date: string }> = [say('statement.date'), 'date', (row) => row.date];
  const plant: Column<{ plant: string; agent: string }>[] = [
    [say('statement.plant'), 'text', (row) => row.plant],
    [say('statement.agent'), 'text', (row) => row.agent],
  ];
  type Parts = Pick<Balance, 'f' | 'deviations' | 'responseCharge'>;
  const charges: Column<Parts> = [say('statement.response-charge'), 'COP', (row) => row.responseCharge];
  const parts = (rows: Parts[] = []): Column<Parts>[] => [
    ['F', 'COP', (row) => row.f],
    [say('statement.deviations'), 'COP', (row) => row.deviations],
    ...(rows.some((row) => row.responseCharge) ? [charges] : []),
  ];
  return {
    balances: tableOf(
      say('statement.balances'),
      balances.filter(({ net }) => run.plants ?? net !== '0.00'),
      [
        [say('statement.agent'), 'text', (row) => partyName(row.party, { say })],
        [say('statement.result'), 'text', (row) => direction(row.net)],
        [say('statement.net'), 'COP', (row) => row.net],
        ...parts(balances),
      ],
    ),
    adjustment: tableOf(
      say('statement.adjustment', { previous: run.adjustment?.previousVersion ?? '' }),
      run.adjustment?.agents ?? [],
      [
        [say('statement.agent'), 'text', (row) => partyName(row.agent, { say })],
        [say('statement.result'), 'text', (row) => direction(row.difference)],
        [say('statement.difference'), 'COP', (row) => row.difference],
        ...parts(run.adjustment?.agents),
      ],
    ),
    plants: tableOf(say('statement.plants'), run.plants ?? [], [
      ...plant,
      ['VD', 'COP', (row) => row.vd],
      ['VR', 'COP', (row) => row.vr],
      [say('statement.ddv-charge'), 'COP', (row) => row.ddvCharge],
      ['F', 'COP', (row) => row.f],
      [say('statement.energy'), 'kWh', (row) => row.g],
      [say('statement.estimated'), 'kWh', (row) => row.estimated],
    ]),
    days: tableOf(say('statement.days'), run.days, [
      date,
      [say('statement.scarcity'), 'text', (row) => say(row.scarcity ? 'statement.yes' : 'statement.no')],
      [say('statement.highest-spot-price'), 'COP/kWh', (row) => row.highestSpotPrice],
      [say('statement.activation-price'), 'COP/kWh', (row) => row.activationPrice],
      ['ΔI', 'COP/kWh', (row) => row.deltaINational],
      ['FA', 'ratio', (row) => row.fa],
      [say('statement.system-rrid'), 'COP', (row) => row.rrid],
    ]),
    plantDays: tableOf(say('statement.plant-days'), run.plantDays, [
      date,
      ...plant,
      ['ODEFR', 'kWh', (row) => row.odefr],
      [say('statement.availability'), 'kWh', (row) => row.availability],
      ...(['ccr', 'vcp', 'ddv', 'ddvv', 'oefv'] as const).map((name): Column<Record<typeof name, string>> => [
        name.toUpperCase(),
        'kWh',
        (row) => row[name],
      ]),
      ['PCC', 'COP/kWh', (row) => row.pcc],
      ['RRID', 'COP', (row) => row.rrid],
    ]),
    deviations: tableOf(say('statement.deviations'), run.deviations, [
      date,
      [say('statement.agent'), 'text', (row) => partyName(row.party, { say })],
      [say('statement.amount'), 'COP', (row) => row.amount],
    ]),
    ddvFrontiers: tableOf(say('statement.ddv-frontiers'), run.ddvFrontiers, [date, ...ofFrontier(say)]),
    retailers: tableOf(say('statement.retailers'), run.retailers ?? [], [
      [say('statement.retailer'), 'text', (row) => row.retailer],
      ['RDV', 'kWh', (row) => row.rdv],
      [say('statement.response-charge'), 'COP', (row) => row.charge],
    ]),
    demandResponse: tableOf(say('statement.demand-response'), run.demandResponse ?? [], [
      date,
      [say('statement.retailer'), 'text', (row) => row.retailer],
      ['RDV', 'kWh', (row) => row.rdv],
    ]),
    findings: tableOf(say('statement.findings'), run.findings, [
      [say('statement.severity'), 'text', (row) => say(`statement.${row.severity}`)],
      [say('statement.code'), 'text', (row) => row.code],
      [say('statement.message'), 'text', (row) => say(row.fact)],
    ]),
  };
}

/** What each export names itself by. A CSV file has these as its last columns, so a new one goes at the end. */
export const identityOf = ({ run }: Statement, { say }: Wording): [string, string][] => [
  [say('statement.period'), run.period],
  [say('statement.version'), run.version],
  [say('statement.rules'), run.rules],
  [say('statement.input-hash'), run.inputHash],
  [say('statement.revision'), String(run.revision)],
];

/** A retailer with no plant has only its demand response or its frontiers. */
export function mainTableOf({ run }: Statement): (typeof TABLE_KEYS)[number] {
  const ofPlants = run.plants ? 'plants' : 'plantDays';
  if (run.plantDays.length + (run.plants?.length ?? 0) > 0) return ofPlants;
  return (['retailers', 'demandResponse', 'ddvFrontiers'] as const).find((key) => run[key]?.length) ?? ofPlants;
}

/** What a reader must know before relying on any figure. */
export const caveatOf = (findings: Finding[], { say }: Wording): string | undefined =>
  findings.filter(({ code }) => code === RECONSTRUCTED).map(({ fact }) => say(fact))[0];

/** Whether a later version stands over it, and when it is due. */
export const standingNotesOf = ({ supersededBy, dueOn }: Statement, { say }: Pick<Wording, 'say'>): string[] =>
  [supersededBy && say('statement.superseded', supersededBy), dueOn && say('statement.due', { dueOn })].filter(
    (note): note is string => Boolean(note),
  );
