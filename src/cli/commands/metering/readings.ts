import type { Command } from 'commander';
import { closeDayNow, closesOf } from '../../../app/metering/close-readings.js';
import { frontierReadings } from '../../../app/metering/readings.js';
import { explanationText } from '../../../reports/text/explanation.js';
import { closesText, hoursTable } from '../../../reports/text/metering.js';
import { aDay, subcommand } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

async function show(code: string, date: string, options: InputOptions & { explain?: boolean }): Promise<void> {
  const { hours, explanation } = await withSession((session) => frontierReadings(session, code, date, options));
  print(options, { frontier: code, date, hours, explanation }, () =>
    explanation ? explanationText(explanation) : hoursTable(hours),
  );
}

export function addReadings(program: Command): void {
  const readings = program.command('readings').description('See which readings were missing, and how they are filled');

  withInputOption(subcommand(readings, 'show', "Show a frontier's day, with the source of each hour"))
    .argument('<frontier>')
    .argument('<date>', 'the operating day', aDay)
    .option('--explain', 'show the steps behind each value')
    .action(show);

  subcommand(readings, 'close', "Close a day's readings now, as the daily Schedules do")
    .argument('<date>', 'the operating day', aDay)
    .action(async (date: string, options: JsonOption) => {
      const closes = await withSession((session) => closeDayNow(session, date));
      print(options, closes, () => closesText(closes));
    });

  subcommand(readings, 'report', "Print a day's stored closes")
    .argument('<date>', 'the operating day', aDay)
    .action(async (date: string, options: JsonOption) => {
      const closes = await withSession((session) => closesOf(session, date));
      print(options, closes, () => closesText(closes));
    });
}
