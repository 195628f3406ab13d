import { mkdirSync, writeFileSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { copyOut } from '../../src/store/copy.js';
import { withConnection } from '../../src/store/database.js';
import type { Market } from '../../test/support/market.js';

/** Takes out what belongs to the machine that recorded it. */
const anonymous = (key: string, value: unknown): unknown =>
  key === 'stackTrace' ? undefined : typeof value === 'string' ? value.replaceAll(`@${hostname()}`, '@host') : value;

/** The longest history of each workflow type, finished and waiting. */
export async function recordHistories({ temporal: { client, taskQueue } }: Market, folder: string): Promise<void> {
  const longest = new Map<string, { workflowId: string; history: { events: unknown[] } }>();
  for await (const { type, status, workflowId, runId } of client.workflow.list({
    query: `TaskQueue = "${taskQueue}"`,
  })) {
    const history = JSON.parse(
      historyToJSON(await client.workflow.getHandle(workflowId, runId).fetchHistory()),
      anonymous,
    ) as { events: unknown[] };
    const name = `${type}-${status.name === 'RUNNING' ? 'waiting' : 'finished'}`;
    if (history.events.length > (longest.get(name)?.history.events.length ?? 0))
      longest.set(name, { workflowId, history });
  }
  mkdirSync(folder, { recursive: true });
  for (const [name, recorded] of longest) writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(recorded)}\n`);
}

/** Each table in COPY's text format, under a header of its columns. */
export function recordDatabase({ database }: Market, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  return withConnection(database, async (sql) => {
    const { rows } = await sql.query<{
      table: string;
      columns: string;
    }>(`SELECT table_name AS table, string_agg(quote_ident(column_name), ', ' ORDER BY ordinal_position) AS columns
      FROM information_schema.columns WHERE table_schema = 'public' AND table_name IN (SELECT tablename FROM pg_tables) GROUP BY 1`);
    for (const { table, columns } of rows) {
      const lines = [columns];
      for await (const chunk of copyOut(sql, `SELECT ${columns} FROM ${table}`)) lines.push(...chunk);
      writeFileSync(
        join(folder, `${table}.tsv`),
        `${lines.join('\n').replaceAll(`\t${userInfo().username}\t`, '\toperator\t')}\n`,
      );
    }
  });
}
