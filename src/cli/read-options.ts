import { type Command, InvalidArgumentError, Option } from 'commander';
import { TABLE_NAMES, type TableName } from '../core/inputs/tables.js';
import { tableNamed } from '../formats/records/names.js';
import { matching, wholeNumber } from './arguments.js';

function aColumn(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, heading] = /^\s*(\w+)\s*=\s*(.*\S)\s*$/.exec(text) ?? [];
  if (!name || !heading) throw new InvalidArgumentError('It is not NAME=HEADING, such as "date=Día de operación".');
  return { ...earlier, [name]: heading };
}

function aTable(text: string): TableName {
  const table = tableNamed(text);
  if (!table) throw new InvalidArgumentError(`It is not one of ${TABLE_NAMES.join(', ')}.`);
  return table;
}

/** For the rare file that does not say enough about itself. */
export const withReadOptions = (command: Command): Command =>
  command
    .optionsGroup('For files that are ambiguous:')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(
      new Option('--date-order <order>', 'how to read 03/04/2024').choices(['day-first', 'month-first', 'year-first']),
    )
    .addOption(new Option('--exponents <claim>', 'that 1.23E+11 has lost no digit').choices(['exact']))
    .option('--encoding <name>', 'such as cp850')
    .option('--table <name>', 'the table of a file that is not recognised', aTable)
    .option('--column <name=heading>', "the heading of one of the table's columns; can be repeated", aColumn)
    .option('--year <year>', 'of ASIC files that are not in a folder such as 2024-04', wholeNumber(1995, 2999))
    .option(
      '--frontier <code>',
      "of a meter's export (default: its file's name)",
      matching((code) => /^\P{Cc}{1,100}$/u.test(code), 'a code'),
    )
    .addOption(new Option('--stamps <end>', "which end of an interval a meter's times are").choices(['start', 'end']))
    .optionsGroup('Options:');
