import { CONTRACT_TERMS } from '../../core/inputs/between-rows/review.js';
import { allMembers, type Member, spellBy, spellsOf, termOf } from '../../core/inputs/ddv-terms.js';
import type { Inputs } from '../../core/inputs/inputs.js';
import { rowError, rowOf } from '../../core/inputs/rows.js';
import { scopeOfRegistration } from '../../core/timelines/ddv-contract/registration.js';
import { type Amendment, faultsOfAmendment } from '../../core/timelines/ddv-contract/requests/amendments.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { Findings, Refusal, refuse } from '../../core/values/findings.js';
import { readBatch } from '../../formats/read-inputs.js';
import type { ReadOptions } from '../../formats/records/options.js';
import type { Session } from '../../runtime/session.js';
import { importBatch } from '../../store/inputs/import-batch.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listHeads, readHead } from '../../store/timelines/heads.js';
import { announceBatch, type Signature, signedNow } from '../inputs/import-files.js';
import { inputsFromFiles } from '../inputs/input-source.js';
import { outlookOf } from './outlook.js';
import { staleBaselines } from './registration.js';
import { refuseUnregistered, submit } from './requests.js';

export interface AmendOptions extends ReadOptions, Signature {
  from: Day;
  reason: string;
}

const FIXED = ['plant', 'retailer'] as const;

/** The terms that hold on a day with the files' rows on top, as a request. Throws if they would not pass registration. */
function amendmentOf(contract: string, stored: Inputs, sent: Inputs, { from, reason }: AmendOptions): Amendment {
  const registered = stored.get('ddv_contracts', contract) ?? refuseUnregistered(contract);
  const spell = spellBy(spellsOf(stored, registered), from);
  const row = sent.get('ddv_contracts', contract);
  const changed = FIXED.find((column) => row && row.cells[column] !== registered.cells[column]);
  if (row && changed)
    throw new Refusal([rowError('not-amendable', row, changed, fact('registration.fixed', { column: changed }))]);
  const isSent = ({ cells }: Member) => sent.has(rowOf('ddv_contract_frontiers', { ...cells }, registered.origin));
  const members = [
    ...spell.members.filter((member) => !isSent(member)),
    ...sent.of('ddv_contract_frontiers', contract),
  ];
  const amendment = {
    from,
    reason,
    to: row?.cells.to ?? termOf(stored, registered).to,
    kwhPerDay: (row ?? spell.terms).cells.kwh_per_day,
    frontiers: members.map(({ cells }) => ({
      frontier: cells.frontier,
      firstHour: Number(cells.test_first_hour),
      hourlyTargetKwh: cells.test_target_kwh,
      kwhPerDay: cells.kwh_per_day ?? undefined,
    })),
  };
  const faults = faultsOfAmendment(stored, registered, amendment, members, (row ?? registered).origin);
  if (faults.length > 0) throw new Refusal(faults);
  return amendment;
}

/** Changes the terms of each contract in some files. Their other rows, such as a new frontier's, are imported first. */
export async function amendContracts(session: Session, paths: string[], options: AmendOptions) {
  const database = await session.database();
  const sent = await inputsFromFiles(session, { ...options, input: paths });
  const contracts = distinct(CONTRACT_TERMS.flatMap((table) => sent.subjects(table)));
  if (contracts.length === 0) refuse('no-contracts.to-amend');
  for (const key of contracts) if (!(await readHead(database, { kind: 'ddvContract', key }))) refuseUnregistered(key);

  const others = sent.rows().filter(({ table }) => !CONTRACT_TERMS.includes(table));
  const frontiersIn = (loaded: Inputs) =>
    [loaded, sent]
      .flatMap(allMembers)
      .filter(({ subject }) => contracts.includes(subject))
      .map(({ cells }) => cells.frontier);
  const stored = await loadInputs(
    database,
    [() => [{ tables: CONTRACT_TERMS, subjects: contracts }], ...scopeOfRegistration(frontiersIn)],
    undefined,
    others,
  );
  const amendments = contracts.map((contract) => ({
    contract,
    amendment: amendmentOf(contract, stored, sent, options),
  }));

  const stale = await staleBaselines(database, stored, sent.all('ddv_contract_frontiers'), options.from);
  if (stale.length > 0) throw new Refusal(stale);
  const { files } = await readBatch(paths, new Findings(), options);
  const { batch } = await announceBatch(
    session,
    await importBatch(database, { files, rows: [others] }, signedNow(session, options)),
  );
  const verdicts = [];
  for (const { contract, amendment } of amendments)
    verdicts.push({
      contract,
      ...(await submit(session, { kind: 'ddvContract', key: contract }, 'amend', { ...amendment }, options.by)),
    });
  const heads = await listHeads<ContractState>(database, { kind: 'ddvContract', key: { in: contracts } });
  const findings = await outlookOf(
    database,
    heads.map(({ state }) => state),
    options.from,
  );
  session.report(findings);
  return { batch, amendments: verdicts, findings };
}
