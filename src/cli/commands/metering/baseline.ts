import type { Command } from 'commander';
import { advisoryBaseline } from '../../../app/metering/baseline.js';
import { BASELINE_DAYS } from '../../../core/topics/ddv/estimate-baseline.js';
import { csvOf } from '../../../reports/csv.js';
import { aDay, subcommand } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

async function baseline(
  frontier: string,
  options: InputOptions & { through?: string; output?: string },
): Promise<void> {
  const { estimate, findings } = await withSession((session) => advisoryBaseline(session, frontier, options));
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
