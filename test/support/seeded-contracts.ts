import { createHash } from 'node:crypto';
import type { TestKind } from '../../src/core/timelines/ddv-contract/state.js';
import { noEffects } from '../../src/core/timelines/timeline.js';
import { dayAt, endOf, type Instant } from '../../src/core/values/calendar/bogota.js';
import { addDays, type Day, type DayRange } from '../../src/core/values/calendar/dates.js';
import type { Database } from '../../src/store/database.js';
import type { ReleasedState } from '../../src/store/timelines/released-state.js';
import { commitChange } from '../../src/store/timelines/timelines.js';

/** Stores a contract, in the form of 0.1.0, whose test has ended and must be declared by an instant, which a real clock can reach in seconds. */
export async function seedAwaitingDeclaration(
  database: Database,
  contract: string,
  declareBy: number,
  { kind = 'first', generator = 'GEN', ...term }: Partial<DayRange> & { kind?: TestKind; generator?: string } = {},
): Promise<void> {
  const now = Date.now();
  const day = term.from ?? dayAt(now);
  const frontiers = [{ frontier: contract, firstHour: 9, hourlyTargetKwh: '500' }];
  const times = { day, noticeAt: now, startsAt: now, endsAt: now, declareBy, readingsDueAt: now + 86_400_000 };
  const draw = { seed: createHash('sha256').update(contract).digest('hex'), candidates: [day], day };
  const state: ReleasedState = {
    ...{
      contract,
      plant: 'TER',
      generator,
      retailer: 'COM',
      from: day,
      to: term.to ?? addDays(day, 20),
      kwhPerDay: '2000',
      frontiers,
    },
    ...{ noticeHour: 15, retestDays: 10, registeredAt: now, reviewedAt: now + 86_400_000 },
    ...{ verifiedActivations: [], windows: [], postponed: [], penalisedFrom: [] },
    tests: [{ number: 1, kind, state: 'notified', frontiers, draw, ended: true, reminded: true, ...times }],
  };
  const event = { at: now, action: 'start', actor: 'test', requestId: null, refusal: null, facts: [] };
  await commitChange(database, {
    ...noEffects(),
    notices: [],
    head: { kind: 'ddvContract', key: contract, seq: 1, open: true, state },
    event,
    activity: '',
  });
}

/** Stores that an earlier test of a seeded contract passed, which also counts as a change to its timeline. */
export async function seedResult({ prisma, pool }: Database, contract: string, day: Day): Promise<void> {
  const result = { frontier: contract, contract, outcome: 'passed', verifiedKwh: '2100', targetKwh: '2000' };
  await prisma.ddvResult.createMany({ data: { ...result, day, at: new Date(endOf(day)) } });
  await pool.query('UPDATE timelines SET state = state WHERE key = $1', [contract]);
}

export async function seedPublication({ prisma }: Database, through: Instant): Promise<void> {
  await prisma.timeline.createMany({
    data: { kind: 'ddvPublication', key: String(through), seq: 1, open: false, state: { through } },
  });
}
