import { createHash } from 'node:crypto';
import { GRAVE_SUSPICION } from '../../core/audit/suspicions/acceptance.js';
import type { Approval } from '../../core/timelines/timeline.js';
import { groupBy, present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { NEXT_ADJUSTMENT, type WaitingRun } from '../../core/workflow-api/settlement.js';
import { english } from '../../messages/index.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import type { Signature } from '../inputs/import-files.js';
import { cancelAll } from './cancel-run.js';
import { adjustPeriod, settlePeriod } from './settle-period.js';

/** A month's held adjustments are one: whichever goes out publishes for them all. */
export interface HeldRun extends Approval {
  runs: [WaitingRun, ...WaitingRun[]];
}

/** It changes with what holds the run, so that an approval is of what was listed. */
function idOf({ period, version, lacks }: WaitingRun): string {
  const digest = createHash('sha256').update(JSON.stringify(lacks)).digest('hex');
  return `${version}-${period}-${digest.slice(0, 6)}`;
}

export async function heldRuns(database: Database): Promise<HeldRun[]> {
  const held = (await listWaitingRuns(database)).filter((run) => run.held);
  return [...groupBy(held, ({ period, version }) => `${period} ${version}`).values()].map((all) => {
    const [run, ...others] = all.toSorted((a, b) => (b.batch ?? 0) - (a.batch ?? 0));
    const { period, version, lacks } = present(run);
    return {
      id: idOf(present(run)),
      kind: version === NEXT_ADJUSTMENT ? 'adjustment' : 'invoice',
      subject: period,
      since: present(all[0]).dueAt,
      why: fact('sentences', { sentences: lacks }),
      runs: [present(run), ...others],
    };
  });
}

/** Publishes it on the rows that held it. It accepts a grave suspicion only if one was listed. */
export async function approveHeld(session: Session, { id, runs: [held] }: HeldRun, { by, reason }: Signature) {
  const { period, version, batch: previewed, lacks } = held;
  const isSuspect = lacks.some((lack) => lack.fact === GRAVE_SUSPICION);
  const consent = { by, previewed, despite: isSuspect ? (reason ?? english('held.approved-as', { id })) : undefined };
  const published =
    version === NEXT_ADJUSTMENT
      ? await adjustPeriod(session, period, consent)
      : await settlePeriod(session, { period, version, ...consent });
  const { run } = published;
  return { judged: true, by, run, message: fact('held.published', { period, version: published.version, run }) };
}

export async function rejectHeld(session: Session, { runs }: HeldRun, { by, reason }: Signature) {
  await cancelAll(session, runs, { by, reason: present(reason) });
  const { period, version } = runs[0];
  return { judged: true, by, message: fact('interrupted.cancelled', { period, version }) };
}
