import pg from 'pg';
import { refuse } from '../../core/values/findings.js';
import { type Database, withConnection } from '../database.js';

/** Lets a role do all that Firme does. It owns nothing, so it cannot drop the triggers that guard published runs. */
export function grantWorkerRights(database: Database, role: string): Promise<void> {
  // Roles and grants are no part of the Prisma schema. Statements that are sent together commit together.
  return withConnection(database, async (sql) => {
    const { rows } = await sql.query<{ owns: boolean }>(
      "SELECT rolsuper OR pg_has_role(oid, (SELECT relowner FROM pg_class WHERE oid = 'runs'::regclass), 'MEMBER') AS owns FROM pg_roles WHERE rolname = $1",
      [role],
    );
    if (!rows[0]) refuse('no-such-role', `Postgres has no role ${role}. Create it first, with LOGIN and a password.`);
    if (rows[0].owns)
      refuse(
        'role-too-strong',
        `${role} owns the tables or is a superuser, so no grant can limit it. Use another role.`,
      );
    const name = pg.escapeIdentifier(role);
    await sql.query(`
      REVOKE ALL ON ALL TABLES IN SCHEMA public FROM ${name};
      GRANT USAGE ON SCHEMA public TO ${name};
      GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA public TO ${name};
      REVOKE INSERT ON _prisma_migrations FROM ${name};
      GRANT UPDATE ON timelines, waiting_runs TO ${name};
      GRANT DELETE ON waiting_runs, notice_refusals TO ${name};
      GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO ${name}`);
  });
}
