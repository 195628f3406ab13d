import { type Command, InvalidArgumentError } from 'commander';
import { calendarOf } from '../../../../core/inputs/inputs.js';
import { curvesInForce, selectCurves } from '../../../../core/topics/metering/curve-in-force.js';
import { lookupIn } from '../../../../core/topics/metering/measured.js';
import { largeChanges } from '../../../../core/topics/metering/update-report.js';
import { isMonth, rangeOf } from '../../../../core/values/calendar/dates.js';
import { decimal, toFixed } from '../../../../core/values/decimal.js';
import { refuse } from '../../../../core/values/findings.js';
import { HOUR_INDEXES, splitHours } from '../../../../core/values/hours.js';
import { sourceText } from '../../../../reports/text/explanation.js';
import { changesTable, curvesTable } from '../../../../reports/text/metering.js';
import { paragraphs } from '../../../../reports/text/table.js';
import { aDay, subcommand } from '../../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../../input-source.js';
import { print } from '../../../output.js';

async function show(frontier: string, options: InputOptions & { date: string }): Promise<void> {
  const { date } = options;
  const inputs = await inputsFor(options, [
    () => [{ tables: ['holidays'] }, ...selectCurves([frontier], rangeOf(date))],
  ]);
  const dayType = calendarOf(inputs).curveDayType(date);
  const choices = curvesInForce(lookupIn(inputs), frontier, date, dayType).filter(({ row }) =>
    splitHours(row.hours).some(Boolean),
  );
  const { source, why, row } =
    choices[0] ??
    refuse(
      'no-curve',
      `Frontier ${frontier} has no valid update, computed curve or initial curve for ${date} (${dayType}).`,
    );
  const hours = HOUR_INDEXES.map((index) =>
    choices.map((choice) => splitHours(choice.row.hours)[index]).find(Boolean),
  ).map((value) => (value ? toFixed(decimal(value), 2) : null));
  print(options, { frontier, date, dayType, source, why, origin: row.origin, hours }, () =>
    paragraphs(
      `On ${date} (${dayType}), ${frontier} takes ${why}.\nFrom ${sourceText(row.origin)}.`,
      curvesTable({ [dayType]: hours }),
    ),
  );
}

function aYear(text: string): string {
  if (!isMonth(`${text}-01`)) throw new InvalidArgumentError('It is not a year such as 2024.');
  return text;
}

export function addShow(curves: Command): void {
  withInputOption(subcommand(curves, 'show', 'Show the curve in force on a date, and why that one'))
    .argument('<frontier>')
    .requiredOption('--date <date>', 'the operating day', aDay)
    .action(show);

  withInputOption(subcommand(curves, 'report', "List a year's updates that moved a day type's total by over 20%"))
    .argument('<year>', 'such as 2024', aYear)
    .action(async (year: string, options: InputOptions) => {
      const range = { from: `${year}-01-01`, to: `${Number(year) + 1}-03-01` };
      const inputs = await inputsFor(options, [
        () => [{ tables: ['curve_updates'] }],
        (loaded) => selectCurves(loaded.subjects('curve_updates'), range),
      ]);
      const changes = largeChanges(inputs, year);
      print(options, changes, () => changesTable(changes));
    });
}
