import { type BatchChanges, changeBetween } from '../../core/inputs/batch.js';
import type { InputRow } from '../../core/inputs/rows.js';
import { copyOut, fromField, literal } from '../copy.js';
import type { Database } from '../database.js';
import { BatchSources } from './batch-sources.js';
import { copyRowsOut, RowDecoder } from './decode-rows.js';
import type { RowSource } from './load-inputs.js';
import { ROW_COLUMNS } from './row-codec.js';
import { ROW_KEY } from './staged-rows.js';

// Raw SQL, since each query sets all of a batch's rows beside their other versions.
const ROWS_SHOWN_OF_A_TABLE = 200;

const SAME_KEY = `(${ROW_KEY}) = (own.kind, own.subject, own.period, own.detail)`;
const columnsOf = (alias: string): string => ROW_COLUMNS.replace(/\w+/g, `${alias}.$&`);

/** A batch's rows as `own`, each with the version before it as `earlier`. */
const besideEarlier = (batch: number): string => `input_rows AS own LEFT JOIN LATERAL (
    SELECT * FROM input_rows WHERE ${SAME_KEY} AND batch_id < ${batch} ORDER BY batch_id DESC LIMIT 1
  ) AS earlier ON true WHERE own.batch_id = ${batch}`;

/** What a batch added, changed and withdrew. */
export function changesIn({ upTo: batch, sources, withSql }: RowSource): Promise<BatchChanges> {
  return withSql(async (sql) => {
    const { rows: counts } = await sql.query<BatchChanges['counts'][number]>(`SELECT own.kind AS table,
      count(*) FILTER (WHERE NOT own.withdrawn AND earlier.withdrawn IS NOT FALSE)::integer AS added,
      count(*) FILTER (WHERE NOT own.withdrawn AND NOT earlier.withdrawn)::integer AS changed,
      count(*) FILTER (WHERE own.withdrawn)::integer AS withdrawn FROM ${besideEarlier(batch)} GROUP BY 1 ORDER BY 1`);
    const decoder = new RowDecoder(sources);
    const decode = (fields: string[]) => decoder.rowIn(fields.join('\t'));
    const width = ROW_COLUMNS.split(',').length;
    const pairs: [InputRow | undefined, InputRow][] = [];
    for (const { table } of counts) {
      const query = `SELECT ${columnsOf('own')}, ${columnsOf('earlier')} FROM ${besideEarlier(batch)}
        AND own.kind = ${literal(table)} ORDER BY own.subject, own.period, own.detail LIMIT ${ROWS_SHOWN_OF_A_TABLE}`;
      for await (const lines of copyOut(sql, query))
        for (const fields of lines.map((line) => line.split('\t'))) {
          const earlier = fromField(fields[width] ?? '') === null ? undefined : decode(fields.slice(width));
          pairs.push([earlier, decode(fields.slice(0, width))]);
        }
    }
    await sources.learn();
    return { counts, changes: pairs.map(([earlier, own]) => changeBetween(earlier, own)) };
  });
}

/** The later batches that have a version of any of a batch's rows. */
export async function batchesOver({ pool }: Database, batch: number): Promise<number[]> {
  const { rows } = await pool.query<{ id: number }>(`SELECT DISTINCT later.batch_id AS id FROM input_rows AS own
    JOIN LATERAL (SELECT batch_id FROM input_rows WHERE ${SAME_KEY} AND batch_id > ${batch}) AS later ON true
    WHERE own.batch_id = ${batch} ORDER BY 1`);
  return rows.map(({ id }) => id);
}

/** For each of a batch's rows, the version before it, or else its withdrawal. Each keeps its own file and row. */
export async function* rowsBefore(database: Database, batch: number): AsyncGenerator<InputRow[]> {
  const sources = new BatchSources(database);
  const query = `SELECT ${ROW_KEY.replace(/\w+/g, 'own.$&')}, earlier.withdrawn IS NOT FALSE, coalesce(earlier.batch_id, own.batch_id),
    coalesce(earlier.source, own.source), coalesce(earlier.line, own.line), earlier.joined, earlier.cells, coalesce(earlier.hours, '')
    FROM ${besideEarlier(batch)}`;
  const client = await database.pool.connect();
  try {
    for await (const rows of copyRowsOut(client, query, sources)) {
      await sources.learn();
      yield rows;
    }
  } finally {
    // A reader that stops early leaves it in the middle of the COPY.
    client.release(true);
  }
}
