import { Argument, type Command } from 'commander';
import type { InputRow } from '../../../core/inputs/rows.js';
import { TABLE_NAMES, type TableName, tableOf } from '../../../core/inputs/tables.js';
import { overlap, rangeOf } from '../../../core/values/calendar/dates.js';
import { splitHours } from '../../../core/values/hours.js';
import { columnsOf } from '../../../formats/tables/own-tables.js';
import { csvOf } from '../../../reports/csv.js';
import { aPeriod, subcommand } from '../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../input-source.js';
import { print } from '../../output.js';

export function addInputs(program: Command): void {
  withInputOption(subcommand(program, 'inputs', "Print a table's current rows as Firme read them, as CSV"))
    .addArgument(new Argument('<table>').choices(TABLE_NAMES))
    .option('--of <code>', 'only those of a plant, contract or frontier')
    .option('--period <period>', 'only those of a month or a day', aPeriod)
    .action(async (table: TableName, options: InputOptions & { of?: string; period?: string }) => {
      const { of, period } = options;
      const range = period ? rangeOf(period) : undefined;
      const inputs = await inputsFor(options, [() => [{ tables: [table], subjects: of ? [of] : undefined, range }]]);
      const all: InputRow[] = of ? inputs.of(table, of) : inputs.all(table);
      const rows = all.filter((row) => !range || !row.period || overlap(range, rangeOf(row.period)));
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
      print(options, json, () => csvOf([columnsOf(table), ...rows.map(lineOf)]).trim());
    });
}
