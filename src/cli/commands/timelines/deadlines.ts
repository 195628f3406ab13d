import type { Command } from 'commander';
import { fact } from '../../../core/values/facts.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, progress, say, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

export function addDeadlines(program: Command): void {
  subcommand(program, 'deadlines', say('help.deadlines'))
    .option('--ical <file>', say('help.deadlines.ical'))
    .action(async (options: JsonOption & { ical?: string }) => {
      const deadlines = await withSession(app.checkedDeadlines);
      if (options.ical) {
        const { calendarOf } = await import('../../../reports/icalendar.js');
        await writeOutput(options.ical, calendarOf(deadlines, say, Date.now()));
        progress(fact('printed.wrote', { file: options.ical }));
      }
      print(options, deadlines.map(app.deadlineAsJson), () => app.deadlinesTable(deadlines, say));
    });
}
