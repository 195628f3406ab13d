import type { InputRow } from '../../core/inputs/rows.js';
import { tableOf } from '../../core/inputs/tables.js';
import { refuse } from '../../core/values/findings.js';
import type { Reading, Skipped } from '../records/layout.js';
import { tableNamed } from '../records/names.js';
import type { Records } from '../records/records.js';
import type { Sheet } from '../sheets/sheet.js';
import { lackedColumns, readOwnTable } from './own-tables.js';

const MAX_SHOWN = 12;

const listed = (names: string[]): string =>
  `${names.slice(0, MAX_SHOWN).join(', ')}${names.length > MAX_SHOWN ? ', …' : ''}`;
const headingsOf = ({ header }: Records): string[] =>
  header.cells.map((cell) => cell.trim().slice(0, 40)).filter(Boolean);

/** What to do with a sheet that fits no layout, given each of its first rows as a header. */
export function unrecognised(
  sheet: Sheet,
  candidates: Records[],
  { options, spellings }: Reading,
): AsyncIterable<InputRow[]> | Skipped {
  const widest = Math.max(...candidates.map((records) => headingsOf(records).length));
  const header =
    candidates.find((records) => records.has('date')) ??
    candidates.find((records) => headingsOf(records).length === widest);
  // Under one of our names it is a mistake: this says which columns it lacks.
  const table = tableNamed(sheet.names[0] ?? '');
  if (table)
    return readOwnTable(
      table,
      header ?? refuse('empty-file', `${sheet.label} is empty: it has no header.`, { file: sheet.label }),
      spellings,
    );
  if (!header) return { skipped: 'it has no rows' };
  if (widest < 2) return { skipped: 'it is not a file that Firme uses' };
  const columns = `Its columns are ${listed(headingsOf(header))}`;
  if (!options.table)
    return {
      skipped: `it is not a file that Firme uses. ${columns}. To have it read, add --table NAME, and --column NAME=HEADING for each column under another heading`,
    };
  const lacked = lackedColumns(options.table, header);
  const long = tableOf(options.table).hours
    ? '. With a row for each hour, name time (or date and hour) and value in place of h1 to h24'
    : '';
  return {
    skipped: `as ${options.table} it lacks ${listed(lacked)}. ${columns}. Name each with --column ${lacked[0] ?? 'NAME'}=HEADING${long}`,
    severity: 'warning',
  };
}
