import { basename, dirname, resolve, sep } from 'node:path';
import { code, day, optional, quantity, signed } from '../../../core/inputs/columns.js';
import { type InputRow, rowOf } from '../../../core/inputs/rows.js';
import type { Market } from '../../../core/inputs/tables.js';
import { isDay, lastDayOf, monthOf } from '../../../core/values/calendar/dates.js';
import { isVersion, versionRank } from '../../../core/values/calendar/versions.js';
import { HOUR_COLUMNS } from '../../../core/values/hours.js';
import type { Layout } from '../../records/layout.js';
import type { Records } from '../../records/records.js';
import { normalName } from '../../sheets/sheet.js';

const NAME = /^([a-z]+)(\d\d)(\d\d)?\.(tx\w{1,3})$/i;
const MARKET_OF = new Map<string, Market>([
  ['mpon', 'domestic'],
  ['mpot', 'coordinated'],
  ['mpoi', 'non-domestic'],
]);
const INVOICED = { vr: 'vr_cargo_por_confiabilidad', vd: 'vd_cargo_por_confiabilidad' };

export const isAsicName = (path: string): boolean => NAME.test(basename(path));

/** Where a frontier has a row for each direction, its exports are stored under its code followed by `-E`. */
async function* readings(records: Records, date: string): AsyncGenerator<InputRow[]> {
  records.require(['codigo_sic', ...HOUR_COLUMNS]);
  const rows = await records.all((row) => ({
    frontier: records.cell(row, 'codigo_sic', code) ?? '',
    exports: records.raw(row, 'impo_expo').trim().toUpperCase() === 'E',
    hours: records.hours(row, optional(quantity)),
    origin: records.origin(row),
  }));
  const importing = new Set(rows.filter((row) => !row.exports).map((row) => row.frontier));
  yield rows.map(({ frontier, exports, hours, origin }) =>
    rowOf(
      'readings',
      { frontier: exports && importing.has(frontier) ? `${frontier}-E` : frontier, date },
      origin,
      hours,
    ),
  );
}

function prices(records: Records, date: string): AsyncIterable<InputRow[]> {
  records.require(['codigo', ...HOUR_COLUMNS]);
  return records.map((row) => {
    const name = normalName(records.raw(row, 'codigo')).replace(/_kwh$/, '');
    const market = MARKET_OF.get(name);
    if (name === 'pbna') return rowOf('spot_prices', { date }, records.origin(row), records.hours(row, quantity));
    return market && rowOf('marginal_prices', { date, market }, records.origin(row), records.hours(row, quantity));
  });
}

function monthlyFigures(records: Records): AsyncIterable<InputRow[]> {
  records.require(['date', 'codigo', 'value']);
  return records.map((row) => {
    const name = normalName(records.raw(row, 'codigo'));
    if (name !== 'cere' && name !== 'trmd') return undefined;
    const [date, value] = [records.cell(row, 'date', day), records.cell(row, 'value', quantity)];
    if (!date || !value) return undefined;
    if (name === 'trmd')
      return rowOf('exchange_rates', { date: lastDayOf(monthOf(date)), cop_per_usd: value }, records.origin(row));
    return rowOf(
      'published_figures',
      { figure: 'cere', date: `${monthOf(date)}-01`, agent: null, value },
      records.origin(row),
    );
  });
}

async function* invoiced(records: Records, date: string): AsyncGenerator<InputRow[]> {
  records.require(['agent', ...Object.values(INVOICED)]);
  const rows = await records.all((row) =>
    Object.entries(INVOICED).map(([figure, column]) =>
      rowOf(
        'published_figures',
        { figure, date, agent: records.cell(row, 'agent', code), value: records.cell(row, column, signed) ?? '' },
        records.origin(row),
      ),
    ),
  );
  yield rows.flat();
}

const READERS = new Map([
  ['aenc', readings],
  ['trsd', prices],
  ['trsm', monthlyFigures],
  ['afac', invoiced],
]);

const rankOf = (path: string): number =>
  [NAME.exec(basename(path))?.[4]?.toUpperCase() ?? ''].filter(isVersion).map(versionRank)[0] ?? -1;
const withoutVersion = (path: string): string => path.replace(/\.\w+$/, '').toLowerCase();

/** The flat files that agents download, named `<kind>MMDD.<version>` or `<kind>MM.<version>`. */
export const asicFile: Layout = ({ path, records }, { files, options }) => {
  const [, kind, month, dayOfMonth = '01'] = NAME.exec(basename(path)) ?? [];
  if (!kind || records.names.filter(Boolean).length < 2) return undefined;
  const read = READERS.get(kind.toLowerCase());
  if (!read) return { skipped: `of ASIC's files, settlement needs only ${[...READERS.keys()].join(', ')}` };
  const later = files.find((other) => withoutVersion(other) === withoutVersion(path) && rankOf(other) > rankOf(path));
  if (later) return { skipped: `${basename(later)} is a later version` };

  const folders = dirname(resolve(path)).split(sep).slice(-3).reverse();
  const year = options.year ?? folders.map((folder) => /^(20\d\d)([-_]\d\d)?$/.exec(folder)?.[1]).find(Boolean);
  const date = `${year ?? ''}-${month ?? ''}-${dayOfMonth}`;
  records.isPublished = true;
  if (read === monthlyFigures || isDay(date)) return read(records, date);
  return {
    skipped: year
      ? `${date} is not a date`
      : `its name has no year. Put it in a folder such as 2024-${month ?? ''}, or add --year`,
    severity: 'warning',
  };
};
