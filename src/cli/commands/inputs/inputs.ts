import { Argument, type Command } from 'commander';
import type { RowFilter } from '../../../app/inputs/list-rows.js';
import type { InputRow } from '../../../core/inputs/rows.js';
import { TABLE_NAMES, type TableName, tableOf } from '../../../core/inputs/tables.js';
import { splitHours } from '../../../core/values/hours.js';
import { app } from '../../app.js';
import { aPeriod, subcommand } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addInputs(program: Command): void {
  withInputOption(subcommand(program, 'inputs', say('help.inputs')))
    .addArgument(new Argument('<table>').choices(TABLE_NAMES))
    .option('--of <code>', say('help.inputs.of'))
    .option('--period <period>', say('help.inputs.period'), aPeriod)
    .action(async (table: TableName, options: InputOptions & RowFilter) => {
      const rows = await withSession((session) => app.currentRows(session, table, options));
      const { columns, hours } = tableOf(table);
      const lineOf = (row: InputRow) => [
        ...Object.keys(columns).map((column) => row.cells[column] ?? ''),
        ...splitHours(row.hours),
      ];
      const json = rows.map((row) => ({
        ...row.cells,
        hours: hours && splitHours(row.hours).map((value) => value || null),
        source: row.origin,
      }));
      print(options, json, () => app.csvOf([app.columnsOf(table), ...rows.map(lineOf)]).trim());
    });
}
