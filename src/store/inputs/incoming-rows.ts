import type { IncomingBatch } from '../../core/inputs/batch.js';
import { Survey } from '../../core/inputs/between-rows/survey.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { TableName } from '../../core/inputs/tables.js';
import { getOrCreate, present } from '../../core/values/collections.js';
import { copyIn } from '../copy.js';
import type { Database, Sql } from '../database.js';
import { encodeRow, ROW_COLUMNS } from './row-codec.js';
import { type HeldLines, Staging, type StoredSpan } from './staged-rows.js';
import { lastPeriodsOf, unchangedAmong } from './stored-versions.js';

// With more, most rows outlive a young collection. V8 then makes them all in its old space, which takes more memory.
const ROWS_AT_ONCE = 500;
const HELD_AT_ONCE = 8 << 20;

/** How far a subject's rows go in this batch so far. */
interface Extent {
  period: string | null;
  details: string[];
}

const MAX_DETAILS = 64;

/** True if a row lies beyond the batch's earlier ones of its subject, and so repeats none. */
function extend(extent: Extent, { period, detail }: InputRow): boolean {
  if (extent.period === null || period > extent.period) {
    extent.period = period;
    extent.details.length = 0;
  } else if (period < extent.period || extent.details.length >= MAX_DETAILS || extent.details.includes(detail))
    return false;
  extent.details.push(detail);
  return true;
}

/** Each subject's extent, with its last stored period. */
type Subjects = Map<string, Extent & { stored: string | null }>;

/** COPY's lines, by what must be done with them. */
interface Lines extends HeldLines {
  /** They change something and repeat no row of this batch, so they go straight in. */
  direct: string;
}

/** Sends a batch's rows to Postgres, which stores some while the next are being read. */
export class IncomingRows {
  /** Rows read, by table. */
  readonly tables: Record<string, number> = {};
  readonly survey = new Survey();
  private readonly spans = new Map<TableName, StoredSpan>();
  private readonly sourceIndexes = new Map<string, number>();
  private readonly subjects = new Map<TableName, Subjects>();

  constructor(
    /** For looking up what is stored, while the import's own connection is busy copying. */
    private readonly pool: Database['pool'],
    private readonly batch: number,
  ) {}

  get sources(): string[] {
    return [...this.sourceIndexes.keys()];
  }

  /** Most imports add later days, and a row beyond all stored ones of its subject replaces none. The others are looked up. */
  private async sort(table: TableName, rows: InputRow[]): Promise<Record<'unordered' | 'unchanged', Set<InputRow>>> {
    const subjects = getOrCreate(this.subjects, table, (): Subjects => new Map());
    const unknown = new Set<string>();
    for (const { subject } of rows) if (!subjects.has(subject)) unknown.add(subject);
    for (const [subject, stored] of await lastPeriodsOf(this.pool, table, [...unknown]))
      subjects.set(subject, { stored, period: null, details: [] });
    const unordered = new Set<InputRow>();
    const replacing = rows.filter((row) => {
      const subject = present(subjects.get(row.subject));
      if (extend(subject, row)) return row.withdrawn || (subject.stored !== null && row.period <= subject.stored);
      unordered.add(row);
      return false;
    });
    return { unordered, unchanged: await unchangedAmong(this.pool, table, replacing) };
  }

  private async encode(table: TableName, rows: InputRow[]): Promise<Lines> {
    const { unordered, unchanged } = await this.sort(table, rows);
    const lines = { direct: '', unchanged: '', unordered: '' };
    for (const row of rows) {
      this.survey.note(row);
      const { period, origin } = row;
      const line = encodeRow(
        row,
        this.batch,
        getOrCreate(this.sourceIndexes, origin.file, () => this.sourceIndexes.size),
      );
      if (unordered.size > 0 && unordered.has(row)) lines.unordered += line;
      else if (unchanged.size > 0 && unchanged.has(row)) lines.unchanged += line;
      else {
        lines.direct += line;
        const span = getOrCreate(this.spans, table, () => ({ table, count: 0, first: period, last: period }));
        span.count++;
        if (period < span.first) span.first = period;
        if (period > span.last) span.last = period;
      }
    }
    this.tables[table] = (this.tables[table] ?? 0) + rows.length;
    return lines;
  }

  /** A group's lookups go on while the next group is being read. */
  private async *encoded(chunks: IncomingBatch['rows']): AsyncGenerator<Lines, undefined> {
    let encoding: Promise<Lines> | undefined;
    for await (const [table, rows] of inGroups(chunks)) {
      const done = await encoding;
      encoding = this.encode(table, rows);
      // If reading fails first, nothing awaits it.
      encoding.catch(() => undefined);
      if (done) yield done;
    }
    if (encoding) yield await encoding;
  }

  /** One long COPY, which pauses only to pass held rows on. Returns what it stored: only the rows that change something. */
  async sendAll(sql: Sql, chunks: IncomingBatch['rows']): Promise<StoredSpan[]> {
    const groups = this.encoded(chunks);
    const staging = new Staging(sql, this.batch);
    const held = { unchanged: '', unordered: '', isDone: false };
    async function* directLines() {
      while (!held.isDone && held.unchanged.length + held.unordered.length < HELD_AT_ONCE) {
        const { done = false, value } = await groups.next();
        held.isDone = done;
        held.unchanged += value?.unchanged ?? '';
        held.unordered += value?.unordered ?? '';
        if (value?.direct) yield value.direct;
      }
    }
    while (!held.isDone) {
      held.unchanged = held.unordered = '';
      await copyIn(sql, `input_rows (${ROW_COLUMNS})`, directLines());
      await staging.add(held);
    }
    return [...this.spans.values(), ...(await staging.finish(this.sources))];
  }
}

async function* inGroups(chunks: IncomingBatch['rows']): AsyncGenerator<[TableName, InputRow[]]> {
  const waiting = new Map<TableName, InputRow[]>();
  for await (const chunk of chunks) {
    for (const row of chunk) {
      const rows = getOrCreate(waiting, row.table, () => []);
      if (rows.push(row) === ROWS_AT_ONCE) yield [row.table, rows.splice(0)];
    }
  }
  yield* waiting;
}
