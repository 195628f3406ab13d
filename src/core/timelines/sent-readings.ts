// Resolución 098, art. 10: readings are due at 08:00 on the next day.
import * as v from 'valibot';
import { type Membership, membershipsIn } from '../inputs/ddv-terms.js';
import { Inputs } from '../inputs/inputs.js';
import { metersOf } from '../inputs/premises.js';
import { type InputRow, rowOf } from '../inputs/rows.js';
import type { Scope } from '../inputs/scope.js';
import { representativeOn } from '../topics/metering/curve-in-force.js';
import { lookupIn } from '../topics/metering/measured.js';
import { type Instant, instantAt } from '../values/calendar/bogota.js';
import { addDays, type DayRange, earlier, later } from '../values/calendar/dates.js';
import { generationReadingsDue } from '../values/calendar/readings-due.js';
import { distinct, groupBy } from '../values/collections.js';
import { type Fact, fact } from '../values/facts.js';
import { error, type Finding, Refusal, refuse } from '../values/findings.js';
import { HOURS_IN_DAY } from '../values/hours.js';
import { aDate, aLine, anEnergy, fields, type Fields, listOf, readFields, wanted } from '../values/schemas.js';
import { retailerOn } from './ddv-frontier/retailer.js';
import { scopeOfFrontiers } from './ddv-frontier/who-is-due.js';
import type { Event } from './events.js';
import { contractId, reviewOf } from './kinds.js';
import { type Move, originIn, type Timeline, type Turn } from './timeline.js';

/** Of one request. A meter-day is a meter's 24 hours of one day. */
export const MOST_METER_DAYS = 1000;
export const MOST_DAYS_APART = 120;
const MOST_METER_DAYS_WAITING = 3000;

const READING = v.object({ frontier: v.string(), date: aDate, kwh: v.array(v.nullable(v.string())) });
const STATE = v.object({
  retailer: v.string(),
  /** How many of its requests have had to wait. */
  count: v.number(),
  waiting: v.array(v.object({ id: v.string(), since: v.number(), readings: v.array(READING) })),
});

/** An hour that was not measured is null. */
export type Reading = v.InferOutput<typeof READING>;
type State = v.InferOutput<typeof STATE>;

const SENT = v.array(
  fields({ frontier: aLine, date: aDate, kwh: listOf(HOURS_IN_DAY, v.nullable(anEnergy)) }),
  wanted('wanted.readings', { most: MOST_METER_DAYS }),
);

const daysOfReadings = (readings: Reading[]): DayRange => ({
  from: readings.map(({ date }) => date).reduce(earlier),
  to: readings.map(({ date }) => date).reduce(later),
});

function readingsIn(payload: Fields): Reading[] {
  const { readings } = readFields(payload, { readings: SENT });
  if (readings.length === 0 || readings.length > MOST_METER_DAYS)
    refuse('too-many-readings', { most: MOST_METER_DAYS });
  const { from, to } = daysOfReadings(readings);
  if (to > addDays(from, MOST_DAYS_APART)) refuse('too-many-readings.apart', { from, to, most: MOST_DAYS_APART });
  return readings;
}

/** Whose some meters are, and what is stored of them. */
export function scopeOfReadings(readings: Reading[]): Scope {
  const meters = distinct(readings.map(({ frontier }) => frontier));
  return [
    () => [
      { tables: ['frontiers', 'representatives', 'ddv_frontiers'], subjects: meters },
      { tables: ['ddv_frontiers'], details: meters },
      { tables: ['readings'], subjects: meters, range: daysOfReadings(readings) },
    ],
    ...scopeOfFrontiers((loaded) => loaded.subjects('ddv_frontiers')),
  ];
}

/** The contracts of the DDV frontiers that each meter verifies, frontier by frontier. */
export function contractsByMeter(inputs: Inputs): (meter: string) => Membership[][] {
  const memberships = groupBy(membershipsIn(inputs), ({ frontier }) => frontier);
  const pairs = inputs
    .subjects('ddv_frontiers')
    .flatMap((frontier) => metersOf(inputs, frontier).map((meter) => ({ meter, frontier })));
  const byMeter = groupBy(pairs, ({ meter }) => meter);
  return (meter) => (byMeter.get(meter) ?? []).map(({ frontier }) => memberships.get(frontier) ?? []);
}

/** A meter is its representative's. One that has none is the retailer's whose DDV frontiers it verifies. */
export function faultsOfReadings(inputs: Inputs, retailer: string, readings: Reading[], at: Instant): Finding[] {
  const contractsOfMeter = contractsByMeter(inputs);
  const isOwn = ({ frontier, date }: Reading) => {
    const { name } = representativeOn(lookupIn(inputs), frontier, date);
    if (name) return name === retailer && inputs.get('frontiers', frontier)?.cells.kind !== 'generation';
    const holders = contractsOfMeter(frontier).flatMap((contracts) => retailerOn(inputs, contracts, date) ?? []);
    return holders.length > 0 && holders.every((holder) => holder === retailer);
  };
  const seen = new Set<string>();
  return readings.flatMap((reading) => {
    const { frontier, date, kwh } = reading;
    const isRepeated = seen.has(`${frontier}\t${date}`);
    seen.add(`${frontier}\t${date}`);
    // Another agent's meter is as one that does not exist.
    if (!isOwn(reading)) return error('not-the-agent.of-meter', { frontier, date });
    if (isRepeated) return error('conflicting-rows.readings', { frontier, date });
    const hour = kwh.findLastIndex((value) => value !== null) + 1;
    return instantAt(date, hour) > at ? error('in-the-future.readings', { frontier, date, hour }) : [];
  });
}

