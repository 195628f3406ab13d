import type { TimelineId } from '../../core/timelines/kinds.js';
import { type ListEntry, type Lists, nameOfReader, type Reader } from '../../core/timelines/list-entries.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { firstOf, type PageAsked, type Paged } from '../../core/values/paging.js';
import { type Database, inTransaction } from '../database.js';

/** A timeline as it stood when it was found to need listing. */
export type Unlisted = TimelineId & { seq: number };

// The sum keeps Postgres from looking for it through every row of the latest batches.
const BATCH_OF_PLANTS = `(SELECT coalesce(max(batch_id + 0), 0) FROM input_rows WHERE kind IN ('plants', 'plant_agents'))`;

/** Those that have changed since they were listed, or whose plant's rows have. Raw, since it compares two tables. */
export async function unlistedTimelines({ pool }: Database): Promise<Unlisted[]> {
  const behind = async () =>
    (await pool.query<Unlisted>(`SELECT kind, key, seq FROM timelines WHERE listed_batch < ${BATCH_OF_PLANTS}`)).rows;
  if ((await behind()).length === 0) return [];
  // The others are as good as if they had been listed now. A damaged state may be of any plant.
  await pool.query(`UPDATE timelines SET listed_batch = ${BATCH_OF_PLANTS} WHERE (kind, key) IN (
    SELECT kind, key FROM timelines WHERE listed_batch >= 0 AND listed_batch < ${BATCH_OF_PLANTS} AND NOT EXISTS (
      SELECT FROM input_rows WHERE input_rows.kind IN ('plants', 'plant_agents') AND timelines.kind = 'ddvContract'
      AND subject = coalesce(state ->> 'plant', subject) AND batch_id > listed_batch
    ) FOR NO KEY UPDATE SKIP LOCKED)`);
  return behind();
}

const DIGITS = 20;

/** Sorts as text the way that people would: `DDV-9` before `DDV-10`. */
const placeOf = (code = ''): string => code.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(DIGITS, '0'));

const lined = (words: string[]): string => `\n${words.join('\n')}\n`;

const columnsOf = ({ list, reader, item, at = 0, since = 0, codes, tags = [], kwh }: ListEntry) => ({
  ...{ list, at, since, kwh },
  tags: lined(tags),
  reader: nameOfReader(reader),
  place: placeOf(codes[0]),
  codes: lined(codes).toLowerCase(),
  item,
});

/** Replaces some timelines' entries. One that a worker has changed since, or is changing, is left for the next time. */
export const saveEntries = (database: Database, made: (Unlisted & { entries: ListEntry[] })[], batch: number) =>
  inTransaction(database, async ({ prisma }) => {
    const [kinds, keys, seqs] = [made.map(({ kind }) => kind), made.map(({ key }) => key), made.map(({ seq }) => seq)];
    // Raw, for the lock, and since Prisma takes several times as long over so many rows.
    const held = await prisma.$queryRaw<TimelineId[]>`
      UPDATE timelines SET listed_batch = ${batch} WHERE (kind, key) IN (
        SELECT kind, key FROM timelines JOIN unnest(${kinds}::text[], ${keys}::text[], ${seqs}::integer[])
          AS made (kind, key, seq) USING (kind, key, seq) FOR NO KEY UPDATE OF timelines SKIP LOCKED
      ) RETURNING kind, key`;
    const saved = made.filter(({ kind, key }) => held.some((each) => each.kind === kind && each.key === key));
    const rows = saved.flatMap(({ kind, key, entries }) =>
      entries.map((entry, number) => ({ kind, key, number, ...columnsOf(entry) })),
    );
    await prisma.$executeRaw`DELETE FROM list_entries USING json_to_recordset(${JSON.stringify(held)}::json)
      AS held (kind text, key text) WHERE (list_entries.kind, list_entries.key) = (held.kind, held.key)`;
    await prisma.$executeRaw`INSERT INTO list_entries
      SELECT * FROM json_populate_recordset(NULL::list_entries, ${JSON.stringify(rows)}::json)`;
  });

export interface ListQuery<List extends keyof Lists = keyof Lists> {
  list: List;
  reader: Reader;
  tags?: readonly string[];
  search?: string;
  /** Leaves out the entries whose `since` is later. */
  asOf?: Instant;
}

/** Prisma leaves LIKE's own characters as they are, and Postgres takes no NUL. */
const having = (text: string) => ({ contains: text.replace(/[\\%_]/g, '\\$&').replaceAll('\0', '\uFFFD') });

const whereOf = ({ list, reader, tags = [], search, asOf }: ListQuery) => ({
  list,
  reader: nameOfReader(reader),
  AND: tags.map((tag) => ({ tags: having(lined([tag])) })),
  codes: search ? having(search.toLowerCase()) : undefined,
  since: { lte: asOf },
});

const isAskedFor = ({ tags = [], search = '' }: ListQuery, entry: ListEntry): boolean =>
  tags.every((tag) => entry.tags?.includes(tag)) && columnsOf(entry).codes.includes(search.toLowerCase());

/** A page of a list, or all of it. `others` belong in it too, and are not stored. */
export async function readList<List extends keyof Lists>(
  { prisma }: Database,
  query: ListQuery<List>,
  asked?: PageAsked,
  others: ListEntry<List>[] = [],
): Promise<Paged<Lists[List]>> {
  const [where, added] = [whereOf(query), others.filter((entry) => isAskedFor(query, entry))];
  const total = (await prisma.listEntry.count({ where })) + added.length;
  const [first, size] = asked ? [firstOf(asked, total), asked.size] : [0, total];
  // Any of the others may come before the page, so the stored ones are read from that much earlier.
  const skip = Math.max(0, first - added.length);
  const stored = await prisma.listEntry.findMany({
    where,
    select: { at: true, item: true },
    orderBy: [{ at: 'asc' }, { place: 'asc' }, { number: 'asc' }, { key: 'asc' }],
    skip,
    take: first - skip + size,
  });
  const merged = [...stored, ...added].sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
  const items = merged.slice(first - skip, first - skip + size).map(({ item }) => item as Lists[List]);
  return { items, first, total };
}

/** How many entries a list has at each `at`, in order, and their energy. */
export async function totalsOfList({ prisma }: Database, query: ListQuery) {
  const groups = await prisma.listEntry.groupBy({
    by: 'at',
    where: whereOf(query),
    _count: true,
    _sum: { kwh: true },
    orderBy: { at: 'asc' },
  });
  return groups.map(({ at, _count: count, _sum }) => ({ at, count, kwh: _sum.kwh?.toFixed() ?? '0' }));
}
