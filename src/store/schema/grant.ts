import pg from 'pg';
import { TABLE_NAMES } from '../../core/inputs/tables.js';
import { present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { type Database, type Sql, withConnection } from '../database.js';
import { knownMigrations } from './migrate.js';

// Roles and grants are no part of the Prisma schema, so all here is raw SQL.

/** Firme's own, since the schema may hold other programs' tables too. */
function madeByMigrations(kind: 'TABLE' | 'VIEW'): string[] {
  const made = new RegExp(`^CREATE ${kind} (\\w+)`, 'gm');
  return knownMigrations().flatMap(({ script }) => [...script.matchAll(made)].map(([, name = '']) => name));
}

export const publicViews = (): string[] => [...madeByMigrations('VIEW'), ...TABLE_NAMES.map((name) => `input_${name}`)];

async function checkRole(sql: Sql, role: string): Promise<void> {
  const { rows } = await sql.query<{ owns: boolean; isOurs: boolean }>(
    `SELECT rolsuper OR pg_has_role(pg_roles.oid, relowner, 'MEMBER') AS owns, pg_has_role(relowner, 'USAGE') AS "isOurs"
     FROM pg_roles, pg_class WHERE rolname = $1 AND pg_class.oid = 'runs'::regclass`,
    [role],
  );
  const [found] = rows;
  if (!found) refuse('no-such-role', { role });
  if (found.owns) refuse('role-too-strong', { role });
  if (!found.isOurs) refuse('not-the-owner');
}

/** The grants on what holds the tables. On a shared server, that may have another owner. */
async function grantsOfEntry(sql: Sql, role: string, schema: string, readOnly: boolean): Promise<string[]> {
  const { name } = present((await sql.query<{ name: string }>('SELECT current_database() AS name')).rows[0]);
  const rights = [
    ['database', name, 'CONNECT'],
    ['schema', schema, 'USAGE'],
  ];
  // An import compares its rows with the stored ones in a temporary table.
  if (!readOnly) rights.push(['database', name, 'TEMPORARY']);
  const grants = [];
  for (const [kind = '', object = '', right = ''] of rights) {
    const grant = `GRANT ${right} ON ${kind.toUpperCase()} ${pg.escapeIdentifier(object)} TO ${pg.escapeIdentifier(role)}`;
    const { rows } = await sql.query<{ has: boolean; mayGrant: boolean }>(
      `SELECT has_${kind}_privilege($1::name, $2::text, $3) AS has,
        has_${kind}_privilege($2::text, $3 || ' WITH GRANT OPTION') AS "mayGrant"`,
      [role, object, right],
    );
    if (rows[0]?.mayGrant) grants.push(grant);
    else if (!rows[0]?.has) refuse('cannot-grant', { kind, grant });
  }
  return grants;
}

/**
 * Lets a role do all that Firme does, or only read the views. It owns nothing, so it cannot drop the triggers that guard
 * published runs.
 */
export function grantRights(database: Database, role: string, { readOnly = false } = {}): Promise<void> {
  return withConnection(database, async (sql) => {
    await checkRole(sql, role);
    const name = pg.escapeIdentifier(role);
    const [tables, views] = [madeByMigrations('TABLE').join(', '), publicViews().join(', ')];
    const { rows } = await sql.query<{ sequences: string }>(
      `SELECT string_agg(objid::regclass::text, ', ') AS sequences FROM pg_depend JOIN pg_sequence ON seqrelid = objid
       WHERE classid = 'pg_class'::regclass AND refobjid = ANY ($1::regclass[]::oid[])`,
      [madeByMigrations('TABLE')],
    );
    const { sequences } = present(rows[0]);
    const toWork = [
      `GRANT SELECT, INSERT ON ${tables} TO ${name}`,
      `GRANT SELECT ON _prisma_migrations TO ${name}`,
      `GRANT UPDATE ON timelines, waiting_runs TO ${name}`,
      `GRANT UPDATE (revoked_at, email, language, alerts_after) ON users TO ${name}`,
      `GRANT DELETE ON timelines, list_entries, waiting_runs, notice_refusals, alerts, sign_ins TO ${name}`,
      `GRANT USAGE ON ${sequences} TO ${name}`,
    ];
    // Statements that are sent together commit together.
    await sql.query(
      [
        ...(await grantsOfEntry(sql, role, database.schema, readOnly)),
        `REVOKE ALL ON _prisma_migrations, ${tables}, ${views}, ${sequences} FROM ${name}`,
        `GRANT SELECT ON ${views} TO ${name}`,
        ...(readOnly ? [] : toWork),
      ].join(';\n'),
    );
  });
}
