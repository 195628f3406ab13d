import type { Selection } from '../../core/inputs/scope.js';
import { type TableName, tableOf } from '../../core/inputs/tables.js';
import { monthOf } from '../../core/values/calendar/dates.js';
import { literal } from '../copy.js';

// The expressions of the index input_rows_by_term. A withdrawal has no term, and is taken to overlap any.
export const LAST_DAY = `(CASE WHEN withdrawn THEN '9999' ELSE cells ->> 'to' END) COLLATE "C"`;
const FIRST_DAY = `(CASE WHEN withdrawn THEN '' ELSE cells ->> 'from' END) COLLATE "C"`;

const isAnyOf = (column: string, values: readonly string[]): string =>
  `${column} = ANY (ARRAY[${values.map(literal).join(', ')}]::text[])`;

// As an array, so that Postgres looks each subject up whatever it guesses of their number.
const subjectIsAmong = (query: string): string => `subject = ANY (ARRAY(${query}))`;

/** The condition on `input_rows` for every version of a table's selected rows, up to a batch. */
export function conditionFor(name: TableName, selection: Selection, upTo: number): string {
  const { range, subjects, details, startingIn, withCell, cellValue, during, withoutContract } = selection;
  const { period, columns } = tableOf(name);
  const ofTable = `kind = ${literal(name)}`;
  const subjectsWhere = (condition: string) => `SELECT subject FROM input_rows WHERE ${condition}`;
  const conditions = [ofTable, `batch_id <= ${upTo}`];
  if (subjects) conditions.push(isAnyOf('subject', subjects));
  if (details) conditions.push(isAnyOf('detail', details));
  if (withCell) {
    const hasCell =
      cellValue === undefined
        ? `cells ? ${literal(withCell)}`
        : `cells ->> ${literal(withCell)} = ${literal(cellValue)}`;
    conditions.push(subjectIsAmong(subjectsWhere(`${ofTable} AND ${hasCell}`)));
  }
  if (during)
    conditions.push(
      subjectIsAmong(
        subjectsWhere(
          `${ofTable} AND ${LAST_DAY} >= ${literal(during.from)} AND ${FIRST_DAY} <= ${literal(during.to)}`,
        ),
      ),
    );
  if (withoutContract)
    conditions.push(
      subjectIsAmong(
        `${subjectsWhere(ofTable)} EXCEPT ${subjectsWhere(`kind = 'ddv_contracts' AND batch_id <= ${upTo}`)}`,
      ),
    );
  if (startingIn) conditions.push(`detail BETWEEN ${literal(startingIn.from)} AND ${literal(`${startingIn.to}~`)}`);
  if (range && period) {
    const from = columns[period]?.kind === 'month' ? monthOf(range.from) : range.from;
    conditions.push(`period BETWEEN ${literal(from)} AND ${literal(range.to)}`);
    // This admits the index input_rows_by_period, which some subjects' rows are better found without.
    if (!subjects) conditions.push("period <> ''");
  }
  return conditions.join(' AND ');
}
