import { timelineOf } from '../../core/timelines/all.js';
import { entriesOfContract } from '../../core/timelines/ddv-contract/listed.js';
import { ownersIn, selectOwners } from '../../core/timelines/ddv-contract/parties.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import type { TimelineKind } from '../../core/timelines/kinds.js';
import {
  approvalEntry,
  deadlineEntry,
  deadlineOfApproval,
  type ListEntry,
  MARKET,
  readersOf,
} from '../../core/timelines/list-entries.js';
import { distinct, groupBy } from '../../core/values/collections.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { latestBatch, loadInputs } from '../../store/inputs/load-inputs.js';
import { type Damage, listHeads, type TimelineHead } from '../../store/timelines/heads.js';
import { saveEntries, type Unlisted, unlistedTimelines } from '../../store/timelines/lists.js';
import { resultsOfContracts } from '../../store/timelines/timelines.js';
import { toMend } from '../timelines/deadlines.js';

const TIMELINES_AT_ONCE = 100;

function entriesOf({ kind, key, open, state }: TimelineHead): ListEntry[] {
  const { deadlines, upcoming = [], approvals = [] } = timelineOf(kind).view(state);
  const due = open ? [...deadlines, ...upcoming] : [];
  return [
    ...[...due, ...approvals.map(deadlineOfApproval)].flatMap((deadline) =>
      [MARKET, ...readersOf(deadline)].map((reader) => deadlineEntry(reader, key, deadline)),
    ),
    ...approvals.map(approvalEntry),
  ];
}

/** With their plants' agents as they are stored, since no worker may have taken in a sale yet. */
async function ofContracts(database: Database, heads: TimelineHead<ContractState>[], batch: number) {
  const plants = distinct(heads.map(({ state }) => state.plant));
  const [inputs, recorded] = await Promise.all([
    loadInputs(database, [() => [selectOwners(...plants)]], batch),
    resultsOfContracts(
      database,
      heads.map(({ key }) => key),
    ),
  ]);
  const results = groupBy(recorded, ({ contract }) => contract);
  return heads.map(({ key, open, state }) => ({
    key,
    entries: entriesOfContract({ ...state, owners: ownersIn(inputs, state) }, open, results.get(key) ?? []),
  }));
}

async function list(session: Session, kind: TimelineKind, timelines: Unlisted[]): Promise<void> {
  const database = await session.database();
  const [batch, damages] = [await latestBatch(database), [] as Damage[]];
  const where = { kind, key: { in: timelines.map(({ key }) => key) } };
  const heads = await listHeads(database, where, (damage) => damages.push(damage));
  const made = [
    ...(kind === 'ddvContract'
      ? await ofContracts(database, heads as TimelineHead<ContractState>[], batch)
      : heads.map((head) => ({ key: head.key, entries: entriesOf(head) }))),
    ...damages.map((each) => ({
      key: each.key,
      entries: [deadlineEntry(MARKET, each.key, toMend(each, session.now()))],
    })),
  ];
  const entriesAt = (wanted: string) => made.flatMap(({ key, entries }) => (key === wanted ? entries : []));
  await saveEntries(
    database,
    timelines.map((timeline) => ({ ...timeline, entries: entriesAt(timeline.key) })),
    batch,
  );
}

async function listChanged(session: Session): Promise<void> {
  for (const [kind, timelines] of groupBy(await unlistedTimelines(await session.database()), (each) => each.kind))
    for (let start = 0; start < timelines.length; start += TIMELINES_AT_ONCE)
      await list(session, kind, timelines.slice(start, start + TIMELINES_AT_ONCE));
}

const turns = new WeakMap<Session, Promise<unknown>>();

/** The database, once the timelines that have changed are listed again. Readers take turns, so that only one does that work. */
export async function withListsUpToDate(session: Session): Promise<Database> {
  const listing = (turns.get(session) ?? Promise.resolve()).then(() => listChanged(session));
  turns.set(
    session,
    listing.catch(() => undefined),
  );
  await listing;
  return session.database();
}
