// These are stored beside their events, and scripts read them.
import type { EventKind, Events } from '../../../core/timelines/events.js';
import { toClock } from '../../../core/values/calendar/bogota.js';
import type { Fact } from '../../../core/values/facts.js';
import type { Said } from '../../catalogue.js';
import { counted, grouped } from '../values.js';

/** Every event, on the values that the core gives it. */
export type EventMessages = { [Kind in EventKind]: (event: AsSaid<Events[Kind]>) => string };

type AsSaid<Values> = {
  [Name in keyof Values]: Values[Name] extends Fact ? Said : Values[Name] extends Fact[] ? Said[] : Values[Name];
};

const NOTHING_TO_DO = 'Nothing needs to be done.';
const ADJUSTED = 'Invoiced months are adjusted with no further action.';

const declaredPassed: EventMessages['declared-passed'] = ({ test, readingsDueAt }) =>
  `Test ${test} is declared passed. Its readings, due by ${toClock(readingsDueAt)}, must bear it out.`;

export const events: EventMessages = {
  'entered-late': ({ receivedAt, reason }) => `Received on ${toClock(receivedAt)}, and entered late: ${reason}.`,
  'test-drawn': ({ test, kind, frontiers, day }) =>
    `Test ${test} (${kind}) of ${frontiers.join(', ')} is drawn for ${day}.`,
  'no-notice-needed': ({ test, day }) => `DDV is activated for ${day}, so test ${test} has no notice.`,
  'notice-missed': ({ test, day }) =>
    `No worker ran in time to notify test ${test} of ${day}. Silence will be no failure.`,
  'test-notified': ({ test, day, hours, allowances, declareBy, isLate }) =>
    [
      `Test ${test} is on ${day}: ${hours.join('; ')}.`,
      ...allowances,
      `Declare its result by ${toClock(declareBy)}.`,
      ...(isLate ? ['This notice is late, so silence will be no failure.'] : []),
    ].join(' '),
  'test-ended': ({ test, activated }) =>
    `Test ${test} has ended, and awaits ${activated ? "the activated day's readings" : 'its declaration'}.`,
  'declaration-due': ({ test, declareBy }) => `Declare test ${test} by ${toClock(declareBy)}, or it fails.`,
  'declared-passed': declaredPassed,
  'failure-replaced': declaredPassed,
  'declared-again': ({ test, result }) => `Test ${test} was already declared ${result}, and that stands.`,
  'rest-awaits-readings': ({ frontiers, readingsDueAt }) =>
    `The readings of ${frontiers.join(', ')}, due by ${toClock(readingsDueAt)}, must bear out the rest.`,
  'readings-awaited': ({ day, until }) =>
    `The readings of ${day} are not all stored. They are waited for until ${toClock(until)}.`,
  'test-passed': ({ test, day }) => `Test ${test} of ${day} passed. ${NOTHING_TO_DO}`,
  'test-failed': ({ test, day, cause, next }) => `Test ${test} of ${day} failed: ${cause}. ${next}`,
  'request-due': ({ closesAt, otherwise }) => `Request a test by ${toClock(closesAt)}, or ${otherwise}.`,
  'no-day-left': () =>
    'The request is in time, but no day of the contract is left for it. The frontiers owe the test in their next contract.',
  'test-moved': ({ reason, test, from, to }) =>
    `The CND moved test ${test} from ${from}: ${reason}. It is now on ${to}.`,
  'test-postponed': ({ reason, test }) =>
    `The CND cancelled test ${test}: ${reason}. It is drawn again next Friday, or else owed in the frontiers' next contract.`,
  'test-retargeted': ({ reason, test, frontier, kwh }) =>
    `The CND set the target of ${frontier} in test ${test} to ${kwh} kWh an hour: ${reason}.`,
  'programme-set': ({ day, kwh, replaced }) =>
    `The programme for ${day} is ${kwh} kWh.${replaced ? ` It replaces one of ${replaced} kWh.` : ''}`,
  'test-excused': ({ test }) => `Its readings now decide test ${test}.`,
  'programme-met': ({ day }) => `The disconnection of ${day} met its programme.`,
  'fell-short': ({ day, next, verified, programme }) =>
    `On ${day} it verified ${verified} kWh of a programme of ${programme}. ${next}`,
  'still-short': ({ day, verified, programme }) =>
    `On ${day} it verified ${verified} kWh of a programme of ${programme}. The shortfall stands.`,
  'cancelled-from-registration': ({ cause }) =>
    `Cancelled, with effect from its registration: ${cause} (Resolución 098, art. 4, par. 2). To cover its days from now on, register a new contract.`,
  'cancelled-already': () => 'The contract is cancelled already.',
  'plant-penalised': ({ cause, from, plant }) =>
    `Plant ${plant} loses the remuneration of the backed energy from ${from}: ${cause} (Resolución 098, art. 6). To end that, generate the backed power for four consecutive hours, on any day.`,
  'terms-amended': ({ reason, frontiers, from, to, kwhPerDay }) =>
    `From ${from} to ${to} it is for ${kwhPerDay} kWh a day, with ${frontiers.join(', ')}: ${reason}. ${NOTHING_TO_DO}`,
  'term-shortened': ({ reason, lastDay }) => `Its last day is now ${lastDay}: ${reason}. ${NOTHING_TO_DO}`,
  'registration-annulled': ({ reason }) =>
    `Its registration is annulled: ${reason}. It counts for nothing, and is no failure. ${NOTHING_TO_DO}`,
  'term-over': ({ lastDay }) => `Its last day, ${lastDay}, is over.`,
  'readings-not-sent': ({ day }) => `The readings of ${day} that are not stored were not sent.`,
  'verified-again': ({ reason }) => `Verified again: ${reason}.`,
  'test-voided': ({ test, day, cause }) =>
    `Test ${test} of ${day} is void, and is no failure: ${cause}. Nothing needs to be done until the notice of another.`,
  'test-owed': () => "It is owed in the frontiers' next contract.",
  'test-dropped': ({ test }) => `Test ${test} is no longer owed. ${NOTHING_TO_DO}`,
  'drawn-test-dropped': ({ test }) => `Test ${test} is no longer owed.`,
  'shortfall-undone': ({ day }) => `The disconnection of ${day} met its programme after all. ${NOTHING_TO_DO}`,
  'shortfall-stands': ({ day, next }) => `The shortfall of ${day} stands. ${next}`,
  'cancellation-undone': () => `Its cancellation is undone, and it counts again from its registration. ${ADJUSTED}`,
  'penalty-undone': ({ from, plant }) => `The penalty of plant ${plant} from ${from} is undone. ${ADJUSTED}`,
  'generation-test-fell-short': ({ cause }) => `The test is recorded, but the penalty goes on. ${cause}`,
  'penalty-ended': ({ from, plant }) => `Plant ${plant} earns in full again from ${from}.`,
  'bar-checked': ({ barred }) => `Barred: ${barred.join(', ') || 'none'}.`,
  'bar-lifted': ({ frontier, date }) =>
    `Commercial frontier ${frontier}: Its bar of ${date} is lifted: one of the three failures no longer stands. ${NOTHING_TO_DO}`,
  'baseline-due': ({ from, by }) =>
    `Update its LBC by ${toClock(by)}, or it is withdrawn. One that is sent before ${from} does not count.`,
  'baseline-waits': ({ why, update }) =>
    `The LBC waits for the operator's approval, and the last one holds meanwhile: ${why}.${update ? ` It must be updated again between ${update.from} and ${update.to}.` : ''}`,
  'baseline-approved': ({ from }) => `Its LBC is approved, and holds from ${from}.`,
  'baseline-rejected': ({ reason }) => `Its LBC is rejected: ${reason}. The last one still holds.`,
  'baseline-found': () => 'Its updated LBC has been imported.',
  'baseline-updated': ({ from }) => `The LBC is updated, and holds from ${from}.`,
  'baseline-too-early': ({ from, update }) =>
    `The LBC holds from ${from}. It must be updated again between ${update.from} and ${update.to}.`,
  'withdrawn-from-ddv': ({ cause, from }) =>
    `Withdrawn from ${from}: ${cause}. To use it again, register it under a new code.`,
  'withdrawal-undone': () => `Its withdrawal is undone: its LBC was sent in time. ${NOTHING_TO_DO}`,
  'self-generation-set': ({ from }) => `The registration as a self-generator takes effect on ${from}.`,
  'results-published': ({ through }) => `The results known by ${toClock(through)} are published.`,
  'readings-stored': ({ count, same }) =>
    `${counted(count, 'meter-day')} stored${same > 0 ? `, and ${same} the same as before` : ''}.`,
  'readings-wait': ({ count }) =>
    `${counted(count, 'meter-day')} came after 08:00 on the next day, and cannot count until the operator approves.`,
  'readings-approved': ({ from, to }) => `The operator has approved your late readings of ${from} to ${to}.`,
  'readings-rejected': ({ from, to, reason }) =>
    `The operator has rejected your late readings of ${from} to ${to}: ${reason}`,
  'contract-proposed': ({ by, plant, from, to, kwhPerDay, until }) =>
    `${by} proposes it for plant ${plant}, from ${from} to ${to}, for ${kwhPerDay} kWh a day. It is registered once the other party confirms, by ${toClock(until)}.`,
  'proposal-confirmed': () => 'Both parties have agreed, and it is registered.',
  'proposal-declined': ({ by, reason }) => `${by} has turned its proposal down: ${reason}`,
  'proposal-lapsed': () => 'Its proposal was not confirmed by the end of its first day, and has lapsed.',
  'objection-made': ({ id, agent, period, version, figure, amount, reason, answerBy }) =>
    `Objection ${id}: ${agent} disputes ${grouped(amount, 2)} COP of "${figure}" in ${version} of ${period}, because "${reason}". The operator's answer is due by ${toClock(answerBy)}.`,
  'objection-overdue': ({ id, isUpheld }) =>
    `Objection ${id} ${isUpheld ? 'is upheld, and no later version has mended it' : 'is still unanswered'}.`,
  'objection-answered': ({ id, figure, result, reason }) =>
    `Objection ${id}, to "${figure}", is ${result}: ${reason}.${result === 'upheld' ? ' A later version will mend it.' : ''}`,
  'objection-mended': ({ id, run, period, version }) =>
    `Objection ${id} is closed by ${version} of ${period}, run ${run}.`,
  'curve-accepted': ({ applyOn }) =>
    `The update is valid. It is applied on ${applyOn}, unless the operator applies it sooner.`,
  'curve-applied': ({ from, to }) =>
    `Its updated curve is applied, and holds from ${from} to ${to}. To keep one after that, send another by then.`,
  'curve-dropped': () => `Its update is dropped: the frontier has a new representative. ${NOTHING_TO_DO}`,
  'curve-expired': () => 'Its updated curve has expired. The computed one serves until another is sent.',
  'representative-changed': ({ from, representative }) =>
    `${representative} represents the frontier from ${from}, and starts from its own initial curve.`,
  'one-test-serves': () => 'One test serves for both the failure and the shortfall.',
  'frontiers-dropped': ({ test, frontiers }) => `Test ${test} is no longer owed by ${frontiers.join(', ')}.`,
  'plant-taken-over': ({ agents, plant, duties }) =>
    [
      `${agents.join(', ')} takes over plant ${plant}, which this contract backs.`,
      ...(duties.length > 0 ? duties : [NOTHING_TO_DO]),
    ].join(' '),
  'bar-near': ({ frontier, failures, checkOn }) =>
    `Commercial frontier ${frontier} has failed ${failures} tests in 12 months. ${failures > 2 ? `The check of ${checkOn} will bar it` : 'One more will bar it'} from DDV for good (Resolución 098, art. 6).`,
  'premises-barred': ({ frontier, agents }) => `Told of the bar on ${frontier}: ${agents.join(', ') || 'no retailer'}.`,
  'baseline-suspended': ({ from, why }) =>
    `From ${from} its former LBC holds again, and the lower one waits for the operator's approval: ${why}.`,
};
