// The baselines: what Postgres does alone with the same rows, in tables of 24 numeric columns and a primary key.
import { createReadStream, createWriteStream, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { present } from '../../src/core/values/collections.js';
import { HOUR_COLUMNS } from '../../src/core/values/hours.js';
import { type Database, withConnection } from '../../src/store/database.js';
import { knownMigrations } from '../../src/store/schema/migrate.js';
import { MONTH } from './national-month.js';

export async function copyFileIn(sql: pg.Client, table: string, path: string, header: string[]): Promise<void> {
  const typeOf = (column: string) =>
    HOUR_COLUMNS.includes(column) ? 'numeric' : column === 'date' ? 'date' : 'text COLLATE "C"';
  const key = header[1] === 'date' ? `, PRIMARY KEY (${header[0] ?? ''}, date)` : '';
  await sql.query(
    `CREATE TABLE ${table} (${header.map((column) => `"${column}" ${typeOf(column)}`).join(', ')}${key})`,
  );
  await pipeline(createReadStream(path), sql.query(copyFrom(`COPY ${table} FROM STDIN (FORMAT csv, HEADER)`)));
}

/** Returns the queries for the rows that the month's settlement needs. */
export async function loadMarket(sql: pg.Client, folder: string): Promise<string[]> {
  const tables = readdirSync(folder)
    .map((file) => parse(file).name)
    .filter((name) => name !== 'frontiers');
  for (const table of tables) {
    const path = join(folder, `${table}.csv`);
    await copyFileIn(sql, table, path, readFileSync(path, 'latin1').split('\n', 1).join().split(','));
  }
  await sql.query('VACUUM ANALYZE');
  const needsHistory = `date >= '${MONTH}-01' OR frontier NOT IN (SELECT frontier FROM ddv_frontiers WHERE method = 'baseline')`;
  return tables.map((table) => `SELECT * FROM ${table}${table === 'readings' ? ` WHERE ${needsHistory}` : ''}`);
}

export async function copyAllOut(sql: pg.Client, queries: string[]): Promise<void> {
  for (const query of queries) {
    await new Promise((resolve, reject) =>
      sql
        .query(copyTo(`COPY (${query}) TO STDOUT`))
        .on('end', resolve)
        .on('error', reject)
        .resume(),
    );
  }
}

export async function averageByDayType(sql: pg.Client, table: string): Promise<void> {
  const type = "CASE WHEN date IN ('2024-03-25', '2024-03-28', '2024-03-29') THEN 8 ELSE extract(isodow FROM date) END";
  await copyAllOut(sql, [
    `SELECT frontier, ${type}, ${HOUR_COLUMNS.map((hour) => `round(avg(${hour}), 2)`).join(', ')} FROM ${table} GROUP BY 1, 2`,
  ]);
}

/** The same rows as Firme stores them, into its own table. Returns the `COPY`, to be timed. */
export async function copyAsStored(sql: pg.Client, from: Database, path: string): Promise<() => Promise<void>> {
  const query = "COPY (SELECT * FROM input_rows WHERE kind = 'readings' AND subject LIKE 'Frt%') TO STDOUT";
  await withConnection(from, (source) => pipeline(source.query(copyTo(query)), createWriteStream(path)));
  await sql.query(present(knownMigrations()[0]).script);
  return () => pipeline(createReadStream(path), sql.query(copyFrom('COPY input_rows FROM STDIN')));
}

/** Repeats a month's readings in the five months before it, in either layout. */
export async function addFiveMonths(sql: Pick<pg.Client, 'query'>, layout: 'plain' | 'stored'): Promise<void> {
  for (let back = 31; back <= 155; back += 31)
    await sql.query(
      layout === 'plain'
        ? `INSERT INTO month_readings SELECT frontier, date - ${back}, ${HOUR_COLUMNS.join(', ')} FROM month_readings
           WHERE date >= '${MONTH}-01' AND date - ${back} >= '2023-10-01'`
        : `INSERT INTO input_rows SELECT kind, subject, (period::date - ${back})::text, detail, batch_id, source, line, withdrawn, joined, cells, hours
           FROM input_rows WHERE kind = 'readings' AND subject LIKE 'Frt%' AND period >= greatest('${MONTH}-01', ('2023-10-01'::date + ${back})::text)`,
    );
}
