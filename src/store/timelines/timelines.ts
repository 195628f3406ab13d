import * as v from 'valibot';
import { batchOf } from '../../core/inputs/batch.js';
import { timelineOf } from '../../core/timelines/all.js';
import type { FrontierResult } from '../../core/timelines/frontier-results.js';
import { TIMELINE_KINDS, type TimelineId, type TimelineKind, workflowNameOf } from '../../core/timelines/kinds.js';
import type { Effects, FollowUp } from '../../core/timelines/timeline.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Fact } from '../../core/values/facts.js';
import { english } from '../../messages/index.js';
import { asJson, dated, FACTS, FOLLOW_UPS } from '../columns.js';
import { type Database, inTransaction } from '../database.js';
import type { Prisma } from '../generated/client.js';
import { importWithin } from '../inputs/import-batch.js';
import { lastSeqOf, type TimelineHead } from './heads.js';
import { saveNotices, type StoredNotice } from './notices.js';
import { restoreEntry } from './released-state.js';

export interface TimelineEvent {
  at: Instant;
  action: string;
  actor: string;
  requestId: string | null;
  /** The finding's code, if the request was refused. */
  refusal: string | null;
  /** What happened, or why the request was refused. */
  facts: Fact[];
}

export interface Change extends Effects {
  head: TimelineHead;
  event: TimelineEvent;
  /** The same on every attempt of an activity, so that a repeated one finds the follow-ups of the first. */
  activity: string;
  notices: StoredNotice[];
}

const eventRow = ({ kind, key, seq }: TimelineId & { seq: number }, event: TimelineEvent, activity: string) => ({
  ...{ kind, key, seq, activity },
  ...dated(event),
  message: english('sentences', { sentences: event.facts }),
  facts: asJson(event.facts),
});

/** For a timeline that could not be opened, and so has no state. */
export async function recordRefusal(database: Database, id: TimelineId, event: TimelineEvent): Promise<void> {
  const seq = (await lastSeqOf(database, id)) + 1;
  await database.prisma.timelineEvent.createMany({ data: { ...eventRow({ ...id, seq }, event, ''), followUps: [] } });
}

/** Stores an event with all its effects, or nothing. The event's key refuses a second writer of the same step. */
export function commitChange(
  database: Database,
  { head, event, activity, followUps, notices, newResults, rows }: Change,
): Promise<void> {
  const { kind, key, seq } = head;
  const standing = { seq, open: head.open, state: asJson(head.state) };
  const row = eventRow(head, event, activity);
  return inTransaction(database, async (transaction) => {
    const { prisma } = transaction;
    await prisma.timelineEvent.createMany({ data: { ...row, followUps: asJson(followUps), state: standing.state } });
    if (timelineOf(kind).annulledAt?.(head.state) === undefined)
      await prisma.timeline.upsert({
        where: { kind_key: { kind, key } },
        create: { kind, key, ...standing },
        update: standing,
        select: { seq: true },
      });
    else await prisma.timeline.deleteMany({ where: { kind, key } });
    await saveNotices(transaction, notices);
    if (newResults.length > 0) await prisma.ddvResult.createMany({ data: newResults.map(dated) });
    if (rows[0])
      await importWithin(database, transaction, batchOf(rows[0].origin.file, rows), {
        at: event.at,
        by: event.actor,
        reason: row.message,
        timeline: workflowNameOf(head),
      });
  });
}

export async function listEvents(
  { prisma }: Database,
  { kind, key }: TimelineId,
  requestId?: string,
): Promise<TimelineEvent[]> {
  const select = { at: true, action: true, actor: true, requestId: true, refusal: true, message: true, facts: true };
  const events = await prisma.timelineEvent.findMany({
    where: { kind, key, requestId },
    select,
    orderBy: { seq: 'asc' },
  });
  return events.map(({ message, facts, at, ...event }) => ({
    ...event,
    at: at.getTime(),
    facts: v.parse(FACTS, facts) ?? restoreEntry(message),
  }));
}

export async function followUpsOf(
  { prisma }: Database,
  { kind, key }: TimelineId,
  activity: string,
): Promise<FollowUp[]> {
  const events = await prisma.timelineEvent.findMany({
    where: { kind, key, activity },
    select: { followUps: true },
    orderBy: { seq: 'asc' },
  });
  return events.flatMap((event) => v.parse(FOLLOW_UPS, event.followUps));
}

async function resultsWhere({ prisma }: Database, where: Prisma.DdvResultWhereInput): Promise<FrontierResult[]> {
  const results = await prisma.ddvResult.findMany({
    where,
    omit: { id: true },
    orderBy: { id: 'asc' },
  });
  return results.map((result) => ({ ...result, at: result.at.getTime() }) as FrontierResult);
}

export const listResults = (database: Database, frontiers: readonly string[] | 'all'): Promise<FrontierResult[]> =>
  resultsWhere(database, frontiers === 'all' ? {} : { frontier: { in: [...frontiers] } });

export const resultsOfContracts = (database: Database, contracts: string[]): Promise<FrontierResult[]> =>
  resultsWhere(database, { contract: { in: contracts } });

/** The timelines that have, or had, a key. */
export async function timelinesAbout({ prisma }: Database, key: string): Promise<TimelineId[]> {
  const kinds = await prisma.timelineEvent.groupBy({
    by: 'kind',
    where: { kind: { in: Object.keys(TIMELINE_KINDS) }, key },
  });
  return kinds.map(({ kind }) => ({ kind: kind as TimelineKind, key }));
}
