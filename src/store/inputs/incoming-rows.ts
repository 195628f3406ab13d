import type { IncomingBatch } from '../../core/inputs/batch.js';
import { Survey } from '../../core/inputs/between-rows/survey.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { TableName } from '../../core/inputs/tables.js';
import { getOrCreate } from '../../core/values/collections.js';
import { copyIn } from '../copy.js';
import type { Database, Sql } from '../database.js';
import { encodeRow, ROW_COLUMNS } from './row-codec.js';

const ROWS_AT_ONCE = 1500;
const STAGED_AT_ONCE = 8 << 20;

/** How far a subject's rows go: in the store, and in this batch so far. */
interface Extent {
  stored: string | null;
  period: string | null;
  details: string[];
}

const MAX_DETAILS = 64;

function isBeyond(extent: Extent, { period, detail }: InputRow): boolean {
  if (extent.stored !== null && period <= extent.stored) return false;
  if (extent.period === null || period > extent.period) {
    extent.period = period;
    extent.details.length = 0;
  } else if (period < extent.period || extent.details.length >= MAX_DETAILS || extent.details.includes(detail))
    return false;
  extent.details.push(detail);
  return true;
}

/**
 * Sends a batch's rows to Postgres. Most imports add later days, and a row beyond all others of its subject can neither
 * repeat nor replace one, so it goes straight to `input_rows`. The rest go to `staged`, to be compared.
 */
export class IncomingRows {
  /** Rows read, by table. */
  readonly tables: Record<string, number> = {};
  stored = 0;
  staged = 0;
  /** The first and the last period of the rows that went straight in, by table. */
  readonly periods = new Map<TableName, { first: string; last: string }>();
  readonly survey = new Survey();
  private readonly sourceIndexes = new Map<string, number>();
  private readonly extents = new Map<TableName, Map<string, Extent>>();

  constructor(
    /** For looking up what is stored, while the import's own connection is busy copying. */
    private readonly pool: Database['pool'],
    private readonly batch: number,
  ) {}

  get sources(): string[] {
    return [...this.sourceIndexes.keys()];
  }

  private async learnExtents(table: TableName, rows: InputRow[]): Promise<Map<string, Extent>> {
    const known = getOrCreate(this.extents, table, () => new Map<string, Extent>());
    const subjects = new Set<string>();
    for (const { subject } of rows) if (!known.has(subject)) subjects.add(subject);
    if (subjects.size === 0) return known;
    // Raw, for one index probe a subject: a GROUP BY would read all their history.
    const found = await this.pool.query<{ subject: string; stored: string | null }>(
      'SELECT subject, (SELECT max(period) FROM input_rows WHERE kind = $1 AND subject = asked.subject) AS stored FROM unnest($2::text[]) AS asked (subject)',
      [table, [...subjects]],
    );
    for (const { subject, stored } of found.rows) known.set(subject, { stored, period: null, details: [] });
    return known;
  }

  private async encode(table: TableName, rows: InputRow[]): Promise<{ direct: string; staged: string }> {
    const extents = await this.learnExtents(table, rows);
    let [direct, staged] = ['', ''];
    for (const row of rows) {
      this.survey.note(row);
      const line = encodeRow(
        row,
        this.batch,
        getOrCreate(this.sourceIndexes, row.origin.file, () => this.sourceIndexes.size),
      );
      const extent = extents.get(row.subject);
      if (extent && isBeyond(extent, row) && !row.withdrawn) {
        direct += line;
        this.stored++;
        const span = getOrCreate(this.periods, table, () => ({ first: row.period, last: row.period }));
        if (row.period < span.first) span.first = row.period;
        if (row.period > span.last) span.last = row.period;
      } else {
        this.staged++;
        staged += line;
      }
    }
    this.tables[table] = (this.tables[table] ?? 0) + rows.length;
    return { direct, staged };
  }

  private async *encoded(chunks: IncomingBatch['rows']): AsyncGenerator<{ direct: string; staged: string }, undefined> {
    const waiting = new Map<TableName, InputRow[]>();
    for await (const chunk of chunks) {
      for (const row of chunk) {
        const rows = getOrCreate(waiting, row.table, () => []);
        if (rows.push(row) === ROWS_AT_ONCE) yield await this.encode(row.table, rows.splice(0));
      }
    }
    for (const [table, rows] of waiting) yield await this.encode(table, rows);
  }

  /** One long COPY, so that Postgres stores rows while the next are being read. It pauses only to pass staged rows on. */
  async sendAll(sql: Sql, chunks: IncomingBatch['rows']): Promise<void> {
    const groups = this.encoded(chunks);
    const pending = { staged: '', isDone: false };
    async function* directLines() {
      while (!pending.isDone && pending.staged.length < STAGED_AT_ONCE) {
        const { done, value } = await groups.next();
        pending.isDone = done ?? false;
        pending.staged += value?.staged ?? '';
        if (value?.direct) yield value.direct;
      }
    }
    while (!pending.isDone) {
      pending.staged = '';
      await copyIn(sql, `input_rows (${ROW_COLUMNS})`, directLines());
      if (!pending.staged) continue;
      await sql.query('CREATE TEMPORARY TABLE IF NOT EXISTS staged (LIKE input_rows) ON COMMIT DROP');
      await copyIn(sql, `staged (${ROW_COLUMNS})`, [pending.staged]);
    }
  }
}
