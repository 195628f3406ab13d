// The forms for readings, proposals and objections.
import { toClock } from '../../../core/values/calendar/bogota.js';
import type { Messages } from '../../catalogue.js';

export const agentsForms = {
  'request-title.readings': 'Send the readings',
  'request-summary.readings':
    'Send the hourly readings of your own meters, with no value for an hour that was not measured',
  'readings.when':
    "Readings count from their receipt, until 08:00 on the next day. Later ones wait for the operator's approval.",
  'readings.hint': ({ megabytes, files, most }: { megabytes: number; files: number; most: number }) =>
    `A meter's export, or a table with a row for each day. Up to ${files} files, ${megabytes} MB and ${most} meter-days.`,
  'readings.choose-files': ({ most }: { most: number }) => `choose from 1 to ${most}`,
  'readings.frontier-hint': "For one meter's export that does not name it",
  'readings.stamps': 'Each time marks',
  'readings.stamps-start': 'The start of its interval',
  'readings.stamps-end': 'The end of its interval',
  'readings.unit': 'Unit',
  'readings.values': 'The values are',
  'readings.intervals': 'Of each interval',
  'readings.running-total': 'A running total',
  'readings.days': 'Meter-days',
  'readings.will-wait': ({ count }: { count: number }) =>
    `Meter-days that are late, and will wait for the operator: ${count}.`,
  'readings.programme': ({
    contract,
    day,
    kwh,
    verified,
  }: {
    contract: string;
    day: string;
    kwh: string;
    verified?: string;
  }) =>
    `${contract}, ${day}: the programme of ${kwh} kWh ${verified ? `falls short, with ${verified} kWh verified` : 'is met'}.`,
  'not-readings': ({ file, row, table }: { file: string; row: number; table: string }) =>
    `${file}, row ${row}: only readings can be sent here, and this would add to or withdraw from "${table}".`,
  'request-title.proposal': 'Propose a contract',
  'request-summary.proposal': 'Propose a DDV contract to its other party',
  'request-title.confirmation': 'Confirm the contract',
  'request-summary.confirmation': 'Confirm what the other party proposes, which registers it',
  'request-title.refusal': 'Turn the proposal down',
  'request-summary.refusal': 'Decline a proposal, or withdraw your own',
  'wanted.contract-code': 'up to 60 letters, digits, spaces, points and hyphens',
  'proposal.write-code': 'write up to 60 letters, digits, spaces, points and hyphens',
  'proposal.how': 'It is registered when the other party confirms it, by the end of its first day.',
  'proposal.code': "The contract's code",
  'proposal.energy': 'Energy a day (kWh)',
  'proposal.frontier': ({ number: place }: { number: number }) => `Frontier ${place}`,
  'proposal.frontier-code': 'Its code',
  'proposal.test-hours': 'Test hours',
  'proposal.hourly-target': 'Hourly target (kWh)',
  'proposal.own-energy': 'Its own kWh a day, if agreed',
  'proposal.more-frontiers': 'Add frontiers',
  'proposal.waiting': 'Proposals that wait',
  'proposal.stage.proposed': 'The party that did not propose it has yet to confirm it.',
  'proposal.stage.registered': 'It is confirmed and registered.',
  'proposal.stage.declined': 'It was turned down.',
  'proposal.stage.lapsed': 'It lapsed.',
  'request-title.objections': 'Object',
  'request-summary.objections': 'Object to a figure of a run',
  'request-title.answer': 'Answer it',
  'request-summary.answer': 'Uphold or reject an objection',
  'objection.objection': 'Objection',
  'objection.amount': 'Amount in dispute (COP)',
  'objection.write-pesos': 'write the pesos with no mark for thousands, and up to two decimals',
  'objection.answer': "The operator's answer",
  'objection.answer-by': 'To be answered by',
  'objection.mended-by': 'The number of a run that has already mended it, if any',
  'objection.mended': 'Mended by',
  'objection.to-this-figure': 'Object to this figure',
  'objection.how': 'To object, open the figure in its statement.',
  'objection.to-mend':
    'It stays open until a later version is published. Upload the correction, and then settle or adjust.',
  'objection.until': ({ closesAt }: { closesAt?: number }) =>
    `It can be objected to until ${closesAt ? toClock(closesAt) : 'its month is invoiced'}. An objection moves no money by itself.`,
} satisfies Messages;
