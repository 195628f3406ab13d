// One agent's month, by the formulas of a run. The published CERE stands for the rest of the market.
import { Context } from '../inputs/context.js';
import type { Inputs } from '../inputs/inputs.js';
import { agentOn } from '../inputs/ownership.js';
import type { InputRow } from '../inputs/rows.js';
import type { Rules, RunContext } from '../rule-book/rule-set.js';
import { plantDays, type PlantDayFigures } from '../settlement/settle-day.js';
import { checkRows, type Settlement } from '../settlement/settle.js';
import { backupOn } from '../topics/backup/backup-day.js';
import type { OpenLine } from '../topics/remuneration/formulas.js';
import { closedLine, openLines, type PlantClose } from '../topics/remuneration/monthly-close.js';
import { isScarcityDay } from '../topics/spot-price/scarcity.js';
import { type Day, daysOf, firstDayOf, type Month, rangeOf } from '../values/calendar/dates.js';
import { roundHalfUp } from '../values/decimal.js';
import { fact } from '../values/facts.js';
import type { FigureName } from '../values/figure-names.js';
import { algebra, AS_PUBLISHED, type Energy, MISSING, type Money, type Price, read, zero } from '../values/figure.js';
import { error, type Finding, warning } from '../values/findings.js';
import { backupToCount, ownPlants } from './own-plants.js';

export interface OwnMonth {
  cere: Price;
  plants: PlantClose[];
  plantDays: PlantDayFigures[];
  scarcityDays: Day[];
  findings: Finding[];
  used: InputRow[];
}

function publishedCere(context: RunContext, month: Month): Price {
  const row = context.find('published_figures', 'cere', firstDayOf(month));
  if (row) return { ...read('CERE', 'COP/kWh', row, row.cells.value), of: month, note: AS_PUBLISHED };
  context.findings.add(error('shadow-no-cere', { month }));
  return zero('CERE', month, 'COP/kWh', MISSING);
}

const charge = (name: FigureName, article: string, cere: Price, energy: Energy): Money => ({
  name,
  of: energy.of,
  unit: 'COP',
  value: roundHalfUp(cere.value.times(energy.value), 2),
  formula: fact('formula.rounded', { exact: algebra`CERE × ${energy.name}` }),
  article,
  inputs: [cere, energy],
});

/** From 2026 a plant is not charged on its share of the exports, which only the whole market's run can tell. */
function chargedEnergy({ plant, agent, g }: OpenLine, market?: Settlement): Energy {
  const line = market?.close?.plants.find((each) => each.plant === plant && each.agent === agent);
  const domestic = line?.vr.inputs?.find(({ name }) => name === 'domestic-G');
  return domestic ? { ...domestic, unit: 'kWh' } : g;
}

/** The other party to a backup contract need not be listed. */
function checkOwnRows(context: RunContext, month: Month, own: string[]): void {
  const { inputs, formulas, findings } = context;
  const trial = new Context(inputs, formulas);
  checkRows(trial, rangeOf(month));
  const ownContracts = inputs
    .all('backup_contracts')
    .filter(({ cells }) => own.includes(cells.seller) || own.includes(cells.buyer));
  for (const finding of trial.findings.all) {
    const { column, file, row } = finding.evidence;
    if (column !== 'seller' && column !== 'buyer') findings.add(finding);
    else if (!ownContracts.some(({ origin }) => origin.file === file && origin.row === row))
      findings.add({ ...finding, severity: 'warning' });
  }
}

/** Throws a `Refusal` that lists all that is missing or wrong. */
export function ownMonth(rules: Rules, month: Month, agent: string, inputs: Inputs, market?: Settlement): OwnMonth {
  const context = new Context(inputs, rules);
  const cere = publishedCere(context, month);
  const own = ownPlants(context, month, agent);
  checkOwnRows(context, month, own);
  const days = daysOf(month).flatMap((day) => {
    const contracts = new Set(backupToCount(inputs, agent, day));
    for (const { cells } of contracts)
      if ([cells.seller, cells.buyer].some((plant) => !own.includes(plant)) && !market)
        context.findings.add(warning('shadow-backup-of-others', { contract: cells.contract }));
    const backup = backupOn(context, day, 'monthly', new Set(own), (row) => contracts.has(row));
    const plants = own.filter((plant) => agentOn(inputs, plant, day) === agent);
    return plantDays(context, day, 'monthly', plants, backup);
  });
  const plants = openLines(context, month, own, days, agent).map((line) =>
    closedLine({
      ...line,
      vr: charge('VR', 'Documento 145, eq. 15', cere, chargedEnergy(line, market)),
      ddvCharge: charge('DDV-charge', 'Documento 145, eq. 7', cere, line.ddvv),
    }),
  );
  const scarcityDays = daysOf(month).filter((day) => isScarcityDay(context, day));
  for (const review of rules.reviews) review(context, { period: month, version: 'TXF' });
  return { cere, plants, plantDays: days, scarcityDays, findings: context.conclude(), used: context.used() };
}
