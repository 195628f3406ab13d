import { fact } from '../../core/values/facts.js';
import { uncheckedDatabaseHost } from '../../runtime/database-trust.js';
import { missingSearchAttributes, registerSearchAttributes } from '../../runtime/temporal/namespace.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { appliedMigrations } from '../../store/schema/migrate.js';
import { countWorkers } from '../../store/worker-presence.js';
import { clockOffsets } from '../servers/clocks.js';
import { type Check, ok, unless } from './check.js';

const RETENTION_DAYS = 90;
const CLOCK_TOLERANCE_SECONDS = 5;

export const postgres: Check = async ({ session }) => {
  // A session that serves for months keeps its pool, so only a query tells.
  await latestBatch(await session.database());
  const host = uncheckedDatabaseHost(session.settings);
  return unless(!host, 'warning', fact('doctor.answers'), fact('doctor.check-certificate', { host: host ?? '' }));
};

export const migrations: Check = async ({ session }) => {
  const applied = await appliedMigrations((await session.database()).pool);
  return ok(fact('doctor.migrated', { migration: applied.at(-1)?.name ?? '' }));
};

export const temporal: Check = async ({ session }) => {
  const { namespace } = session.settings;
  const { config } = await (await session.temporal()).client.workflowService.describeNamespace({ namespace });
  const days = Math.floor(Number(config?.workflowExecutionRetentionTtl?.seconds ?? 0) / 86_400);
  return unless(
    days >= RETENTION_DAYS,
    'warning',
    fact('doctor.retention', { namespace, days }),
    fact('doctor.raise-retention', { days: RETENTION_DAYS }),
  );
};

/** With one missing, the task of every workflow that shows its stage fails. */
export const attributes: Check = async ({ session, repairs }) => {
  const { client } = await session.temporal();
  const missing = await missingSearchAttributes(client);
  if (!missing) return ok(fact('doctor.attributes-unknown'));
  if (missing.length === 0) return ok(fact('doctor.attributes'));
  const names = missing.map(({ name }) => name);
  if (!repairs) {
    // A worker adds them as it starts.
    const status = (await session.hasWorker()) ? 'failed' : 'warning';
    return { status, detail: fact('doctor.attributes-missing', { names }) };
  }
  await registerSearchAttributes(client);
  return ok(fact('doctor.attributes-added', { names }));
};

export const workers: Check = async (examination) => {
  const { session } = examination;
  const { taskQueue } = session.settings;
  const count = await countWorkers(await session.database(), taskQueue);
  const status = (await examination.openTimelines()).length > 0 ? 'failed' : 'warning';
  return unless(count > 0, status, fact('doctor.workers', { count, taskQueue }), fact('doctor.start-worker'));
};

export const clocks: Check = async ({ session }) => {
  const off = (await clockOffsets(session)).filter(({ seconds }) => Math.abs(seconds) > CLOCK_TOLERANCE_SECONDS);
  if (off.length === 0) return ok(fact('doctor.clocks', { seconds: CLOCK_TOLERANCE_SECONDS }));
  return { status: 'warning', detail: fact('doctor.clocks-off', { offsets: off }) };
};
