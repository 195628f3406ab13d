import type { Command } from 'commander';
import { CURVE_DAY_TYPES } from '../../../../core/values/calendar/day-type-names.js';
import { decimal, toFixed } from '../../../../core/values/decimal.js';
import { HOUR_COLUMNS } from '../../../../core/values/hours.js';
import { paragraphs } from '../../../../reports/text/table.js';
import { app } from '../../../app.js';
import { aMonth, subcommand } from '../../../arguments.js';
import { type InputOptions, withInputOption } from '../../../input-source.js';
import { type JsonOption, print, printFindings, say, writeOutput } from '../../../output.js';
import { withSession } from '../../../session.js';

async function calculate(
  frontier: string,
  options: InputOptions & { through: string; output?: string },
): Promise<void> {
  const { through } = options;
  const { curves, days, range, findings } = await withSession((session) =>
    app.typicalCurvesOf(session, frontier, through, options),
  );
  const shown = Object.fromEntries(
    CURVE_DAY_TYPES.map((type) => [type, curves[type].map((value) => (value ? toFixed(decimal(value), 2) : null))]),
  );
  if (options.output)
    await writeOutput(
      options.output,
      app.csvOf([
        ['frontier', 'day_type', ...HOUR_COLUMNS],
        ...CURVE_DAY_TYPES.map((type) => [frontier, type, ...curves[type]]),
      ]),
    );
  printFindings(findings);
  const title = say('printed.curves.title', { frontier, days, from: range.from, to: range.to });
  print(options, { frontier, through, days, curves: shown, findings }, () =>
    paragraphs(title, app.curvesTable(shown, say)),
  );
}

export function addCalculate(curves: Command): void {
  const through = ['--through <month>', say('help.curves.through'), aMonth] as const;
  withInputOption(subcommand(curves, 'calculate', say('help.curves.calculate')))
    .argument('<frontier>')
    .requiredOption(...through)
    .option('--output <file>', say('help.curves.calculate.output'))
    .action(calculate);

  subcommand(curves, 'refresh', say('help.curves.refresh'))
    .requiredOption(...through)
    .action(async (options: JsonOption & { through: string }) => {
      const summary = await withSession((session) => app.refreshCurves(session, options.through));
      print(options, summary, () => say('printed.curves.stored', { frontiers: summary.frontiers, from: summary.from }));
    });
}
