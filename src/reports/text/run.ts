import type { AdjustmentPreview } from '../../core/audit/preview.js';
import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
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
import { type Fact, fact } from '../../core/values/facts.js';
import type { Say } from '../../messages/speaker.js';
import { cellsIn } from './cells.js';
import { left, paragraphs, right, textTable } from './table.js';

const sumOf = <Row>(rows: readonly Row[], field: (row: Row) => string): string =>
  asMoney(sum(rows.map((row) => decimal(field(row)))));

const direction = (amount: string, say: Say): string =>
  amount === '0.00' ? '' : say(amount.startsWith('-') ? 'cell.pays' : 'cell.receives');

const heading = ({ run, period, version, rules, revision, inputHash }: RunResult & Partial<RunHeader>, say: Say) =>
  say('printed.run.heading', { run, period, version, rules, revision, hash: inputHash.slice(0, 16) });

export function plantTable(plants: PlantResult[], say: Say): string {
  const { money } = cellsIn(say);
  return textTable(plants, [
    left(say('column.plant'), (row) => row.plant),
    left(say('column.agent'), (row) => row.agent),
    right('VD, COP', (row) => money(row.vd)),
    right('VR, COP', (row) => money(row.vr)),
    right(say('column.ddv-charge-cop'), (row) => money(row.ddvCharge)),
    right('F, COP', (row) => money(row.f)),
  ]);
}

function monthTables(plants: PlantResult[], totals: Totals, retailers: RetailerResult[] | undefined, say: Say): string {
  const { money, energy } = cellsIn(say);
  const agents = sortedBy(
    groupBy(plants, (row) => row.agent),
    ([agent]) => agent,
  ).map(([agent, rows]) => ({
    agent,
    f: sumOf(rows, (row) => row.f),
  }));
  return paragraphs(
    plantTable(plants, say),
    textTable(agents, [
      left(say('column.agent'), (row) => row.agent),
      right('F, COP', (row) => money(row.f)),
      left('', (row) => direction(row.f, say)),
    ]),
    retailers &&
      textTable(retailers, [
        left(say('column.retailer'), (row) => row.retailer),
        right('RDV, kWh', (row) => energy(row.rdv)),
        right(say('column.charge-cop'), (row) => money(row.charge)),
      ]),
    say('printed.run.totals', { ...totals, hasCharges: Boolean(retailers) }),
    say('printed.run.energy', {
      charged: sumOf(plants, (row) => row.g),
      estimated: sumOf(plants, (row) => row.estimated),
    }),
  );
}

export function plantDayTable(rows: PlantDayResult[], say: Say): string {
  const { day, money, energy, price } = cellsIn(say);
  return textTable(rows, [
    left(say('column.date'), (row) => day(row.date)),
    left(say('column.plant'), (row) => row.plant),
    right('ODEFR, kWh', (row) => energy(row.odefr)),
    right(say('column.available'), (row) => energy(row.availability)),
    right('CCR', (row) => energy(row.ccr)),
    right('VCP', (row) => energy(row.vcp)),
    right('DDV', (row) => energy(row.ddv)),
    right('PCC', (row) => price(row.pcc)),
    right('RRID, COP', (row) => money(row.rrid)),
  ]);
}

function dayTable(days: DayResult[], say: Say): string {
  const { day, money, price } = cellsIn(say);
  return textTable(days, [
    left(say('column.date'), ({ date }) => day(date)),
    left(say('column.scarcity'), ({ scarcity }) => say(scarcity ? 'cell.yes' : 'cell.no')),
    right(say('column.highest-spot-price'), (row) => price(row.highestSpotPrice)),
    right('ΔI_N', ({ deltaINational }) => price(deltaINational)),
    right('FA', ({ fa }) => price(fa)),
    right(say('column.system-rrid-cop'), ({ rrid }) => money(rrid)),
  ]);
}

export function deviationsTable(deviations: RunResult['deviations'], say: Say): string {
  const { money, word } = cellsIn(say);
  const parties = sortedBy(
    groupBy(deviations, (row) => row.party),
    ([party]) => party,
  ).map(([party, rows]) => ({ party, amount: sumOf(rows, (row) => row.amount) }));
  return textTable(parties, [
    left(say('column.party'), (row) => word('party', row.party)),
    right(say('column.deviations-cop'), (row) => money(row.amount)),
    left('', (row) => direction(row.amount, say)),
  ]);
}

type Difference = Omit<Adjustment['agents'][number], 'agent'>;

/** The parts of a change in a party's balance, and their net. */
export function differenceColumns(rows: Difference[], say: Say) {
  const { money } = cellsIn(say);
  return [
    right<Difference>('F, COP', (row) => money(row.f)),
    right<Difference>(say('column.deviations-cop'), (row) => money(row.deviations)),
    ...(rows.some((row) => row.responseCharge)
      ? [right<Difference>(say('column.rdv-charge-cop'), (row) => money(row.responseCharge ?? '0'))]
      : []),
    right<Difference>(say('column.difference-cop'), (row) => money(row.difference)),
  ];
}

function adjustmentTables({ previousVersion, plants, agents, total }: Adjustment, say: Say): string {
  const { money, word } = cellsIn(say);
  return paragraphs(
    say('printed.run.differences', { previousVersion }),
    textTable(plants, [
      left(say('column.plant'), (row) => row.plant),
      left(say('column.agent'), (row) => row.agent),
      right('F, COP', (row) => money(row.difference)),
    ]),
    textTable(agents, [
      left(say('column.agent'), (row) => word('party', row.agent)),
      ...differenceColumns(agents, say),
      left('', (row) => direction(row.difference, say)),
    ]),
    say('printed.run.sum-of-differences', { total }),
  );
}

/** A month shows its days only on request. */
export function statementText(result: RunResult & Partial<StoredRun>, say: Say, { withDays = false } = {}): string {
  const { plants, totals } = result;
  const detailed = withDays || !plants;
  return paragraphs(
    heading(result, say),
    result.findings.some(({ code }) => code === RECONSTRUCTED) && say('printed.run.reconstructed'),
    detailed && plantDayTable(result.plantDays, say),
    detailed && dayTable(result.days, say),
    plants && totals && monthTables(plants, totals, result.retailers, say),
    result.deviations.length > 0 && deviationsTable(result.deviations, say),
    result.adjustment && adjustmentTables(result.adjustment, say),
  );
}

export const runNamed = ({ period, version, run }: Pick<RunHeader, 'run' | 'period' | 'version'>): Fact =>
  fact('printed.run.named', { period, version, run });

export function adjustmentPreviewText(preview: AdjustmentPreview, say: Say): string {
  const { period, version, previousVersion, batch, grave } = preview;
  if (!preview.due) return say('nothing-to-adjust', { version: previousVersion });
  return paragraphs(
    say('printed.adjustment.preview', { period, version, batch, ...preview.remuneration }),
    adjustmentTables(preview, say),
    preview.causes.map((cause) => say(cause.fact)).join('\n'),
    say('printed.adjustment.to-publish', { period, batch, grave }),
  );
}
