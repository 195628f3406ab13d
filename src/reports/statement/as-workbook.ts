import { isPresent } from '../../core/values/collections.js';
import {
  dateCell,
  headerCell,
  headingCell,
  numberCell,
  textCell,
  workbookOf,
  type WorkbookSheet,
} from '../workbook.js';
import type { Wording } from './language.js';
import type { Statement } from './statement.js';
import {
  caveatOf,
  DECIMALS,
  identityOf,
  type Kind,
  reasonsOf,
  standingNotesOf,
  type Table,
  tablesOf,
} from './tables.js';

const isNumeric = (kind: Kind): kind is keyof typeof DECIMALS => kind !== 'text' && kind !== 'date';
const numberOf = (value: string, kind: keyof typeof DECIMALS) =>
  numberCell(value, `#,##0.${'0'.repeat(DECIMALS[kind])}`);

function gridOf({ columns, rows }: Table, { language }: Wording): WorkbookSheet['rows'] {
  const cell = (value: string, kind: Kind = 'text') =>
    isNumeric(kind)
      ? numberOf(value, kind)
      : kind === 'date'
        ? dateCell(value, language === 'es' ? 'dd/mm/yyyy' : 'yyyy-mm-dd')
        : textCell(value);
  return [
    columns.map(({ title, kind }) => headerCell(title, isNumeric(kind) ? 'right' : 'left')),
    ...rows.map((row) => row.map((value, index) => cell(value, columns[index]?.kind))),
  ];
}

export function sheetOf(table: Table, wording: Wording): WorkbookSheet {
  const longest = (index: number) => table.rows.reduce((width, row) => Math.max(width, row[index]?.length ?? 0), 0);
  const widths = table.columns.map(({ title, kind }, index) =>
    Math.min(130, Math.max(title.length, isNumeric(kind) ? 17 : longest(index)) + 3),
  );
  return { name: table.title, rows: gridOf(table, wording), widths, frozenRows: 1 };
}

export function statementWorkbook(statement: Statement, wording: Wording): Promise<Buffer> {
  const { say } = wording;
  const { totals } = statement.run;
  const { balances, adjustment, findings, ddvFrontiers, retailers, demandResponse, ...details } = tablesOf(
    statement,
    wording,
  );
  const reasons = reasonsOf(statement, wording);
  // The revision goes beside the rule set, so that the rows below stay where scripts read them.
  const [period = [], version = [], rules = [], hash = [], revision = []] = identityOf(statement, wording);
  const summary = [
    [headingCell(say('statement.title'))],
    [textCell(statement.agent ?? say('statement.market'))],
    ...[period, version, [...rules, ...revision], hash].map((row) => row.map(textCell)),
    ...(totals
      ? [
          [textCell('RRT (COP)'), numberOf(totals.rrt, 'COP')],
          [textCell('CERE (COP/kWh)'), numberOf(totals.cere, 'COP/kWh')],
        ]
      : []),
    ...[caveatOf(statement.run.findings, wording)]
      .filter(isPresent)
      .flatMap((caveat) => [[], ...caveat.split(/(?<=[.;:]) /).map((line) => [textCell(line)])]),
    ...[adjustment, balances]
      .filter(({ rows }) => rows.length > 0)
      .flatMap((table) => [[], [headingCell(table.title)], ...gridOf(table, wording)]),
    [],
    [textCell(say(totals ? 'statement.key' : 'statement.no-balances'))],
    ...(reasons.length > 0
      ? [[], [headingCell(say('statement.why'))], ...reasons.map((reason) => [textCell(reason)])]
      : []),
    ...standingNotesOf(statement, wording).flatMap((note) => [[], [headingCell(note)]]),
  ];
  const isFilled = ({ rows }: Table) => rows.length > 0;
  const sheets = [
    ...Object.values(details).filter(isFilled),
    findings,
    ...[ddvFrontiers, retailers, demandResponse].filter(isFilled),
  ].map((table) => sheetOf(table, wording));
  return workbookOf([{ name: say('statement.summary'), rows: summary, widths: [18, 20, 20, 20, 20] }, ...sheets]);
}
