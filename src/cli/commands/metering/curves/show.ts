import type { Command } from 'commander';
import { isMonth } from '../../../../core/values/calendar/dates.js';
import { fact } from '../../../../core/values/facts.js';
import { paragraphs } from '../../../../reports/text/table.js';
import { app } from '../../../app.js';
import { aDay, matching, subcommand } from '../../../arguments.js';
import { type InputOptions, withInputOption } from '../../../input-source.js';
import { print, say } from '../../../output.js';
import { withSession } from '../../../session.js';

async function show(frontier: string, options: InputOptions & { date: string }): Promise<void> {
  const { date } = options;
  const curve = await withSession((session) => app.curveOn(session, frontier, date, options));
  const { dayType, why, origin, hours } = curve;
  print(options, curve, () =>
    paragraphs(
      say('printed.curves.in-force', { date, dayType, frontier, why, source: fact('figure.source', origin) }),
      app.curvesTable({ [dayType]: hours }, say),
    ),
  );
}

const aYear = matching((text) => isMonth(`${text}-01`), fact('usage.a-year'));

export function addShow(curves: Command): void {
  withInputOption(subcommand(curves, 'show', say('help.curves.show')))
    .argument('<frontier>')
    .requiredOption('--date <date>', say('help.operating-day'), aDay)
    .action(show);

  withInputOption(subcommand(curves, 'report', say('help.curves.report')))
    .argument('<year>', say('help.curves.report.year'), aYear)
    .action(async (year: string, options: InputOptions) => {
      const changes = await withSession((session) => app.largeCurveChanges(session, year, options));
      print(options, changes, () => app.changesTable(changes, say));
    });
}
