import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import { describeRules } from '../../core/rule-book/select.js';
import type { Adjustment } from '../../core/settlement/adjustment.js';
import type {
  DayResult,
  PlantDayResult,
  PlantResult,
  RetailerResult,
  RunResult,
  Totals,
} from '../../core/settlement/result.js';
import type { RunHeader, StoredRun } from '../../core/settlement/stored-run.js';
import { groupBy, sortedBy } from '../../core/values/collections.js';
import { asMoney, decimal, sum } from '../../core/values/decimal.js';
import { energy, left, money, paragraphs, price, right, textTable } from './table.js';

const sumOf = <Row>(rows: readonly Row[], field: (row: Row) => string): string =>
  asMoney(sum(rows.map((row) => decimal(field(row)))));

export const direction = (amount: string): string =>
  amount === '0.00' ? '' : amount.startsWith('-') ? 'pays' : 'receives';

function heading(result: RunResult & Partial<RunHeader>): string {
  const stored = result.run === undefined ? 'Calculated from files, not stored' : `Run ${result.run}`;
  return `Reliability charge, ${result.period}, ${result.version} (${describeRules(result)})\n${stored}. Input hash ${result.inputHash.slice(0, 16)}.`;
}

function monthTables(plants: PlantResult[], totals: Totals, retailers?: RetailerResult[]): string {
  const agents = sortedBy(
    groupBy(plants, (row) => row.agent),
    ([agent]) => agent,
  ).map(([agent, rows]) => ({
    agent,
    f: sumOf(rows, (row) => row.f),
  }));
  return paragraphs(
    textTable(plants, [
      left('Plant', (row) => row.plant),
      left('Agent', (row) => row.agent),
      right('VD, COP', (row) => money(row.vd)),
      right('VR, COP', (row) => money(row.vr)),
      right('DDV charge, COP', (row) => money(row.ddvCharge)),
      right('F, COP', (row) => money(row.f)),
    ]),
    textTable(agents, [
      left('Agent', (row) => row.agent),
      right('F, COP', (row) => money(row.f)),
      left('', (row) => direction(row.f)),
    ]),
    retailers &&
      textTable(retailers, [
        left('Retailer', (row) => row.retailer),
        right('RDV, kWh', (row) => energy(row.rdv)),
        right('Charge, COP', (row) => money(row.charge)),
      ]),
    `RRT ${money(totals.rrt)} COP   CERE ${price(totals.cere)} COP/kWh   DDVV ${energy(totals.ddvv)} kWh   Σ F${retailers ? ' − Σ charges' : ''} ${money(totals.f)} COP`,
    `Energy charged ${energy(sumOf(plants, (row) => row.g))} kWh, of which ${energy(sumOf(plants, (row) => row.estimated))} kWh are estimated`,
  );
}

const plantDayTable = (rows: PlantDayResult[]): string =>
  textTable(rows, [
    left('Date', (row) => row.date),
    left('Plant', (row) => row.plant),
    right('ODEFR, kWh', (row) => energy(row.odefr)),
    right('Available', (row) => energy(row.availability)),
    right('CCR', (row) => energy(row.ccr)),
    right('VCP', (row) => energy(row.vcp)),
    right('DDV', (row) => energy(row.ddv)),
    right('PCC', (row) => price(row.pcc)),
    right('RRID, COP', (row) => money(row.rrid)),
  ]);

const dayTable = (days: DayResult[]): string =>
  textTable(days, [
    left('Date', (day) => day.date),
    left('Scarcity', (day) => (day.scarcity ? 'yes' : 'no')),
    right('Highest spot price', (day) => price(day.highestSpotPrice)),
    right('ΔI_N', ({ deltaINational }) => (deltaINational ? price(deltaINational) : '')),
    right('FA', ({ fa }) => (fa ? price(fa) : '')),
    right('System RRID, COP', (day) => money(day.rrid)),
  ]);

function deviationsTable(deviations: RunResult['deviations']): string {
  const parties = sortedBy(
    groupBy(deviations, (row) => row.party),
    ([party]) => party,
  ).map(([party, rows]) => ({ party, amount: sumOf(rows, (row) => row.amount) }));
  return textTable(parties, [
    left('Party', (row) => row.party),
    right('Deviations, COP', (row) => money(row.amount)),
    left('', (row) => direction(row.amount)),
  ]);
}

type Difference = Omit<Adjustment['agents'][number], 'agent'>;

/** The parts of a change in a party's balance, and their net. */
export const differenceColumns = (rows: Difference[]) => [
  right<Difference>('F, COP', (row) => money(row.f)),
  right<Difference>('Deviations, COP', (row) => money(row.deviations)),
  ...(rows.some((row) => row.responseCharge)
    ? [right<Difference>('RDV charge, COP', (row) => money(row.responseCharge ?? '0'))]
    : []),
  right<Difference>('Difference, COP', (row) => money(row.difference)),
];

function adjustmentTables({ previousVersion, plants, agents, total }: Adjustment): string {
  return paragraphs(
    `Differences from ${previousVersion}, to pay or receive:`,
    textTable(plants, [
      left('Plant', (row) => row.plant),
      left('Agent', (row) => row.agent),
      right('F, COP', (row) => money(row.difference)),
    ]),
    textTable(agents, [
      left('Agent', (row) => row.agent),
      ...differenceColumns(agents),
      left('', (row) => direction(row.difference)),
    ]),
    `Σ differences ${money(total)} COP`,
  );
}

/** A month shows its days only on request. */
export function statementText(result: RunResult & Partial<StoredRun>, { withDays = false } = {}): string {
  const { plants, totals } = result;
  const detailed = withDays || !plants;
  return paragraphs(
    heading(result),
    result.findings.some(({ code }) => code === RECONSTRUCTED) &&
      'These rules are a reconstruction that no published figure has confirmed, and leave parts of the law out.',
    detailed && plantDayTable(result.plantDays),
    detailed && dayTable(result.days),
    plants && totals && monthTables(plants, totals, result.retailers),
    result.deviations.length > 0 && deviationsTable(result.deviations),
    result.adjustment && adjustmentTables(result.adjustment),
  );
}
