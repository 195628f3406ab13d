import { type Command, Option } from 'commander';
import type { BaselineQuery } from '../../../app/metering/baseline.js';
import { BASELINE_DAYS, BASELINE_METHODS } from '../../../core/topics/ddv/baseline-choices.js';
import type { Language } from '../../../messages/speaker.js';
import { app } from '../../app.js';
import { aDay, subcommand } from '../../arguments.js';
import { withInputOption } from '../../input-source.js';
import { statementLanguageOption } from '../../language.js';
import { type JsonOption, print, printAside, printFindings, say, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

async function baseline(
  frontier: string,
  options: JsonOption & BaselineQuery & { output?: string; lang: Language },
): Promise<void> {
  const { output, lang } = options;
  const { estimate, findings } = await withSession((session) => app.advisoryBaseline(session, frontier, options));
  const csv = app.csvOf([
    ['frontier', 'from', 'day_type', 'kwh'],
    ...estimate.kwh.map((kwh, index) => [frontier, estimate.from, String(index + 1), kwh]),
  ]);
  if (output?.toLowerCase().endsWith('.html')) {
    const { baselinePage } = await import('../../../reports/baseline-page.js');
    await writeOutput(output, baselinePage(estimate, findings, app.wordingIn(lang)));
  } else if (output) await writeOutput(output, csv);
  if (!options.json) printAside(`${app.changedDaysTable(estimate.days, say)}\n`);
  printFindings(findings);
  print(options, { ...estimate, advisory: true, findings }, () => csv.trim().replaceAll('\r', ''));
}

export function addBaseline(program: Command): void {
  withInputOption(subcommand(program, 'baseline', say('help.baseline')))
    .argument('<frontier>')
    .option('--through <date>', say('help.baseline.through', { days: BASELINE_DAYS }), aDay)
    .addOption(new Option('--method <method>', say('help.baseline.method')).choices(BASELINE_METHODS).default('asic'))
    .option('--output <file>', say('help.baseline.output'))
    .addOption(statementLanguageOption())
    .action(baseline);
}
