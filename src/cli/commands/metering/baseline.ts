import type { Command } from 'commander';
import { ALLOWED_ERROR, BASELINE_DAYS, estimateBaseline } from '../../../core/topics/ddv/estimate-baseline.js';
import { METER_TABLES } from '../../../core/topics/metering/scope.js';
import { addDays } from '../../../core/values/calendar/dates.js';
import { decimal } from '../../../core/values/decimal.js';
import { info, refuse, warning } from '../../../core/values/findings.js';
import { csvOf } from '../../../reports/csv.js';
import { aDay, subcommand } from '../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../input-source.js';
import { print, printFindings, writeOutput } from '../../output.js';

const percent = (fraction: string): string => `${decimal(fraction).times(100).toFixed(1)}%`;

async function baseline(
  frontier: string,
  options: InputOptions & { through?: string; output?: string },
): Promise<void> {
  const range = options.through ? { from: addDays(options.through, -BASELINE_DAYS), to: options.through } : undefined;
  const inputs = await inputsFor({ ...options, soleMeter: frontier }, [
    () => [{ tables: [...METER_TABLES, 'holidays'], subjects: ['', frontier], range }],
  ]);
  const through =
    options.through ??
    inputs.of('readings', frontier).at(-1)?.period ??
    refuse('no-readings', `Frontier ${frontier} has no readings.`);
  const estimate = estimateBaseline(inputs, frontier, through);

  const error = `Its relative RMSE is ${percent(estimate.relativeRmse)} over the ${estimate.daysKept} of ${BASELINE_DAYS} days that were kept.`;
  const findings = [
    info(
      'advisory',
      `This LBC is advisory: it is not the method of CREG 063/2010's annex, and settlement uses the one that the retailer reports. ${error}`,
    ),
  ];
  if (decimal(estimate.relativeRmse).gt(ALLOWED_ERROR))
    findings.push(warning('baseline-error', `That is above the ${percent(ALLOWED_ERROR)} that the regulation allows.`));
  const csv = csvOf([
    ['frontier', 'from', 'day_type', 'kwh'],
    ...estimate.kwh.map((kwh, index) => [frontier, estimate.from, String(index + 1), kwh]),
  ]);
  if (options.output) await writeOutput(options.output, csv);
  printFindings(findings);
  print(options, { ...estimate, advisory: true, findings }, () => csv.trim().replaceAll('\r', ''));
}

export function addBaseline(program: Command): void {
  withInputOption(
    subcommand(program, 'baseline', "Estimate a frontier's advisory LBC with its error, as a baselines.csv"),
  )
    .argument('<frontier>')
    .option('--through <date>', `the last of the ${BASELINE_DAYS} days (default: that of the last reading)`, aDay)
    .option('--output <file>', 'also write it to a file')
    .action(baseline);
}
