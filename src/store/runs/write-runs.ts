import { checkNewRun } from '../../core/settlement/invoicing.js';
import type { RunResult } from '../../core/settlement/result.js';
import { present } from '../../core/values/collections.js';
import type { PublishOrder } from '../../core/workflow-api/settlement.js';
import { type Database, inTurn } from '../database.js';
import { writeResultParts } from './result-tables.js';

/** Stores a run, unseen until it is published. The same run with the same hash returns the stored one. */
export function storeRun(database: Database, result: RunResult, batch: number): Promise<number> {
  const key = [result.period, result.version, result.rules, result.inputHash];
  return inTurn(database, `run ${key.join(' ')}`, async (sql) => {
    const stored = await sql.query<{ id: number }>(
      'SELECT id FROM runs WHERE (period, version, rules, input_hash) = ($1, $2, $3, $4)',
      key,
    );
    if (stored.rows[0]) return stored.rows[0].id;
    const inserted = await sql.query<{ id: number }>(
      'INSERT INTO runs (period, version, rules, input_hash, batch_id, findings) VALUES ($1, $2, $3, $4, $5, $6) RETURNING id',
      [...key, batch, JSON.stringify(result.findings)],
    );
    const { id } = present(inserted.rows[0]);
    await writeResultParts(sql, id, result);
    return id;
  });
}

/** Makes a run visible, in one short transaction. Returns false if there was nothing to do. */
export async function publishRun(database: Database, { run, batch, at, workflowId }: PublishOrder): Promise<boolean> {
  const { period, version } = await database.prisma.run.findUniqueOrThrow({ where: { id: run } });
  return inTurn(database, `publish ${period}`, async (sql) => {
    const { rows: published } = await sql.query<{ id: number; version: string; batch: number }>(
      `SELECT runs.id, version, batch_id AS batch FROM publications JOIN runs ON runs.id = run_id
       WHERE period = $1 ORDER BY publications.id`,
      [period],
    );
    const current = published.findLast((other) => other.version === version);
    if (current?.id === run) return false;
    // A late retry must not put an old run back in front of one that saw later inputs.
    if (current && current.batch > batch && published.some((other) => other.id === run)) return false;
    checkNewRun(
      period,
      version,
      published.map((other) => other.version),
    );
    const values = [run, new Date(at).toISOString(), workflowId];
    await sql.query('INSERT INTO publications (run_id, published_at, workflow_id) VALUES ($1, $2, $3)', values);
    return true;
  });
}
