// Registering contracts, sending them requests, and what an import means for them.
import type { Day, Month } from '../../../core/values/calendar/dates.js';
import type { Messages, Reader, Said } from '../../catalogue.js';
import { counted, MAX_LISTED, someOf } from '../values.js';

export const contracts = {
  'registration.not-listed': ({ frontier }: { frontier: string }) => `${frontier} is not in ddv_frontiers.csv.`,
  'registration.withdrawn': ({ frontier, date, reason }: { frontier: string; date: Day; reason?: string }) =>
    `${frontier} was withdrawn on ${date}: ${reason ?? 'no reason is recorded'}.`,
  'registration.baseline-not-updated': ({ frontier, by }: { frontier: string; by: Day }) =>
    `${frontier} is withdrawn: its LBC was not updated by ${by} (Resolución 098, art. 8).`,
  'registration.also-in': ({
    frontier,
    contract,
    from,
    to,
  }: {
    frontier: string;
    contract: string;
    from: Day;
    to: Day;
  }) => `${frontier} is also in contract ${contract}, from ${from} to ${to}.`,
  'registration.no-tests-then': ({ month }: { month: Month }) =>
    `DDV had no tests in ${month}. Import the contract as history.`,
  'registration.unknown-plant': ({ plant }: { plant: string }) =>
    `${plant} is not in plants.csv, so its generator is not known.`,
  'registration.no-frontiers': ({ contract }: { contract: string }) =>
    `${contract} has no row in ddv_contract_frontiers.csv.`,
  'registration.fixed': ({ column }: { column: 'plant' | 'retailer' }, { atTerminal }: Reader) =>
    `a contract keeps its ${column}. If its registration was a slip, annul it${atTerminal ? ' with "firme ddv annul"' : ''}. Otherwise end it, and register another.`,
  'no-contracts.to-register': 'These files have no DDV contract: ddv_contracts.csv is absent or empty.',
  'no-contracts.to-amend': 'These files have no row of ddv_contracts or ddv_contract_frontiers.',
  'contract-is-history': ({ contract, cancelledOn }: { contract: string; cancelledOn: Day }) =>
    `Contract ${contract} was cancelled on ${cancelledOn}, and is stored as history.`,
  'contract-cancelled.as-imported': ({ contract, cancelledOn }: { contract: string; cancelledOn: Day }) =>
    `Contract ${contract} was cancelled on ${cancelledOn}.`,
  'unknown-contract.not-stored': ({ contract }: { contract: string }) => `No DDV contract ${contract} is stored.`,
  'unknown-contract.not-registered': ({ contract }: { contract: string }, { atTerminal }: Reader) =>
    `DDV contract ${contract} is not registered.${atTerminal ? ' "firme ddv register" registers one, and "firme ddv list" lists them.' : ''}`,
  'draw-differs': ({ test, day, recomputed }: { test: number; day: Day; recomputed: Day }) =>
    `Test ${test} was stored as drawn for ${day}, but its seed gives ${recomputed}.`,
  'no-history.of-timelines': ({ key }: { key: string }) => `No timeline has anything about ${key}.`,
  'damaged-timeline': ({ kind, key, cause }: { kind: string; key: string; cause: Said }) =>
    `The stored state of ${kind} ${key} is damaged: ${cause}`,

  'request.not-yet-judged':
    'Received, but not yet judged: no worker is running, or none could judge it. It will be judged by the time at which it was received.',
  'request.refused': ({ why }: { why: Said }) => `Refused: ${why}`,
  'request.never-judged': ({ workflow }: { workflow: string }) =>
    `Workflow ${workflow} ended without judging the request. Send it again.`,
  'request.not-handed': ({ cause }: { cause: Said }) => `A request could not be handed to Temporal: ${cause}`,
  'temporal-unreachable.request':
    'The request was not received: Temporal, which keeps the deadlines, does not answer. Send it again. If its deadline is near, also tell the operator, who can enter it as of now.',
  'not-for-this-role.receipt': 'Only the operator can state when a request was received.',
  'idempotency-key-reused': 'This Idempotency-Key was sent with another request. Give each request its own.',
  'no-such-contract': 'There is no such DDV contract.',
  'no-such-test': 'The contract has no such test.',
  'no-such-frontier': 'There is no such frontier.',
  'no-such-receipt': 'There is no such receipt.',
  'no-such-notice': ({ id }: { id: string }) => `There is no notice ${id}.`,
  'notice-refused': ({ status }: { status: number }) =>
    `The webhook answered ${status}, which trying again would not change.`,

  'bars-unknown': ({ cause }: { cause: Said }, { atTerminal }: Reader) =>
    `These results may bar a frontier${atTerminal ? ', which "firme ddv frontiers" shows once Temporal answers' : ', but Temporal does not answer'}: ${cause}`,
  'contracts-not-told': ({ cause }: { cause: Said }) =>
    `The contracts that await these rows will find them at their next step: ${cause}`,
  'bar-coming': ({ date, frontiers }: { date: Day; frontiers: string }, { atTerminal }: Reader) =>
    `With these results, the check of ${date} will bar from DDV for good, for three failed tests in 12 months: ${someOf(frontiers.split(', '))}.${atTerminal ? ' "firme ddv frontiers" lists them all.' : ''} If the results are wrong, correct or undo them before that day.`,
  'bar-in-the-past': ({ date, frontiers, count }: { date: Day; frontiers: string; count: number }) =>
    `${counted(count, 'commercial frontier')} had three failed tests within 12 months, too long ago for the check of ${date} to bar: ${someOf(frontiers.split(', '))}. If the ASIC barred any, import it as ddv_bars.`,
  'verdict-would-change': ({ contract, date }: { contract: string; date: Day }, { atTerminal }: Reader) =>
    `The stored rows no longer give the verdict of DDV contract ${contract} on ${date}. It stands until ${atTerminal ? `"firme ddv verify-again ${contract} --date ${date} --reason …"` : 'the operator verifies it again'}.`,
  'registration.no-hours-left': ({ frontier }: { frontier: string }) =>
    `${frontier} owes a test, and the contract has no test hours left (Resolución 098, art. 4). A contract that is over is imported as history.`,
  'outlook.no-baseline': ({ frontier, day }: { frontier: string; day: Day }) =>
    `${frontier} has no LBC for ${day}, and could not pass a test on that day.`,
  'outlook.no-history': ({ frontier, day }: { frontier: string; day: Day }) =>
    `${frontier} has no stored readings of days like ${day}, and could not pass a test on that day.`,
  'outlook.out-of-reach': ({
    frontier,
    day,
    targetKwh,
    reachKwh,
  }: {
    frontier: string;
    day: Day;
    targetKwh: string;
    reachKwh: string;
  }) =>
    `${frontier} must verify ${targetKwh} kWh in a test. On ${day}, dropping all of its usual load for four hours would verify ${reachKwh}.`,
  'outlook.above-last-pass': ({
    frontier,
    day,
    targetKwh,
    verifiedKwh,
  }: {
    frontier: string;
    day: Day;
    targetKwh: string;
    verifiedKwh: string;
  }) =>
    `${frontier} now stands for ${targetKwh} kWh in four hours, but its last pass, on ${day}, verified ${verifiedKwh}. It owes no test for that.`,
  'contract-not-registered': ({ contracts, count }: { contracts: string; count: number }, { atTerminal }: Reader) =>
    `${counted(count, 'DDV contract')} in force from today on, with no timeline, would be paid untested: ${someOf(contracts.split(', '))}.${atTerminal ? ` Run "${commandToRegister(contracts)}".` : ' The operator must register them.'}`,
  'due.register': ({ contract }: { contract: string }, { atTerminal }: Reader) =>
    atTerminal ? `Register it: ${commandToRegister(contract)}` : 'Register it',
  'otherwise.untested': 'it is paid untested',
  'registrations-unknown': ({ cause }: { cause: Said }) => `Contracts that are not registered are not listed: ${cause}`,
  'doctor.all-registered': 'Every DDV contract in force has a timeline.',
  'help.ddv.register.stored': 'take the codes of contracts that are already imported, in place of paths',
  'damaged-timeline.altered': ({ kind, key }: { kind: string; key: string }) =>
    `The stored state of ${kind} ${key} is not what its last event left.`,
  'damaged-timeline.moved': ({ kind, key }: { kind: string; key: string }) =>
    `${kind} ${key} moved on while it was being rebuilt. Look at it again.`,
  'damaged-timeline.listed': ({ why, isRecorded }: { why: Said; isRecorded: boolean }, { atTerminal }: Reader) =>
    `${why.replace(/\.?$/, '.')} ${isRecorded ? `It is read from its events${atTerminal ? ', and "firme doctor --repair" rebuilds it' : ''}.` : 'It is left out, and only a backup can bring it back.'}`,
  'otherwise.events-serve': 'its agents may not find it in the portal',
  'otherwise.unenforced': 'its deadlines are not enforced',
  'timeline-stuck': ({ why }: { why: Said }) => why,
} satisfies Messages;

/** A long list is cut short, and the rest is named once those are registered. */
export const commandToRegister = (contracts: string): string =>
  [
    'firme ddv register --stored',
    ...contracts
      .split(', ')
      .slice(0, MAX_LISTED)
      .map((code) => (/^[\w.-]+$/.test(code) ? code : `'${code}'`)),
  ].join(' ');