const hoursOf = ({ kwh }: Reading): string => kwh.map((value) => value ?? '').join(',');

export const readingRows = (readings: Reading[], file: string): InputRow[] =>
  // Numbered as a file's rows are, so that they are screened as imported ones.
  readings.map((reading, index) =>
    rowOf('readings', { frontier: reading.frontier, date: reading.date }, { file, row: index + 2 }, hoursOf(reading)),
  );

/** Those that change what is stored: which count at once, and which wait. */
export function byTimeliness(inputs: Inputs, readings: Reading[], at: Instant): Record<'inTime' | 'late', Reading[]> {
  const changes = readings.filter((each) => inputs.get('readings', each.frontier, each.date)?.hours !== hoursOf(each));
  const isInTime = ({ date }: Reading) => at <= generationReadingsDue(date);
  return { inTime: changes.filter(isInTime), late: changes.filter((reading) => !isInTime(reading)) };
}

function store(turn: Turn<State>, readings: Reading[], maker: 'made-by.readings' | 'made-by.late-readings'): void {
  turn.rows.push(...readingRows(readings, originIn(turn, maker, turn.state.retailer).file));
  // A contract looks for readings when they fall due. After that it must be told.
  const contractsOfMeter = contractsByMeter(turn.inputs);
  const waiting = readings
    .filter(({ date }) => generationReadingsDue(date) <= turn.now)
    .flatMap(({ frontier, date }) =>
      contractsOfMeter(frontier)
        .flat()
        .filter(({ from }) => from <= date),
    );
  turn.followUps.push(
    ...distinct(waiting.map(({ contract }) => contract.subject)).map((key) => reviewOf(contractId(key))),
  );
}

const whyItWaits = (retailer: string, readings: Reading[]): Fact =>
  fact('doubt.late-readings', {
    retailer,
    count: readings.length,
    meters: distinct(readings.map(({ frontier }) => frontier)),
    ...daysOfReadings(readings),
  });

function receive(turn: Turn<State>, readings: Reading[]): Event[] {
  const { state, inputs, at } = turn;
  const faults = faultsOfReadings(inputs, state.retailer, readings, at);
  if (faults.length > 0) throw new Refusal(faults);
  const { inTime, late } = byTimeliness(inputs, readings, at);
  store(turn, inTime, 'made-by.readings');
  const stored: Event = {
    fact: 'readings-stored',
    count: inTime.length,
    same: readings.length - inTime.length - late.length,
  };
  if (late.length === 0) return [stored];
  if ([...state.waiting.flatMap((each) => each.readings), ...late].length > MOST_METER_DAYS_WAITING)
    refuse('too-many-readings.waiting', { most: MOST_METER_DAYS_WAITING });
  state.waiting.push({ id: `readings-${state.retailer}-${++state.count}`, since: at, readings: late });
  return [stored, { fact: 'readings-wait', count: late.length }];
}

function decision(isApproved: boolean) {
  return ({ waiting }: State, payload: Fields): Move<State> => {
    const { id } = readFields(payload, { id: aLine });
    const { readings } = waiting.find((each) => each.id === id) ?? refuse('no-such-approval', { id });
    return {
      needs: { scope: scopeOfReadings(readings) },
      make(turn) {
        const { state } = turn;
        const told = { agents: [state.retailer], ...daysOfReadings(readings) };
        state.waiting = state.waiting.filter((each) => each.id !== id);
        if (!isApproved) return [{ fact: 'readings-rejected', ...told, ...readFields(payload, { reason: aLine }) }];
        store(turn, readings, 'made-by.late-readings');
        return [{ fact: 'readings-approved', ...told }];
      },
    };
  };
}

/** The readings that a retailer sends itself. */
export const sentReadingsTimeline: Timeline<State> = {
  opening: (retailer) => ({ open: () => ({ retailer, count: 0, waiting: [] }) }),
  schema: STATE,
  steps: () => [],
  requests: {
    sendReadings(_state, payload) {
      const readings = readingsIn(payload);
      return { needs: { scope: scopeOfReadings(readings) }, make: (turn) => receive(turn, readings) };
    },
    approve: decision(true),
    reject: decision(false),
  },
  view: ({ retailer, waiting }) => ({
    stage: waiting.length > 0 ? 'awaiting-approval' : 'recorded',
    summary: fact('summary.sent-readings', { retailer }),
    labels: { agent: retailer },
    deadlines: [],
    approvals: waiting.map(({ id, since, readings }) => ({
      id,
      since,
      kind: 'readings',
      subject: retailer,
      why: whyItWaits(retailer, readings),
    })),
  }),
};
