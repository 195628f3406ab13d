// How a sheet was taken: its header, its units, and the files and rows that were left out.
import type { TableName } from '../../../core/inputs/tables.js';
import type { Day } from '../../../core/values/calendar/dates.js';
import type { CurveDayType } from '../../../core/values/calendar/day-type-names.js';
import type { Messages, Said } from '../../catalogue.js';
import { numbered, type Stretches } from './stretches.js';

const ASIDES = {
  title: 'a title',
  header: 'the header again',
  units: 'units',
  total: 'a total',
  note: 'a note',
  'no-rate': 'a day with no rate',
  'no-verdict': 'a test with no verdict',
  'other-quantity': 'another quantity than active energy',
  'other-failure': 'a failure of something other than a meter',
  'unused-figure': 'a figure that Firme does not use',
  'unused-variable': 'which Firme does not use',
  'unused-form': 'which Firme does not use in this form',
};
/** Why a row is left out. The last two are of one of SIMEM's variables. */
export type Aside = keyof typeof ASIDES;

const MAX_SHOWN = 12;

export const someNames = (names: string[]): string =>
  `${names.slice(0, MAX_SHOWN).join(', ')}${names.length > MAX_SHOWN ? ', …' : ''}`;

const OWN_UNITS = 'kWh, kW or a price per kWh';

export const layouts = {
  'no-input-files': ({ paths }: { paths: string }, { atTerminal }) =>
    `There is no file that Firme uses in ${paths}. If one holds a table under other names, ${atTerminal ? 'add --table NAME and --column NAME=HEADING' : "give it the table's name and headings"}.`,
  'unknown-heading': ({ name, paths, column }: { name: string; paths: string; column: string }, { atTerminal }) =>
    `${atTerminal ? '--column' : 'Column'} ${name}: no file in ${paths} has a column headed ${column}.`,
  'file-recognised': ({ file, readAs }: { file: string; readAs: TableName }) =>
    `${file} is read as ${readAs}, by its columns.`,
  'empty-file.no-header': ({ file }: { file: string }) => `${file} is empty: it has no header.`,
  'too-many-errors': ({ most }: { most: number }) => `Stopped reading after ${most} errors.`,

  'file-skipped': ({ file, cause }: { file: string; cause: Said }) => `${file} was skipped: ${cause}.`,
  'skipped.unused': 'it is not a file that Firme uses',
  'skipped.prose': 'it is not a table that Firme can read',
  'skipped.old-workbook': 'save it as .xlsx or CSV',
  'skipped.parquet': 'Firme does not read Parquet. Save it as CSV, as pandas.read_parquet(FILE).to_csv(NEW) does',
  'skipped.json-lines':
    'Firme does not read JSON Lines. Save it as CSV, as pandas.read_json(FILE, lines=True).to_csv(NEW) does',
  'skipped.archive': 'unpack it first. Firme opens a .zip, a .gz or a .tar.gz, but not one inside another',
  'skipped.hidden': 'it is hidden. Unhide it to have it read',
  'skipped.no-rows': 'it has no rows',
  'skipped.several-tables': ({ tables }: { tables: TableName[] }, { atTerminal }) =>
    `its columns fit ${tables.join(', ')}. Name it after one of them${atTerminal ? `, or add --table ${tables[0] ?? ''}` : ''}`,
  'skipped.unknown-columns': ({ headings }: { headings: string[] }, { atTerminal }) =>
    `it is not a file that Firme uses. Its columns are ${someNames(headings)}. To have it read, ${atTerminal ? 'add --table NAME, and --column NAME=HEADING for each column under another heading' : "give it its table's name and headings"}`,
  'skipped.lacks-columns': (
    {
      table,
      lacked,
      headings,
      isHourly,
    }: { table: TableName; lacked: string[]; headings: string[]; isHourly: boolean },
    { atTerminal },
  ) =>
    `as ${table} it lacks ${someNames(lacked)}. Its columns are ${someNames(headings)}. ${atTerminal ? `Name each with --column ${lacked[0] ?? 'NAME'}=HEADING` : 'Give each its heading'}${isHourly ? '. With a row for each hour, name time (or date and hour) and value in place of h1 to h24' : ''}`,

  'rows-skipped': ({
    file,
    rows,
    aside,
    variable,
  }: {
    file: string;
    row: number;
    rows: Stretches;
    aside: Aside;
    variable?: string;
  }) =>
    `${file}, ${numbered('row', rows)}: skipped as ${variable === undefined ? '' : `${variable}, `}${ASIDES[aside]}.`,
  'unused-column': ({ file, column }: { file: string; column: string }) => `${file}: column ${column} is not used.`,
  'columns-skipped': ({ file, columns }: { file: string; columns: string[] }) =>
    `${file}: these columns are not used: ${columns.join(', ')}.`,
  'not-measured.written': ({ file, written }: { file: string; written: string }) =>
    `${file}: a reading that is written ${written} is taken as not measured.`,

  'header.lacks': 'not in the header.',
  'header.lacks-name': ({ column }: { column: string }, { atTerminal }) =>
    `not in the header. If it has another heading there, ${atTerminal ? `add --column ${column}=HEADING` : `change that to ${column}`}.`,
  'header.repeats': 'appears twice in the header.',
  'row.length': ({ cells, width }: { cells: number; width: number }) =>
    `the row has ${cells} cells, but the header has ${width}.`,
  'row.lacks-hours': ({ key, hours }: { key: Said; hours: Stretches }) =>
    `${key} has no row for ${numbered('hour', hours)}.`,

  'units.under-heading': ({ unit }: { unit: string }) =>
    `${JSON.stringify(unit)} is not Firme's unit. Convert the column to ${OWN_UNITS}.`,
  'units.in-heading': `it is not in Firme's unit. Convert it to ${OWN_UNITS}.`,
  'bad-unit.of-sheet': ({ file, row, unit }: { file: string; row?: number; unit: string }) =>
    `${file}, ${row === undefined ? 'in its title' : `row ${row}`}: its figures are said to be in ${unit}, which is not Firme's unit. Convert them to ${OWN_UNITS}.`,

  'trm.not-cop': 'it is not COP.',
  'trm.zero': 'a rate cannot be zero.',
  'trm.bad-days': ({ from, to }: { from: Day; to: Day }) => `a rate cannot hold from ${from} to ${to}.`,

  'missing-column.of-curves': ({ file }: { file: string }) => `${file} has no header with day_type and h1 to h24.`,
  'bad-curve.rows': ({
    file,
    frontier,
    dayType,
    rows,
  }: {
    file: string;
    frontier: string;
    dayType: CurveDayType;
    rows: number;
  }) =>
    `${file}, column day_type: frontier ${frontier} needs one row for ${dayType}, and has ${rows > 0 ? 'several' : 'none'}.`,
  'summary-skipped': ({ file, column }: { file: string; column: number }) =>
    `${file}: column ${column} has no heading, and is passed over as the mean or the total of the hours.`,
} satisfies Messages;
