// Which plants and backup contracts one agent's figures depend on.
import { Context } from '../inputs/context.js';
import type { Inputs } from '../inputs/inputs.js';
import { agentOn, agentsIn } from '../inputs/ownership.js';
import type { Row } from '../inputs/rows.js';
import type { RunContext } from '../rule-book/rule-set.js';
import { plantsInRun } from '../settlement/run-plants.js';
import { isAdded } from '../topics/backup/eligibility.js';
import { awardsOf } from '../topics/obligations/monthly.js';
import { reportGapsInObligations } from '../topics/plants/series-gaps.js';
import { covers, type Day, daysOf, type Month, rangeOf } from '../values/calendar/dates.js';
import { distinct, tiedTo } from '../values/collections.js';
import { refuse, warning } from '../values/findings.js';

/** A published obligation on some days and on no others is a hole, and not a plant with none. */
function checkObligations(context: RunContext, plant: string, month: Month, days: Day[]): void {
  if (awardsOf(context, plant, month).length > 0) return;
  const { inputs } = context;
  const absent = days.filter((day) => !inputs.get('daily_obligations', plant, day));
  const isOwed = (day: Day) =>
    inputs.get('unpriced_obligations', plant, day) !== undefined ||
    reportGapsInObligations(new Context(inputs, {}), day, []).includes(plant);
  if (absent.length < days.length || absent.some(isOwed))
    for (const day of absent) context.missing('daily_obligations', plant, day);
  else if (inputs.get('plants', plant)?.cells.dispatch === 'central' && !inputs.get('plant_resources', plant))
    context.findings.add(warning('shadow-no-obligation', { plant, month }));
}

/** The agent's plants that the month's run would have. Whatever other plants lack does not matter. */
export function ownPlants(context: RunContext, month: Month, agent: string): string[] {
  const { inputs } = context;
  const ownersOf = (plant: string) => agentsIn(inputs, plant, rangeOf(month));
  const listed = inputs.subjects('plants').filter((plant) => ownersOf(plant).includes(agent));
  if (listed.length === 0)
    refuse('no-such-agent.in-calculation', { agent, known: distinct(inputs.subjects('plants').flatMap(ownersOf)) });
  const inRun = new Set(plantsInRun(new Context(inputs, context.formulas), month));
  const own = listed.filter((plant) => inRun.has(plant));
  if (own.length === 0) refuse('shadow-no-rows', { agent, month });
  for (const plant of listed) {
    const days = daysOf(month).filter((day) => agentOn(inputs, plant, day) === agent);
    if (inRun.has(plant)) checkObligations(context, plant, month, days);
    else if (inputs.get('plants', plant)?.cells.dispatch === 'central')
      context.findings.add(warning('plant-left-out', { plant, month }));
  }
  return own;
}

/** The day's contracts of the agent's that no published total stands for, and the others that they depend on. */
export function backupToCount(inputs: Inputs, agent: string, day: Day): Row<'backup_contracts'>[] {
  const counts = (row: Row<'backup_contracts'>, plant: string, total: 'backup_bought_kwh' | 'backup_sold_kwh') =>
    agentOn(inputs, plant, day) === agent && (isAdded(row) || !inputs.get('daily_cover', plant, day)?.cells[total]);
  const inForce = inputs.all('backup_contracts').filter(({ cells }) => covers(cells, day));
  const own = inForce.filter(
    (row) => counts(row, row.cells.buyer, 'backup_bought_kwh') || counts(row, row.cells.seller, 'backup_sold_kwh'),
  );
  if (own.every(isAdded)) return own;
  // On a scarcity day each contract moves two positions, and so the next contract of either plant.
  const partiesTo = ({ cells }: Row<'backup_contracts'>) => [cells.seller, cells.buyer];
  const tied = tiedTo(own.flatMap(partiesTo), inForce.map(partiesTo));
  return inForce.filter(({ cells }) => tied.has(cells.seller));
}
