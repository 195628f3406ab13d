// Why a timeline refuses a request, and what can still be done.
import { DECLARATION_HOURS } from '../../../core/timelines/ddv-contract/test-days.js';
import { type Instant, toClock } from '../../../core/values/calendar/bogota.js';
import { type Day, monthOf } from '../../../core/values/calendar/dates.js';
import type { Messages, Reader, Said } from '../../catalogue.js';

const ART_5_1 = '(Resolución 098, art. 5, par. 1)';
const ART_5_3 = '(Resolución 098, art. 5, par. 3)';

const orAnnul = ({ atTerminal }: Reader): string =>
  atTerminal ? ' "firme ddv annul" takes back a registration that was a slip.' : '';

export const refusals = {
  'no-test-to-declare': `No notified test awaits a declaration ${ART_5_1}.`,
  'no-test-to-declare.activated': ({ test, day }: { test: number; day: Day }) =>
    `DDV was activated on ${day}, so its readings decide test ${test} (Resolución 098, art. 5, par. 2).`,
  'declaration-early': ({ test }: { test: number }) => `Test ${test} cannot be declared before it ends ${ART_5_1}.`,
  'declaration-late': ({ test, at, declareBy }: { test: number; at: Instant; declareBy: Instant }) =>
    `It was received on ${toClock(at)}, but the ${DECLARATION_HOURS} hours to declare test ${test} ended on ${toClock(declareBy)} ${ART_5_1}.`,
  'already-declared': ({ test, declaredAt, declareBy }: { test: number; declaredAt: Instant; declareBy: Instant }) =>
    `Test ${test} was declared on ${toClock(declaredAt)}, and that could be replaced until ${toClock(declareBy)} ${ART_5_1}.`,
  'already-declared.later': ({ test, declaredAt }: { test: number; declaredAt: Instant }) =>
    `Test ${test} was declared on ${toClock(declaredAt)}, which is later ${ART_5_1}.`,
  'already-declared.requested': ({ test, declaredAt }: { test: number; declaredAt: Instant }) =>
    `Test ${test} was declared on ${toClock(declaredAt)}, and a test has been requested on that ${ART_5_1}.`,
  'not-in-test': ({ test, frontiers, frontier }: { test: number; frontiers: string[]; frontier: string }) =>
    `Test ${test} is of ${frontiers.join(', ')}, and not of ${frontier}.`,
  'bad-request.frontiers-of-a-pass': '"frontiers" names those that failed, so the result must be "failed".',
  'request-early': `A test can be requested from the day after the declaration ${ART_5_1}.`,
  'no-test-to-request':
    'A test can be requested only after a failed one or a shortfall, and in time (Resolución 098, arts. 5 and 6).',
  'programme-late': ({ date, beganAt }: { date: Day; beganAt: Instant }) =>
    `A programme is given, or changed, before its first hour: that of ${date} began on ${toClock(beganAt)}. One that is imported as ddv_activations.csv counts for settlement, and excuses no test.`,
  'outside-contract.programme': ({ from, to, date }: { from: Day; to: Day; date: Day }) =>
    `The contract is in force from ${from} to ${to}, and not on ${date}.`,
  'above-contract': ({ kwh, kwhPerDay }: { kwh: string; kwhPerDay: string }) =>
    `The programme of ${kwh} kWh is above the ${kwhPerDay} kWh a day that are contracted.`,
  'already-verified': ({ date }: { date: Day }) =>
    `${date} has been verified. A correction is imported as ddv_activations.csv, and settled in the next run of ${monthOf(date)}.`,
  'contract-cancelled.too-late': ({ cause }: { cause: Said }) =>
    `It is too late: ${cause} (Resolución 098, art. 4, par. 2).`,

  'no-test-to-change': `The CND can change only a test that is drawn and not yet declared or decided ${ART_5_3}.`,
  'which-test': ({ test, other }: { test: number; other: number }) =>
    `Tests ${test} and ${other} are both open: name one.`,
  'outside-contract.move': ({ to }: { to: Day }) =>
    `A test can move only to a day after today and up to ${to} on which the contract is in force ${ART_5_3}. It can also be cancelled.`,

  'bad-request.no-deadline': 'This request has no deadline, and takes no "receivedAt".',
  'in-the-future.receipt': ({ stated, now }: { stated: Instant; now: Instant }) =>
    `It cannot have been received on ${toClock(stated)}: it is now ${toClock(now)}.`,
  'later-test-notified': ({ test, at }: { test: number; at: Instant }) =>
    `Test ${test} has been notified since then, so it cannot be entered as of ${toClock(at)}. The operator can make a test void instead.`,
  'not-decided-by-readings': ({ test, cause }: { test: number; cause: Said }, { atTerminal }: Reader) =>
    `Test ${test} failed because ${cause}, which no reading changes. Enter a declaration with ${atTerminal ? '--received-at' : 'its time of receipt'}, or make the test void.`,
  'nothing-to-verify': ({ day }: { day: Day }) =>
    `Readings have decided no test or activated day${day && ` on ${day}`}.`,
  'no-test-to-void': ({ date }: { date?: Day }) => `No test${date ? ` of ${date}` : ''} has passed or failed.`,
  'no-readings-owed': ({ date }: { date: Day }) => `No declared test or activated day awaits the readings of ${date}.`,

  'day-has-begun': ({ from }: { from: Day }) => `Terms change only from a day that has not begun, and ${from} has.`,
  'outside-contract.terms': ({ from, to }: { from: Day; to: Day }) => `The contract is in force from ${from} to ${to}.`,
  'outside-contract.last-day': ({ from, to }: { from: Day; to: Day }, reader: Reader) =>
    `An earlier last day lies from ${from} to ${to}.${orAnnul(reader)}`,
  'bad-request.ends-before-terms': ({ to }: { to: Day }, { atTerminal }: Reader) =>
    `The last day, ${to}, is before the new terms begin. ${atTerminal ? 'Use "firme ddv end".' : 'End the contract instead.'}`,
  'failure-open': 'A contract cannot end while a failed test or a shortfall is open, or a test is postponed.',
  'test-week': ({ lastDay, from, to }: { lastDay: Day; from: Day; to: Day }, reader: Reader) =>
    `A contract cannot end within or before a week in which it is to be tested. That of ${lastDay} runs from ${from} to ${to}.${orAnnul(reader)}`,

  'remedy.options': ({ options }: { options: Said[] }) => `The generator can still ${options.join(', and ')}.`,
  'remedy.declare': ({ test, endsAt, declareBy }: { test: number; endsAt: Instant; declareBy: Instant }) =>
    `declare test ${test} between ${toClock(endsAt)} and ${toClock(declareBy)}`,
  'remedy.request': ({ opensAt, closesAt }: { opensAt: Instant; closesAt: Instant }) =>
    `request a test between ${toClock(opensAt)} and ${toClock(closesAt)}`,
  'remedy.none': 'The generator has nothing to do now.',
  'remedy.new-contract': ({ cancelledAt }: { cancelledAt: Instant }) =>
    `The contract was cancelled on ${toClock(cancelledAt)}: only a new one can be registered.`,

  'in-the-future.generation-test': ({ date }: { date: Day }) =>
    `${date} has not come yet. Record a generation test once it has taken place.`,
  'no-penalty': ({ plant, date }: { plant: string; date: Day }) =>
    `Plant ${plant} had no penalty by ${date} for a generation test to end (Resolución 098, art. 6). Record it once there is one.`,
  'bad-request.not-first-saturday': "The check is on a month's first Saturday.",
  'unknown-frontier.not-stored': ({ frontier }: { frontier: string }) => `No DDV frontier ${frontier} is stored.`,
  'frontier-withdrawn.since': ({ frontier, withdrawnOn }: { frontier: string; withdrawnOn: Day }) =>
    `Frontier ${frontier} has been withdrawn since ${withdrawnOn} (Resolución 098, arts. 8 and 9). It can be registered under a new code.`,
  'no-baseline.measured-directly': ({ frontier }: { frontier: string }) =>
    `Frontier ${frontier} is measured directly, and has no LBC (Resolución 098, art. 9).`,
  'not-an-emergency-plant':
    'The wait of 60 days applies only to a frontier with an emergency plant (Resolución 098, art. 9).',
  'unknown-frontier.to-update': ({ frontier }: { frontier: string }) =>
    `Frontier ${frontier} is not in frontiers.csv. Import it first.`,
  'takes-no-update': ({ kind }: { kind: string }) =>
    `A ${kind} frontier is not estimated from an agent's curve (Acuerdo CNO 1336, 3).`,
  'starts-too-late': ({ from, to }: { from: Day; to: Day }) =>
    `An update applied today would expire on ${to}, before it starts (Acuerdo CNO 1336, 3.a). Send it nearer to ${from}.`,
  'no-pending-update': ({ frontier }: { frontier: string }) =>
    `Frontier ${frontier} has no update that waits to be applied.`,
  'same-representative': ({ representative, frontier }: { representative: string; frontier: string }) =>
    `${representative} already represents frontier ${frontier}.`,

  'wanted.time': 'a time such as "2024-04-29T21:30:00-05:00"',
  'wanted.frontiers': 'a list of frontiers',
  'wanted.some-frontiers': 'a list of one or more frontiers',
  'above-targets': ({ hour, kwh, targets }: { hour: number; kwh: string; targets: string }) =>
    `The ${kwh} kWh of hour ${hour} are above the ${targets} kWh an hour that the remaining frontiers' targets add up to.`,
  'programme-lowered': ({ date, kwh }: { date: Day; kwh: string }) =>
    `The programme of ${kwh} kWh for ${date} took the place of a test's notice, and cannot be lowered (Resolución 098, art. 5, par. 2).`,
  'programme.counts': ({ excess }: { excess: Said }) => `${excess} It counts for settlement all the same.`,
  'programme.imported-late': ({ beganAt }: { beganAt: Instant }) =>
    `this programme began on ${toClock(beganAt)}, before its import. It counts for settlement, and excuses no test.`,
  'no-test-hours-left': ({ frontier }: { frontier: string }) =>
    `${frontier} owes a test, and these terms leave it no day for one (Resolución 098, art. 4).`,
  'not-the-agent.of-plant': ({ plant, day }: { plant: string; day: Day }) =>
    `This is for the agent that represents plant ${plant} on ${day} (Resolución 098, art. 5.1).`,
  'not-the-agent.of-frontier': ({ frontier, day }: { frontier: string; day: Day }) =>
    `This is for the retailer that has frontier ${frontier} on ${day}.`,
  'contract-annulled': ({ contract, at }: { contract: string; at: Instant }) =>
    `The registration of ${contract} was annulled at ${toClock(at)}. Its code can be registered again.`,
  'too-late-to-annul.notified': ({ test }: { test: number }) =>
    `Test ${test} has been notified, so the registration stands. The contract can still be amended or ended.`,
  'too-late-to-annul.activated': ({ day }: { day: Day }) =>
    `DDV was activated for ${day}, so the registration stands. The contract can still be amended or ended.`,
  'cause.annulled': 'the registration was annulled',
  'help.ddv.annul': 'Take back a registration that was a slip, until a test is notified or a day activated',
} satisfies Messages;
