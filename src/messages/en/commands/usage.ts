// What is wrong with a command line.
import { isMonth } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';

export const usage = {
  'usage.language': ({ given, languages }: { given: string; languages: readonly string[] }) =>
    `FIRME_LANG must be ${languages.join(' or ')}, not "${given}".`,

  'usage.is-not': ({ wanted }: { wanted: Said }) => `It is not ${wanted}.`,
  'usage.a-day': 'a date such as 2024-04-29',
  'usage.a-month': 'a month such as 2024-04',
  'usage.a-year': 'a year such as 2024',
  'usage.a-period': 'a month or a day',
  'usage.a-time': 'a time such as 11:00',
  'usage.numbers': 'a list of numbers such as 1250.5,900',
  'usage.a-code': 'a code',
  'usage.codes': 'a list of codes such as F1,F2',
  'usage.an-instant': 'a time such as "2024-04-29 21:30" or 2024-04-29T21:30:00-05:00',
  'usage.an-expiry': 'a date such as 2027-06-30, or a time such as 2027-06-30T18:00:00-05:00',
  'usage.a-column': 'NAME=HEADING, such as "date=Día de operación"',
  'usage.a-quality': 'WORD=measured or WORD=missing',
  'usage.an-interval': 'varying, or a number of minutes that divides an hour',
  'usage.a-table': ({ tables }: { tables: readonly string[] }) => `one of ${tables.join(', ')}`,

  'usage.not-a-version': ({ version }: { version: string }) => `"${version}" is not a version.`,
  'usage.not-a-run': ({ reference, run }: { reference: string; run: Said }) => `"${reference}" is not ${run}.`,
  'usage.format': ({ formats }: { formats: readonly string[] }) =>
    `Give --format, or an --output that ends in .${formats.join(', .')}.`,
  'usage.late-needs-reason': '--received-at needs a --reason.',
  'usage.hours': ({ text }: { text: string }) => `--hours takes a range within 1-24, not "${text}".`,
  'usage.programme': '--kwh takes 24 values, or one for each of --hours.',
  'usage.frontiers-failed': '--frontiers names those that failed, so the result must be failed.',
  'usage.last-period': ({ first }: { first: string }) =>
    `--to takes a ${isMonth(first) ? 'month' : 'day'} that is not before ${first}.`,
  'usage.rules-need-input': '--rules and --revision go with --input. A stored run is explained under its own.',
  'usage.no-input': 'Give the files with --input, or start from a run or other files with --compare and --overlay.',
  'usage.format-needs-output': '--format is for the file that --output writes.',
  'usage.output-needs-compare': '--output writes the statement of a --compare, and --format is for that statement.',
  'usage.backfill-span': ({ days }: { days: number }) => `--from and --to must span from 1 to ${days} days.`,
  'usage.timing-needs-name': '--day and --at need the name of one Schedule.',
  'usage.steps-need-explain': '--of, --date, --depth and --all go with --explain.',
} satisfies Messages;
