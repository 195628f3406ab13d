import { pipeline } from 'node:stream/promises';

import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import type { Sql } from './database.js';

// COPY's text format: https://www.postgresql.org/docs/current/sql-copy.html
const NULL = '\\N';
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', b: '\b', f: '\f', v: '\v' };

export function toField(value: string | null | undefined): string {
  if (value === null || value === undefined) return NULL;
  return /[\\\t\n\r]/.test(value) ? value.replace(/[\\\t\n\r]/g, (char) => ESCAPES[char] ?? char) : value;
}

export function fromField(field: string): string | null {
  if (field === NULL) return null;
  return field.includes('\\') ? field.replace(/\\(.)/g, (_, char: string) => UNESCAPES[char] ?? char) : field;
}

export async function copyIn(
  sql: Sql,
  target: string,
  text: AsyncIterable<string | Buffer> | Iterable<string>,
): Promise<void> {
  await pipeline(text, sql.query(copyFrom(`COPY ${target} FROM STDIN`)));
}

/** Streams a query's rows, as chunks of whole lines. */
export async function* copyBytesOut(sql: Sql, query: string): AsyncGenerator<Buffer> {
  let pending: Buffer = Buffer.alloc(0);
  for await (const chunk of sql.query(copyTo(`COPY (${query}) TO STDOUT`)) as AsyncIterable<Buffer>) {
    const bytes = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
    const end = bytes.lastIndexOf('\n') + 1;
    pending = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
}

export async function* copyOut(sql: Sql, query: string): AsyncGenerator<string[]> {
  for await (const bytes of copyBytesOut(sql, query)) yield bytes.toString().split('\n').slice(0, -1);
}

// COPY takes no parameters.
export const literal = pg.escapeLiteral;
