import { Context } from '../inputs/context.js';
import { AMENDMENTS, standingMemberships } from '../inputs/ddv-terms.js';
import type { Inputs } from '../inputs/inputs.js';
import { metersOf } from '../inputs/premises.js';
import type { Scope } from '../inputs/scope.js';
import { rulesFor } from '../rule-book/select.js';
import type { MeteringContext } from '../topics/metering/formulas.js';
import { frontierHours } from '../topics/metering/frontier-day.js';
import { isEstimate } from '../topics/metering/hour-values.js';
import { measuredOn, sentBy } from '../topics/metering/measured.js';
import { type Frontier, isInService } from '../topics/metering/plant-frontiers.js';
import { METER_TABLES, PLANT_FRONTIERS, scopeOfEstimates } from '../topics/metering/scope.js';
import { covers, type Day, rangeOf } from '../values/calendar/dates.js';
import { distinct, groupBy, isPresent } from '../values/collections.js';
import { asQuantity, sum } from '../values/decimal.js';
import { type Fact, fact } from '../values/facts.js';
import { HOURS_IN_DAY, isWholeDay, splitHours } from '../values/hours.js';

/** Generation and DDV readings have one deadline, and all others a later one. */
export type ReadingGroup = 'generation' | 'other';

export interface Gap {
  frontier: string;
  kind: string;
  /** The hours that each source filled, and those that none could. */
  filledBy: Record<string, number>;
  unfilledHours: number;
  estimatedKwh: string;
  lacks: Fact[];
}

export interface ReadingsClose {
  date: Day;
  group: ReadingGroup;
  frontiers: number;
  /** The frontiers whose main meter did not give all 24 hours. */
  gaps: Gap[];
}

const isIn = (group: ReadingGroup, { cells }: Frontier): boolean =>
  (cells.kind === 'generation') === (group === 'generation');

function ddvMeters(inputs: Inputs, day: Day): string[] {
  const inForce = standingMemberships(inputs).filter((membership) => covers(membership, day));
  return distinct(inForce.flatMap(({ frontier }) => metersOf(inputs, frontier)));
}

export function scopeOfClose(day: Day, group: ReadingGroup): Scope {
  const range = rangeOf(day);
  if (group === 'other')
    return [
      () => [{ tables: ['frontiers', 'holidays'] }],
      ...scopeOfEstimates(range, (frontier) => isIn(group, frontier)),
    ];
  return [
    () => [
      PLANT_FRONTIERS,
      AMENDMENTS,
      { tables: ['holidays', 'ddv_contracts', 'ddv_cancellations', 'ddv_contract_frontiers', 'ddv_frontiers'] },
    ],
    (loaded) => [{ tables: METER_TABLES, subjects: ddvMeters(loaded, day), range }],
    ...scopeOfEstimates(range, () => true),
  ];
}

function gapOf(context: MeteringContext, frontier: Frontier, day: Day): Gap {
  const hours = frontierHours(context, frontier, day).filter(isPresent);
  const lacks = context.errors().map((finding) => finding.fact);
  // An estimate whose inputs are missing is no estimate.
  const known = hours.filter(({ source }) => lacks.length === 0 || source !== 'six-steps');
  const bySource = groupBy(
    known.filter(({ source }) => source !== 'main-meter'),
    ({ source }) => source,
  );
  return {
    frontier: frontier.subject,
    kind: frontier.cells.kind,
    filledBy: Object.fromEntries([...bySource].map(([source, filled]) => [source, filled.length])),
    unfilledHours: HOURS_IN_DAY - known.length,
    estimatedKwh: asQuantity(sum(known.filter(isEstimate).map(({ value }) => value))),
    lacks,
  };
}

function ddvGap(context: Context, frontier: string, day: Day): Gap[] {
  const unfilledHours =
    HOURS_IN_DAY - splitHours(measuredOn(context, frontier, day)?.hours ?? '').filter(Boolean).length;
  const lacks = [fact('missing.ddv-reading')];
  return unfilledHours === 0
    ? []
    : [{ frontier, kind: 'ddv', filledBy: {}, unfilledHours, estimatedKwh: asQuantity(sum([])), lacks }];
}

/** What was missing at a day's deadline, and how it is filled. */
export function closeReadings(inputs: Inputs, date: Day, group: ReadingGroup): ReadingsClose {
  const rules = rulesFor(date);
  const shared = new Context(inputs, rules);
  const frontiers = inputs
    .all('frontiers')
    .filter((frontier) => isIn(group, frontier) && isInService(frontier, rangeOf(date)));
  const lacking = frontiers.filter(({ subject }) => !isWholeDay(sentBy(shared, 'main', subject, date)));
  const ddv = group === 'generation' ? ddvMeters(inputs, date) : [];
  // Each has a context of its own, which gathers what that frontier lacks.
  const gaps = [
    ...lacking.map((frontier) => gapOf(new Context(inputs, rules, shared.market, shared.calendar), frontier, date)),
    ...ddv.flatMap((meter) => ddvGap(shared, meter, date)),
  ];
  return { date, group, frontiers: frontiers.length + ddv.length, gaps };
}
