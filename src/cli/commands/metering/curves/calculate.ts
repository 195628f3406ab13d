import type { Command } from 'commander';
import { runWorkflow } from '../../../../app/workflows/run-workflow.js';
import { METER_TABLES } from '../../../../core/topics/metering/scope.js';
import { curveCalculator, curveMonths } from '../../../../core/topics/metering/typical-curves.js';
import { CURVE_DAY_TYPES } from '../../../../core/values/calendar/day-type-names.js';
import { decimal, toFixed } from '../../../../core/values/decimal.js';
import { refuse, warning } from '../../../../core/values/findings.js';
import { HOUR_COLUMNS } from '../../../../core/values/hours.js';
import { csvOf } from '../../../../reports/csv.js';
import { curvesTable } from '../../../../reports/text/metering.js';
import { counted, paragraphs } from '../../../../reports/text/table.js';
import { withSession } from '../../../../runtime/session.js';
import { latestBatch } from '../../../../store/inputs/load-inputs.js';
import type { CurveSummary } from '../../../../workflows/metering.js';
import { aMonth, subcommand } from '../../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../../input-source.js';
import { type JsonOption, print, printFindings, writeOutput } from '../../../output.js';

async function calculate(
  frontier: string,
  options: InputOptions & { through: string; output?: string },
): Promise<void> {
  const { through } = options;
  const range = curveMonths(through);
  const inputs = await inputsFor({ ...options, soleMeter: frontier }, [
    () => [{ tables: [...METER_TABLES, 'holidays'], subjects: ['', frontier], range }],
  ]);
  const { curves, days } = curveCalculator(inputs, through)(frontier);
  if (days === 0) refuse('no-readings', `Frontier ${frontier} has no reading from ${range.from} to ${range.to}.`);

  const findings = CURVE_DAY_TYPES.filter((type) => curves[type].includes('')).map((type) =>
    warning(
      'curve-incomplete',
      `Some hours of the ${type} curve were never measured. The initial curve serves for those.`,
      { dayType: type },
    ),
  );
  const shown = Object.fromEntries(
    CURVE_DAY_TYPES.map((type) => [type, curves[type].map((value) => (value ? toFixed(decimal(value), 2) : null))]),
  );
  if (options.output)
    await writeOutput(
      options.output,
      csvOf([
        ['frontier', 'day_type', ...HOUR_COLUMNS],
        ...CURVE_DAY_TYPES.map((type) => [frontier, type, ...curves[type]]),
      ]),
    );
  printFindings(findings);
  const title = `Typical curves of ${frontier} in kWh, from ${counted(days, 'day')} between ${range.from} and ${range.to}`;
  print(options, { frontier, through, days, curves: shown, findings }, () => paragraphs(title, curvesTable(shown)));
}

export function addCalculate(curves: Command): void {
  const through = ['--through <month>', 'the last of the six months', aMonth] as const;
  withInputOption(subcommand(curves, 'calculate', "Calculate one frontier's typical curves, and store nothing"))
    .argument('<frontier>')
    .requiredOption(...through)
    .option('--output <file>', 'also write them as a CSV file, which "curves update" takes')
    .action(calculate);

  subcommand(curves, 'refresh', "Calculate and store every frontier's typical curves, as the monthly Schedule does")
    .requiredOption(...through)
    .action((options: JsonOption & { through: string }) =>
      withSession(async (session) => {
        const name = `curves-${options.through}-batch-${await latestBatch(await session.database())}`;
        const summary = await runWorkflow<CurveSummary>(session, {
          workflowType: 'calculateCurves',
          name,
          input: { through: options.through },
        });
        print(
          options,
          summary,
          () => `Stored the curves of ${counted(summary.frontiers, 'frontier')}, in force from ${summary.from}.`,
        );
      }),
    );
}
