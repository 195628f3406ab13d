// What any request can be refused for. Workflows check their input too, and load only this file.
import type { Day, Month } from '../../core/values/calendar/dates.js';
import type { Role } from '../../core/values/users.js';
import type { Messages, Reader, Said } from '../catalogue.js';

export const requests = {
  verbatim: ({ text }: { text: string }) => text,
  sentences: ({ sentences }: { sentences: Said[] }) => sentences.join(' '),
  refused: 'Refused.',
  'refused.several': ({ first, more }: { first: Said; more: number }) => `${first} (and ${more} more)`,
  'too-many-findings': ({ count }: { count: number }) => `${count} more findings are not shown.`,
  'not-for-this-role': ({ roles, role }: { roles: Role[]; role: Role }) =>
    `This is for ${roles.join(' or ')}, and not for ${role}.`,

  'bad-request.field': ({ field, wanted }: { field: string; wanted: Said }) =>
    `${field ? `"${field}"` : 'It'} must be ${wanted}.`,
  'wanted.line': 'one line of text, of up to 500 characters',
  'wanted.date': 'a date such as "2024-04-29"',
  'wanted.one-of': ({ choices }: { choices: string[] }) => choices.map((choice) => `"${choice}"`).join(' or '),
  'wanted.whole-number': ({ min, max }: { min: number; max: number }) => `a whole number from ${min} to ${max}`,
  'wanted.kwh': 'kWh as text, zero or more, such as "1250.5"',
  'wanted.list': ({ count }: { count: number }) => `a list of ${count} values`,
  'wanted.day-to-settle': 'a day, in an input such as {"period": "2024-04-29"}',
  'wanted.month-to-settle': 'a month, in an input such as {"period": "2024-04"}',
  'wanted.month-of-curves': 'a month, in an input such as {"through": "2024-04"}',

  'not-invoiced.for-curves': ({ month, after }: { month: Month; after: Day }) =>
    `${month} counts for typical curves once it is invoiced, or after ${after}.`,
  'waiting.fault': 'A fault outlasted its retries: see the workflow.',
  'waiting.more': ({ count }: { count: number }) => `And ${count} more.`,
  'waiting.approval': ({ period, version }: { period: Month; version: string }, { atTerminal }: Reader) =>
    version === 'TXF'
      ? `Approve it${atTerminal ? ' from "firme approvals"' : ''}, or correct what holds it:`
      : `Approve it${atTerminal ? ` with "firme adjust ${period}"` : ''}. It is held by:`,
  'bad-period': ({ period }: { period: string }) =>
    `"${period}" is not a month such as 2024-04 or a day such as 2024-04-29.`,
  'bad-version.of-day': ({ version }: { version: string }) => `A day takes TX1 or TX2, not "${version}".`,
  'bad-version.of-month': ({ version }: { version: string }) =>
    `A month takes TXR, TXF, TX3, TX4, …, not "${version}".`,
} satisfies Messages;
