import { type Command, InvalidArgumentError } from 'commander';
import { curveOn, largeCurveChanges } from '../../../../app/metering/curves.js';
import { isMonth } from '../../../../core/values/calendar/dates.js';
import { sourceText } from '../../../../reports/text/explanation.js';
import { changesTable, curvesTable } from '../../../../reports/text/metering.js';
import { paragraphs } from '../../../../reports/text/table.js';
import { aDay, subcommand } from '../../../arguments.js';
import { type InputOptions, withInputOption } from '../../../input-source.js';
import { print } from '../../../output.js';
import { withSession } from '../../../session.js';

async function show(frontier: string, options: InputOptions & { date: string }): Promise<void> {
  const { date } = options;
  const curve = await withSession((session) => curveOn(session, frontier, date, options));
  const { dayType, why, origin, hours } = curve;
  print(options, curve, () =>
    paragraphs(
      `On ${date} (${dayType}), ${frontier} takes ${why}.\nFrom ${sourceText(origin)}.`,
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
      const changes = await withSession((session) => largeCurveChanges(session, year, options));
      print(options, changes, () => changesTable(changes));
    });
}
