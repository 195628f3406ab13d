import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { factOf } from '../../core/values/findings.js';
import { Session } from '../../runtime/session.js';
import * as backlog from './backlog.js';
import { type Check, Examination, type Health } from './check.js';
import * as servers from './servers.js';
import * as timelines from './timelines.js';

const ANSWER_MS = 30_000;
const REPAIR_MS = 30 * 60_000;

/** In the order in which they are repaired. */
const CHECKS: Record<string, Check> = {
  postgres: servers.postgres,
  migrations: servers.migrations,
  temporal: servers.temporal,
  attributes: servers.attributes,
  workers: servers.workers,
  schedules: backlog.schedules,
  states: timelines.states,
  timelines: timelines.timelines,
  tasks: timelines.tasks,
  requests: timelines.requests,
  steps: timelines.steps,
  notices: backlog.notices,
  mail: backlog.mail,
  runs: backlog.runs,
  contracts: backlog.contracts,
  approvals: backlog.approvals,
  clocks: servers.clocks,
};

export interface HealthReport {
  /** No check has failed. */
  healthy: boolean;
  checks: (Health & { check: string })[];
}

async function outcomeOf(check: string, examination: Examination, limitMs: number) {
  const done = new AbortController();
  const failed = (detail: Fact): Health => ({ status: 'failed', detail });
  const late = sleep(limitMs, failed(fact('doctor.no-answer', { seconds: limitMs / 1000 })), { signal: done.signal });
  const health = await Promise.race([present(CHECKS[check])(examination), late])
    .catch((thrown: unknown) => failed(factOf(thrown)))
    .finally(() => done.abort());
  return { check, ...health };
}

export async function healthOf(session: Session, { repair = false } = {}): Promise<HealthReport> {
  const examination = new Examination(session, repair);
  const checks = [];
  if (repair) for (const check of Object.keys(CHECKS)) checks.push(await outcomeOf(check, examination, REPAIR_MS));
  // Side by side, so that a server that says nothing is waited for once.
  else
    checks.push(...(await Promise.all(Object.keys(CHECKS).map((check) => outcomeOf(check, examination, ANSWER_MS)))));
  return { healthy: checks.every(({ status }) => status !== 'failed'), checks };
}

/** For a command, which may first have to start its servers. That says for itself what it waits for. */
export async function examine(session: Session, options: { repair?: boolean }): Promise<HealthReport> {
  const { databaseUrl, temporalAddress } = session.settings;
  if (!databaseUrl) await session.database().catch(() => undefined);
  if (!temporalAddress) await session.temporal().catch(() => undefined);
  return healthOf(session, options);
}
