// Readings, proposals and objections, which agents send for themselves.
import { type Instant, toClock } from '../../../core/values/calendar/bogota.js';
import type { Day, DayRange } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';
import { counted, someOf } from '../values.js';

export interface MeterDay {
  frontier: string;
  date: Day;
}

export interface OfObjection {
  agent: string;
  period: string;
  version: string;
}

export const ofAgents = {
  'wanted.readings': ({ most }: { most: number }) =>
    `a list of 1 to ${most} meter-days, each with "frontier", "date" and "kwh"`,
  'too-many-readings': ({ most }: { most: number }) => `Send from 1 to ${most} meter-days at a time.`,
  'too-many-readings.apart': ({ from, to, most }: DayRange & { most: number }) =>
    `These readings run from ${from} to ${to}. Send those of at most ${most} days at a time.`,
  'too-many-readings.waiting': ({ most }: { most: number }) =>
    `At most ${most} of your meter-days can wait for the operator. Send the late ones once it has decided on those.`,
  'not-the-agent.of-meter': ({ frontier, date }: MeterDay) => `${frontier} is no meter of yours on ${date}.`,
  'conflicting-rows.readings': ({ frontier, date }: MeterDay) => `${frontier} has ${date} twice.`,
  'in-the-future.readings': ({ frontier, date, hour }: MeterDay & { hour: number }) =>
    `Hour ${hour} of ${date} has not ended, so ${frontier} cannot have its reading yet.`,
  'doubt.late-readings': ({
    retailer,
    count,
    meters,
    from,
    to,
  }: DayRange & { retailer: string; count: number; meters: string[] }) =>
    `${retailer} sent ${counted(count, 'meter-day')} of ${someOf(meters)}, from ${from} to ${to}, after they were due.`,
  'summary.sent-readings': ({ retailer }: { retailer: string }) => `Readings from ${retailer}`,

  'summary.proposal': ({ contract }: { contract: string }) => `Proposal of DDV contract ${contract}`,
  'code-taken': ({ contract }: { contract: string }) => `The code ${contract} is taken. Choose another.`,
  'bad-term': ({ from, to }: DayRange) =>
    `A contract cannot run from ${from} to ${to}: it begins today or later, and ends no sooner.`,
  'unknown-frontier.not-its': ({ frontier, retailer }: { frontier: string; retailer: string }) =>
    `${frontier} is named twice, or is no DDV frontier of ${retailer}. The operator lists new frontiers, and registers those that change retailer.`,
  'not-registrable': ({ why }: { why: Said }) => `It cannot be registered: ${why}`,
  'registration.taken': 'one of its frontiers is in another contract on some of those days.',
  'not-the-agent.of-proposal': "Only the plant's generator, or the retailer, can agree to a contract.",
  'not-the-agent.to-confirm': 'The party that did not propose it must confirm it.',
  'no-open-proposal': 'This proposal is no longer open.',
  'no-open-proposal.another': ({ number }: { number: number }) =>
    `This code has been proposed again. Read proposal ${number}, and name it in "proposal".`,
  'due.confirm': ({ by }: { by: string }) => `Confirm or decline the contract that ${by} proposes`,
  'otherwise.lapses': 'the proposal lapses',

  'wanted.pesos': 'pesos as text, with up to two decimals, such as "1250000.50"',
  'about.objection': ({ id }: { id: string }) => `Objection ${id}`,
  'code-taken.objection': 'This objection has already been made.',
  'no-such-objection': 'There is no such objection.',
  'objection-late': ({ version, period, closedAt }: { version: string; period: string; closedAt: Instant }) =>
    `${version} of ${period} could be objected to until ${toClock(closedAt)}.`,
  'already-answered': ({ id, result }: { id: string; result: 'upheld' | 'rejected' }) =>
    `Objection ${id} is already ${result}.`,
  'not-a-later-version': ({ run }: { run: number }) =>
    `Run ${run} can only mend an objection that is upheld, to an earlier version of its period.`,
  'due.answer': ({ agent, period, version }: OfObjection) =>
    `Uphold or reject what ${agent} objects to in ${version} of ${period}`,
  'due.mend': ({ agent, period, version }: OfObjection) =>
    `Publish the version that mends ${version} of ${period} for ${agent}`,
  'otherwise.stays-open': 'it stays open',
  'objections.none': 'There is no objection.',
  'objections.figure': 'Figure',
  'help.objections': "List the agents' objections to runs",
  'help.objections.answer': 'Uphold or reject an objection',
  'help.objections.id': 'as "firme objections" lists it',
  'help.objections.mended-by': 'the number of a run that has already mended it',
} satisfies Messages;
