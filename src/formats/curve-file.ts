import { choice, code, optional, quantity } from '../core/inputs/columns.js';
import type { Curves } from '../core/topics/metering/typical-curves.js';
import { CURVE_DAY_TYPES } from '../core/values/calendar/day-type-names.js';
import { Findings, refuse } from '../core/values/findings.js';
import { HOUR_COLUMNS, splitHours } from '../core/values/hours.js';
import { openSheets } from './open-sheets.js';
import { ConventionFinder } from './records/conventions.js';
import type { ReadOptions } from './records/options.js';
import { headerCandidates } from './records/records.js';
import { listFiles } from './sheets/files.js';

/** An agent's curves: a row of 24 hours for each type of day. Rows that name another frontier are left out. */
export async function readCurveFile(path: string, frontier: string, options: ReadOptions): Promise<Curves> {
  const findings = new Findings();
  const [file] = await listFiles([path]);
  const sheets = file ? await openSheets(file, options.encoding) : [];
  const sheet = sheets.find(({ isHidden }) => !isHidden);
  const candidates = sheet ? await headerCandidates(sheet, findings, new ConventionFinder(options, () => [])) : [];
  const records = candidates.find((each) => each.has('day_type')) ?? refuse('missing-column.of-curves', { file: path });
  records.require(HOUR_COLUMNS);
  const rows = await records.all((row) =>
    (records.cell(row, 'frontier', optional(code)) ?? frontier) === frontier
      ? { type: records.cell(row, 'day_type', choice(...CURVE_DAY_TYPES)), hours: records.hours(row, quantity) }
      : undefined,
  );
  findings.refuseOnError();
  const curves = CURVE_DAY_TYPES.map((type) => {
    const own = rows.filter((each) => each.type === type);
    const [row] = own;
    if (!row || own.length > 1) refuse('bad-curve.rows', { file: path, frontier, dayType: type, rows: own.length });
    return [type, splitHours(row.hours)];
  });
  return Object.fromEntries(curves) as Curves;
}
