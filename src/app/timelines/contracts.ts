import { type ContractStatus, isAtStage, statusOf } from '../../core/timelines/ddv-contract/contract-view.js';
import { drawnDay } from '../../core/timelines/ddv-contract/draw.js';
import { checkNotAnnulled } from '../../core/timelines/ddv-contract/requests/annulment.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { contractId, workflowNameOf } from '../../core/timelines/kinds.js';
import { dayAt, type Instant } from '../../core/values/calendar/bogota.js';
import { refuse, warning } from '../../core/values/findings.js';
import type { ReadOptions } from '../../formats/records/options.js';
import { describeImport } from '../../reports/text/imports.js';
import type { Session } from '../../runtime/session.js';
import { listHeads, readHead, recordedHead } from '../../store/timelines/heads.js';
import { changedInvoices } from '../inputs/after-import.js';
import { importFiles, type Signature } from '../inputs/import-files.js';
import { warnIfNoWorker } from '../servers/workers.js';
import { awaitWorkflow } from '../workflows/await-workflow.js';
import { isNotFound, runningAs } from '../workflows/start-workflow.js';
import { temporalNow } from './clock.js';
import { historyOf } from './history.js';
import { outlookOf } from './outlook.js';
import { asRegistration, type Registration, registrationOfStored } from './registration.js';
import { awaitStored, NOT_YET_JUDGED, refuseUnregistered, startTimeline, submit } from './requests.js';

export interface RegistrationOptions extends ReadOptions, Signature {
  noticeHour?: number;
  retestDays?: number;
  readingsDays?: number;
  stored?: boolean;
}

async function importToRegister(session: Session, paths: string[], options: RegistrationOptions, now: Instant) {
  const database = await session.database();
  const accepted: Registration = { contracts: [], frontiers: [], opened: [] };
  const report = await importFiles(session, paths, options, (batch, findings) =>
    asRegistration(database, batch, findings, now, (found) => Object.assign(accepted, found)),
  );
  session.progress(describeImport(report));
  return { ...accepted, batch: report.batch };
}

/** Imports files, and starts the timeline of each DDV contract in them. With `stored`, `names` are contracts that were imported. */
export async function registerContracts(session: Session, names: string[], options: RegistrationOptions) {
  const { by, noticeHour, retestDays, readingsDays } = options;
  const database = await session.database();
  // Reached before anything is stored, so that no contract is left without its workflow.
  const now = await temporalNow(session);
  const accepted = options.stored
    ? { ...(await registrationOfStored(database, names, now)), batch: null }
    : await importToRegister(session, names, options, now);

  const ids = accepted.contracts.map(contractId);
  for (const id of ids) await startTimeline(session, id, { by, noticeHour, retestDays, readingsDays });
  for (const key of accepted.frontiers) await startTimeline(session, { kind: 'ddvFrontier', key }, { by });

  const findings = await outlookOf(database, accepted.opened, dayAt(now));
  session.report(findings);
  const contracts = [];
  for (const id of ids) {
    const reviewed = async () =>
      [await readHead<ContractState>(database, id)].find((head) => head?.state.reviewedAt !== undefined);
    const head = await awaitStored(session, id, reviewed);
    if (!head) break;
    contracts.push(statusOf(head.state));
  }
  const judged = contracts.length === ids.length;
  return {
    batch: accepted.batch,
    registered: accepted.contracts,
    judged,
    contracts,
    findings,
    message: judged ? undefined : NOT_YET_JUDGED,
  };
}

/** Its code is free once this returns with a verdict. */
export async function annulContract(session: Session, contract: string, { by, reason }: Signature) {
  const id = contractId(contract);
  const verdict = await submit(session, id, 'annul', { reason }, by);
  if (!verdict.judged) return verdict;
  const temporal = await session.temporal();
  await awaitWorkflow(session, temporal.client.workflow.getHandle(temporal.id(workflowNameOf(id))));
  session.report(await changedInvoices(await session.database()));
  return verdict;
}

/** Undefined for a contract that is registered, and that no worker has opened yet. */
export async function contractStatus(session: Session, contract: string) {
  const id = contractId(contract);
  const database = await session.database();
  let head = await readHead<ContractState>(database, id);
  if (!head) {
    const temporal = await session.temporal();
    const workflowId = temporal.id(workflowNameOf(id));
    const recorded = await recordedHead<ContractState>(database, id);
    if (recorded && !(await runningAs(temporal.client, workflowId))) checkNotAnnulled(recorded.state);
    await temporal.client.workflow
      .getHandle(workflowId)
      .describe()
      .catch((thrown: unknown) => {
        throw isNotFound(thrown) ? refuseUnregistered(contract) : thrown;
      });
    head = await awaitStored(session, id, () => readHead<ContractState>(database, id));
  }
  if (head?.open) await warnIfNoWorker(session);
  return head && { ...statusOf(head.state), history: await historyOf(database, id) };
}

export async function listContracts(session: Session, atStage?: string): Promise<ContractStatus[]> {
  const heads = await listHeads<ContractState>(await session.database(), { kind: 'ddvContract' }, ({ why, recorded }) =>
    session.report([warning('damaged-timeline.listed', { why, isRecorded: Boolean(recorded) })]),
  );
  return heads.map(({ state }) => statusOf(state)).filter((status) => isAtStage(status, atStage));
}

/** Recomputes a contract's drawn days from their stored seeds. */
export async function auditDraws(session: Session, contract: string) {
  const head =
    (await readHead<ContractState>(await session.database(), contractId(contract))) ?? refuseUnregistered(contract);
  const draws = head.state.tests.map(({ number, draw, day }) => ({
    test: number,
    ...draw,
    recomputed: drawnDay(draw.seed, draw.candidates),
    movedTo: day === draw.day ? null : day,
  }));
  const wrong = draws.find(({ day, recomputed }) => day !== recomputed);
  if (wrong) refuse('draw-differs', { test: wrong.test, day: wrong.day, recomputed: wrong.recomputed });
  return draws;
}
