import { type Command, InvalidArgumentError, Option } from 'commander';
import { TABLE_NAMES, type TableName } from '../core/inputs/tables.js';
import { tableNamed } from '../formats/records/names.js';
import type { ReadOptions } from '../formats/records/options.js';
import { METER_UNITS } from '../formats/records/units.js';
import { matching, wholeNumber } from './arguments.js';

function aColumn(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, heading] = /^\s*(\w+)\s*=\s*(.*\S)\s*$/.exec(text) ?? [];
  if (!name || !heading) throw new InvalidArgumentError('It is not NAME=HEADING, such as "date=Día de operación".');
  return { ...earlier, [name]: heading };
}

function aQuality(text: string, earlier: ReadOptions['quality'] = {}): ReadOptions['quality'] {
  const [, word, meaning] = /^(.+)=(\w+)$/.exec(text) ?? [];
  if (word && (meaning === 'measured' || meaning === 'missing')) return { ...earlier, [word]: meaning };
  throw new InvalidArgumentError('It is not WORD=measured or WORD=missing.');
}

function anInterval(text: string): ReadOptions['interval'] {
  if (text === 'varying') return text;
  if (/^\d+$/.test(text) && 60 % Number(text) === 0) return Number(text);
  throw new InvalidArgumentError('It is not varying, or a number of minutes that divides an hour.');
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
    .option('--interval <minutes>', "of a meter's intervals, or varying if each runs to the next time", anInterval)
    .addOption(
      new Option('--unit <unit>', "of a meter's figures; one of power is the interval's mean").choices(METER_UNITS),
    )
    .addOption(new Option('--values <kind>', "what a meter's figures are").choices(['intervals', 'running-total']))
    .option(
      '--quality <word=meaning>',
      "what a word of a meter's quality means: measured or missing; can be repeated",
      aQuality,
    )
    .optionsGroup('Options:');
