import type { IncomingBatch } from '../../core/inputs/batch.js';
import { CONTRACT_TERMS } from '../../core/inputs/between-rows/review.js';
import type { Member } from '../../core/inputs/ddv-terms.js';
import { Inputs } from '../../core/inputs/inputs.js';
import type { TableName } from '../../core/inputs/tables.js';
import { openContract } from '../../core/timelines/ddv-contract/contract.js';
import { faultOfStaleBaseline, scopeOfRegistration } from '../../core/timelines/ddv-contract/registration.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { baselineUpdateDays } from '../../core/timelines/ddv-frontier/state.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { error, type Finding, Findings, info, Refusal, refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { readHead } from '../../store/timelines/heads.js';
import { listResults } from '../../store/timelines/timelines.js';

const RELEVANT: TableName[] = [
  ...CONTRACT_TERMS,
  'plants',
  'ddv_frontiers',
  'baselines',
  'ddv_withdrawals',
  'ddv_bars',
  'ddv_test_results',
  'ddv_cancellations',
];

export interface Registration {
  contracts: string[];
  /** The baseline frontiers whose LBC must be updated. */
  frontiers: string[];
  /** How those that are new will begin. */
  opened: ContractState[];
}

export async function staleBaselines(
  database: Database,
  inputs: Inputs,
  members: Member[],
  agreedOn: Day,
): Promise<Finding[]> {
  const faults = [];
  for (const member of members) {
    const fault = faultOfStaleBaseline(inputs, member, agreedOn);
    if (fault && !(await readHead(database, { kind: 'ddvFrontier', key: member.cells.frontier }))) faults.push(fault);
  }
  return faults;
}

async function check(database: Database, sent: Inputs, findings: Findings, at: Instant): Promise<Registration> {
  const contracts = sent.all('ddv_contracts');
  const codes = contracts.map(({ subject }) => subject);
  const frontiersIn = (...sources: Inputs[]) =>
    distinct(
      sources
        .flatMap((inputs) => codes.flatMap((code) => inputs.of('ddv_contract_frontiers', code)))
        .map((row) => row.detail),
    );
  const inputs = await loadInputs(database, [
    () => [{ tables: CONTRACT_TERMS, subjects: codes }],
    ...scopeOfRegistration((loaded) => frontiersIn(loaded, sent)),
  ]);
  for (const row of sent) inputs.put(row);

  if (contracts.length === 0) findings.add(error('no-contracts.to-register'));
  const results = await listResults(database, frontiersIn(inputs));
  const opened: ContractState[] = [];
  for (const contract of contracts) {
    const { subject: key, cells } = contract;
    // New terms for one that has a timeline are refused, as in any import.
    if (await readHead(database, { kind: 'ddvContract', key })) continue;
    if (cells.cancelled_on) {
      findings.add(info('contract-is-history', { contract: key, cancelledOn: cells.cancelled_on }));
      continue;
    }
    for (const fault of await staleBaselines(
      database,
      inputs,
      inputs.of('ddv_contract_frontiers', key),
      cells.registered_on,
    ))
      findings.add(fault);
    try {
      opened.push(openContract(key, {}, { inputs, results, at }));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      for (const fault of thrown.findings) findings.add(fault);
    }
  }
  findings.refuseOnError();
  return {
    contracts: contracts.filter(({ cells }) => !cells.cancelled_on).map(({ subject }) => subject),
    frontiers: frontiersIn(inputs).filter((frontier) => baselineUpdateDays(inputs, frontier)),
    opened,
  };
}

/** Contracts that were imported, and not registered. Throws unless each may be. */
export async function registrationOfStored(database: Database, codes: string[], at: Instant): Promise<Registration> {
  const stored = await loadInputs(database, [() => [{ tables: ['ddv_contracts'], subjects: codes }]]);
  for (const contract of codes)
    if (!stored.get('ddv_contracts', contract)) refuse('unknown-contract.not-stored', { contract });
  return check(database, stored, new Findings(), at);
}

/**
 * Passes a batch through, and refuses it at its end unless each contract in it may be registered. That happens inside
 * the import's lock, so two registrations cannot both take one frontier.
 */
export function asRegistration(
  database: Database,
  incoming: IncomingBatch,
  findings: Findings,
  at: Instant,
  onAccepted: (registration: Registration) => void,
): IncomingBatch {
  async function* rows() {
    const sent = new Inputs();
    for await (const chunk of incoming.rows) {
      for (const row of chunk) if (RELEVANT.includes(row.table)) sent.put(row);
      yield chunk;
    }
    onAccepted(await check(database, sent, findings, at));
  }
  return { files: incoming.files, rows: rows() };
}
