import type { Command } from 'commander';
import { app } from '../../app.js';
import { aDay, subcommand } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

async function show(code: string, date: string, options: InputOptions & { explain?: boolean }): Promise<void> {
  const { hours, explanation } = await withSession((session) => app.frontierReadings(session, code, date, options));
  print(options, { frontier: code, date, hours, explanation }, () =>
    explanation ? app.explanationText(say, explanation) : app.hoursTable(hours, say),
  );
}

export function addReadings(program: Command): void {
  const readings = program.command('readings').description(say('help.readings'));

  withInputOption(subcommand(readings, 'show', say('help.readings.show')))
    .argument('<frontier>')
    .argument('<date>', say('help.operating-day'), aDay)
    .option('--explain', say('help.readings.show.explain'))
    .action(show);

  subcommand(readings, 'close', say('help.readings.close'))
    .argument('<date>', say('help.operating-day'), aDay)
    .action(async (date: string, options: JsonOption) => {
      const closes = await withSession((session) => app.closeDayNow(session, date));
      print(options, closes, () => app.closesText(closes, say));
    });

  subcommand(readings, 'report', say('help.readings.report'))
    .argument('<date>', say('help.operating-day'), aDay)
    .action(async (date: string, options: JsonOption) => {
      const closes = await withSession((session) => app.closesOf(session, date));
      print(options, closes, () => app.closesText(closes, say));
    });
}
