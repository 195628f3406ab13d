// Why a cell cannot be read. Each cause ends a sentence that begins with the cell.
import type { Day } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';

const AMBIGUOUS = 'under "If a file is ambiguous"';

export const cells = {
  'file-cell.fault': ({ text, cause }: { text?: string; cause: Said }) =>
    `${text === undefined ? 'the cell' : JSON.stringify(text)} ${cause}.`,
  'file-cell.fault-in': ({ column, text, cause }: { column: string; text: string; cause: Said }) =>
    `column ${column}: ${JSON.stringify(text)} ${cause}`,

  'file-cell.empty': 'is empty',
  'file-cell.uncalculated':
    'has a formula that no spreadsheet has calculated. Open the workbook in Excel, or recalculate it in LibreOffice, and save it',
  'file-cell.merged': 'is merged with a number to its left. Unmerge them, and give each its own',
  'file-cell.spreadsheet-error': "is a spreadsheet's error",
  'file-cell.damaged': 'has a control character, a line break or a damaged letter',
  'file-cell.long-code': 'is longer than the 100 characters that a code may have',
  'file-cell.not-a-choice': ({ choices }: { choices: string[] }) => `is not one of ${choices.join(', ')}`,

  'file-cell.not-a-number': 'is not a number',
  'file-cell.negative': 'is negative',
  'file-cell.not-whole': ({ min, max }: { min: number; max: number }) => `is not a whole number from ${min} to ${max}`,
  'file-cell.unknown-mark': (_: unknown, { atTerminal }) =>
    `may have a decimal or a thousands separator, and nothing in or beside the file says which. ${atTerminal ? 'Add --decimal point or --decimal comma' : `Choose the "Decimal mark" ${AMBIGUOUS}`}`,
  'file-cell.other-mark': ({ mark }: { mark: 'point' | 'comma' }) =>
    `is not a number with a decimal ${mark}, as the file's others are`,
  'file-cell.exponent': (_: unknown, { atTerminal }) =>
    `has an exponent, so it may have lost digits. Save it as a plain number${atTerminal ? ', or add --exponents exact if it has them all' : ''}`,
  'file-cell.too-large': 'has over 18 digits before the point',
  'file-cell.too-many-digits': 'has over 18 digits before the point, or over 40 after it',

  'file-cell.not-a-date': 'is not a date such as 2024-04-29 or 29/04/2024',
  'file-cell.not-a-month': 'is not a month such as 2024-04',
  'file-cell.not-an-instant': 'is not a time such as 2024-04-29T16:15:00-05:00',
  'file-cell.has-time': 'has a time of day, where a date is wanted',
  'file-cell.unknown-year': (_: unknown, { atTerminal }) =>
    `may have its year first or last. ${atTerminal ? 'Add --date-order day-first, month-first or year-first' : `Write it with four digits or, if it is last, choose the "Order of dates" ${AMBIGUOUS}`}`,
  'file-cell.unknown-order': (_: unknown, { atTerminal }) =>
    `may be day-first or month-first, and nothing in or beside the file says which. ${atTerminal ? 'Add --date-order day-first or --date-order month-first' : `Choose the "Order of dates" ${AMBIGUOUS}`}`,
  'file-cell.other-order': ({ order }: { order: 'day-first' | 'month-first' }) =>
    `is not a ${order} date, as the file's others are`,

  'file-cell.not-a-clock': "is not a time of day such as 14:15, or an hour's number",
  'file-cell.not-a-length': "is not an interval's length, such as 15 min or 1 h",
  'file-cell.not-a-zone': 'is not UTC, America/Bogota or an offset such as -05:00',
  'file-cell.not-yes-or-no': 'is not yes or no',
  'file-cell.not-a-direction': 'is not I, for imports, or E, for exports',
  'file-cell.unknown-quality': (_: unknown, { atTerminal }) =>
    `is a quality that Firme does not know. ${atTerminal ? 'Add --quality WORD=measured or --quality WORD=missing' : 'Write measured or missing in its place'}`,
  'excel.swapped': ({ day, meant }: { day: Day; meant: Day }) =>
    `it holds ${day}, and fits the column's other dates as ${meant}. An Excel with another date order swaps the days 1 to 12, and leaves the rest as text. Use the file as it was before Excel opened it, or write every date as 2024-04-29.`,
  'excel.all-swapped': ({ day, meant }: { day: Day; meant: Day }) =>
    `it holds ${day}, and the column has that day of each month. If it meant ${meant}, Excel has swapped days and months: use the file as it was before Excel opened it.`,
  'excel.lost-mark': ({ number, text, row }: { number: string; text: string; row: number }) =>
    `it holds ${number}, beside the text ${text} in row ${row}. An Excel with another decimal mark makes a figure with three decimals 1,000 times larger, and leaves the rest as text. Use the file as it was before Excel opened it, or make every figure a number.`,
} satisfies Messages;
