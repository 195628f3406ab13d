import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { refuse } from '../../core/values/findings.js';
import { packageFile } from '../../formats/package-files.js';
import { lockNamed, type Sql, TAKE_LOCK, withConnection } from '../database.js';

const FOLDER = packageFile('prisma/migrations');

// The table that `prisma migrate` keeps, so that it agrees with Firme about what has been applied.
const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

export interface Migration {
  name: string;
  script: string;
  checksum: string;
}

export function knownMigrations(): Migration[] {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const script = readFileSync(join(FOLDER, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, script, checksum: createHash('sha256').update(script).digest('hex') };
    });
}

export async function appliedMigrations(sql: Pick<Sql, 'query'>): Promise<Omit<Migration, 'script'>[]> {
  const ledger = await sql.query(
    "SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'",
  );
  if (ledger.rowCount === 0) return [];
  const applied = await sql.query<Migration>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return applied.rows;
}

async function pendingMigrations(sql: Sql, known: Migration[]): Promise<Migration[]> {
  const applied = await appliedMigrations(sql);
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) {
      refuse('database-is-newer', { migration: name });
    }
    if (ours.checksum !== checksum) {
      refuse('migration-differs', { migration: name });
    }
  }
  return known.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

/** Applies what is missing, all or nothing. It is raw SQL because Prisma's migration engine is a separate download. */
export async function migrate(pool: pg.Pool, known = knownMigrations()): Promise<void> {
  // Checked first without the lock, so that a role that may not change the schema can open a current database.
  if ((await withConnection({ pool }, (sql) => pendingMigrations(sql, known))).length === 0) return;
  await withConnection({ pool }, async (sql) => {
    await sql.query('BEGIN ISOLATION LEVEL READ COMMITTED');
    await sql.query(TAKE_LOCK, [lockNamed('migrations')]);
    await sql.query(CREATE_LEDGER);
    for (const { name, script, checksum } of await pendingMigrations(sql, known)) {
      await sql.query(script);
      await sql.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), checksum, name],
      );
    }
    await sql.query('COMMIT');
  });
}
