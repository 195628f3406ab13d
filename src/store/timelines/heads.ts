import * as v from 'valibot';
import { timelineOf } from '../../core/timelines/all.js';
import type { TimelineId, TimelineKind } from '../../core/timelines/kinds.js';
import { isPresent, present } from '../../core/values/collections.js';
import { type Fact, fact, verbatim } from '../../core/values/facts.js';
import { factOf, Fault } from '../../core/values/findings.js';
import { asJson } from '../columns.js';
import { type Database, inTransaction } from '../database.js';
import { restoreContract } from './released-state.js';

/** Where a timeline stands. `seq` counts its events. */
export interface TimelineHead<State = unknown> extends TimelineId {
  seq: number;
  open: boolean;
  state: State;
}

type StoredHead = Omit<TimelineHead, 'kind'> & { kind: string };

export interface Damage extends TimelineId {
  /** Names the timeline. */
  why: Fact;
  /** Its state by its events, which serves meanwhile. Without one it is left out of lists, and enforces nothing. */
  recorded?: TimelineHead;
}

function checked({ kind, key, state }: Pick<StoredHead, 'kind' | 'key' | 'state'>): { state: unknown } | { why: Fact } {
  try {
    return {
      state: kind === 'ddvContract' ? restoreContract(state) : v.parse(timelineOf(kind as TimelineKind).schema, state),
    };
  } catch (thrown) {
    const [issue] = v.isValiError(thrown) ? thrown.issues : [];
    const cause = issue ? verbatim(`${v.getDotPath(issue) ?? 'state'}: ${issue.message}`) : factOf(thrown);
    return { why: fact('damaged-timeline', { kind, key, cause }) };
  }
}

export async function lastSeqOf({ prisma }: Database, { kind, key }: TimelineId): Promise<number> {
  return (await prisma.timelineEvent.aggregate({ where: { kind, key }, _max: { seq: true } }))._max.seq ?? 0;
}

/** Raw, since Prisma's filter for a null in a JSON column would load its client in every command. */
async function lastRecord({ prisma }: Database, { kind, key }: TimelineId): Promise<{ state: unknown } | undefined> {
  const [record] = await prisma.$queryRaw<{ state: unknown }[]>`SELECT state FROM timeline_events
    WHERE kind = ${kind} AND key = ${key} AND state IS NOT NULL ORDER BY seq DESC LIMIT 1`;
  return record;
}

/** Where a timeline stands by its events, which nothing can change. */
export async function recordedHead<State>(
  database: Database,
  { kind, key }: TimelineId,
): Promise<TimelineHead<State> | undefined> {
  // Read first, so that a change in between makes a writer of this head fail.
  const seq = await lastSeqOf(database, { kind, key });
  const record = seq > 0 ? await lastRecord(database, { kind, key }) : undefined;
  const found = record && checked({ kind, key, ...record });
  if (!found || 'why' in found) return undefined;
  return { kind, key, seq, state: found.state as State, open: timelineOf(kind).steps(found.state).length > 0 };
}

async function headOf<State>(
  database: Database,
  stored: StoredHead,
  onDamage: (damage: Damage) => void,
): Promise<TimelineHead<State> | undefined> {
  const id = { kind: stored.kind as TimelineKind, key: stored.key };
  const found = checked(stored);
  if ('state' in found) return { ...id, seq: stored.seq, open: stored.open, state: found.state as State };
  const recorded = await recordedHead<State>(database, id);
  onDamage({ ...id, why: found.why, recorded });
  return recorded;
}

async function headsOf<State>(
  database: Database,
  stored: StoredHead[],
  onDamage: (damage: Damage) => void = () => undefined,
) {
  const heads: TimelineHead<State>[] = [];
  for (const each of stored) heads.push(...[await headOf<State>(database, each, onDamage)].filter(isPresent));
  return heads;
}

/** Throws if it is damaged, and its events cannot stand in. */
export async function readHead<State>(
  database: Database,
  { kind, key }: TimelineId,
): Promise<TimelineHead<State> | undefined> {
  const stored = await database.prisma.timeline.findUnique({ where: { kind_key: { kind, key } } });
  if (!stored) return undefined;
  return headOf<State>(database, stored, ({ why, recorded }) => {
    if (!recorded) throw new Fault(why);
  });
}

/** One that is damaged harms no other. */
export async function listHeads<State>(
  database: Database,
  where: { kind?: TimelineKind; key?: string | { in: string[] }; open?: boolean },
  onDamage?: (damage: Damage) => void,
): Promise<TimelineHead<State>[]> {
  const stored = await database.prisma.timeline.findMany({ where, orderBy: [{ kind: 'asc' }, { key: 'asc' }] });
  return headsOf(database, stored, onDamage);
}

export async function keysOfTimelines({ prisma }: Database, kind: TimelineKind, among: string[]): Promise<Set<string>> {
  const stored = await prisma.timeline.findMany({ where: { kind, key: { in: among } }, select: { key: true } });
  return new Set(stored.map(({ key }) => key));
}

/** The timelines whose state names one of some plants or retailers. Raw, for the indexes on those two fields. */
export async function headsNaming<State>(
  database: Database,
  field: 'plant' | 'retailer',
  codes: string[],
  { kind, open }: { kind: TimelineKind; open?: true },
): Promise<TimelineHead<State>[]> {
  const { rows } = await database.pool.query<TimelineHead>(
    `SELECT kind, key, seq, open, state FROM timelines
     WHERE state ->> '${field}' = ANY($1) AND kind = $2 ${open ? 'AND open' : ''} ORDER BY key`,
    [codes, kind],
  );
  return headsOf(database, rows);
}

/** The timelines whose row is gone, or is not what their last event left. Raw, since it compares two tables. */
export async function alteredTimelines(database: Database): Promise<Damage[]> {
  const { rows } = await database.pool.query<TimelineId>(
    `SELECT kind, key FROM (SELECT kind, key, max(seq) AS seq FROM timeline_events GROUP BY kind, key) AS latest
     JOIN timeline_events AS event USING (kind, key, seq) LEFT JOIN timelines AS head USING (kind, key)
     WHERE CASE WHEN head.seq IS NULL THEN event.state IS NOT NULL AND event.state -> 'annulledAt' IS NULL
       ELSE head.seq <> latest.seq OR head.state::text <> event.state::text END
     ORDER BY kind, key`,
  );
  const damages = [];
  for (const id of rows)
    damages.push({ ...id, why: fact('damaged-timeline.altered', id), recorded: await recordedHead(database, id) });
  return damages;
}

/** Writes a timeline's row anew from its last event. */
export const rebuildHead = (database: Database, { kind, key, seq, open }: TimelineHead): Promise<void> =>
  inTransaction(database, async ({ prisma }) => {
    const standing = { seq, open, state: asJson(present(await lastRecord(database, { kind, key })).state) };
    await prisma.timeline.upsert({
      where: { kind_key: { kind, key } },
      create: { kind, key, ...standing },
      update: standing,
    });
    // The row is now locked, so an event that this does not see writes it after this does.
    if ((await lastSeqOf(database, { kind, key })) !== seq)
      throw new Fault(fact('damaged-timeline.moved', { kind, key }));
  });
