import type { Context } from '../inputs/context.js';
import type { RunContext } from '../rule-book/rule-set.js';
import { backupContractsInOrder } from '../topics/backup/eligibility.js';
import { frontiersByPlant, isInService } from '../topics/metering/plant-frontiers.js';
import { awardsOf } from '../topics/obligations/monthly.js';
import { plantsWithRows } from '../topics/plants/plants.js';
import { wholeOf } from '../topics/plants/resources.js';
import { reportGapsInObligations } from '../topics/plants/series-gaps.js';
import { type Day, daysFrom, isMonth, monthOf, overlap, rangeOf } from '../values/calendar/dates.js';
import { distinct, isPresent, present } from '../values/collections.js';
import { fact } from '../values/facts.js';
import { error, warning } from '../values/findings.js';

function reportNoObligations(context: Context, day: Day): void {
  if (plantsWithRows(context, 'unpriced_obligations', [day]).length === 0) {
    context.missing('obligations', '', monthOf(day), fact('missing.published-too', { day }));
    return;
  }
  context.findings.add(error('obligations-not-published', { date: day }));
}

function plantsWithObligations(context: Context, days: Day[], month: string): string[] {
  const awarded = distinct([
    ...context.inputs.subjects('obligations'),
    ...context.inputs.subjects('annual_obligations'),
  ]).filter((plant) => awardsOf(context, plant, month).length > 0);
  const published = plantsWithRows(context, 'daily_obligations', days);
  for (const day of days) {
    const reported = [...awarded, ...reportGapsInObligations(context, day, awarded)];
    const absent = published.filter((plant) => !context.inputs.get('daily_obligations', plant, day));
    if (awarded.length === 0 && absent.length === published.length) reportNoObligations(context, day);
    else for (const plant of absent) if (!reported.includes(plant)) context.missing('daily_obligations', plant, day);
  }
  return [...awarded, ...published];
}

/** XM's series of generation have a few codes that its list of plants lacks. */
function plantsThatGenerated(context: Context, period: string, days: Day[]): string[] {
  const generating = plantsWithRows(context, 'generation', days);
  const published = isMonth(period) ? plantsWithRows(context, 'daily_obligations', days) : [];
  const isStray = (code: string) =>
    published.length > 0 && !context.inputs.get('plants', code) && !published.includes(code);
  const stray = generating.filter(isStray);
  if (stray.length > 0) context.findings.add(warning('unlisted-plants.of-month', { codes: stray.join(', ') }));
  return generating.filter((code) => !stray.includes(code));
}

function checkLeftOut(context: RunContext, month: string, days: Day[], inRun: ReadonlySet<string>): void {
  for (const { cells } of context.inputs.all('plants')) {
    if (cells.dispatch !== 'central' || inRun.has(cells.plant)) continue;
    context.findings.add(warning('plant-left-out', { plant: cells.plant, month }));
  }
  for (const plant of distinct(days.flatMap((day) => context.formulas.plantsWithDdv(context, day)))) {
    if (inRun.has(plant)) continue;
    context.findings.add(warning('ddv-outside-run', { plant, month }));
  }
}

/** The plants with an obligation, generation or spot sales in the period, the sellers of their backup, and the plants that they are resources of. */
export function plantsInRun(context: RunContext, period: string): string[] {
  const range = rangeOf(period);
  const days = daysFrom(range.from, range.to);
  const own = new Set([
    ...plantsWithObligations(context, days, monthOf(period)),
    ...plantsThatGenerated(context, period, days),
    ...plantsWithRows(context, 'spot_sales', days),
    ...[...frontiersByPlant(context).values()]
      .flat()
      .filter((row) => row.cells.kind === 'generation' && isInService(row, range))
      .map((row) => present(context.use(row).cells.plant)),
  ]);
  const sellers = backupContractsInOrder(context)
    .filter(({ cells }) => overlap(cells, range) && own.has(cells.buyer))
    .map(({ cells }) => cells.seller);
  const wholes = [...own].map((plant) => wholeOf(context, plant)).filter(isPresent);
  const plants = distinct([...own, ...sellers, ...wholes]);

  if (isMonth(period) && own.size > 0) checkLeftOut(context, period, days, new Set(plants));
  return plants;
}
