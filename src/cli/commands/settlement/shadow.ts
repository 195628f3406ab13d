import { type Command, Option } from 'commander';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { fact } from '../../../core/values/facts.js';
import type { Language } from '../../../messages/speaker.js';
import { FORMATS } from '../../../reports/statement/choices.js';
import { app } from '../../app.js';
import { aMonth, rulesIn, subcommand, UsageError, withRulesOptions } from '../../arguments.js';
import { printSteps, type StepOptions, stepsIn, withStepOptions } from '../../explanation.js';
import { formatOf } from '../../formats.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { statementLanguageOption } from '../../language.js';
import { print, printFindings, progress, say, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions, RulesChoice, StepOptions {
  agent: string;
  days?: boolean;
  explain?: string | true;
  output?: string;
  format?: string;
  lang: Language;
}

async function shadow(period: string, options: Options): Promise<void> {
  const { agent, explain, output, of = agent } = options;
  if (!explain && (options.of ?? options.date ?? options.depth ?? options.all))
    throw new UsageError(fact('usage.steps-need-explain'));
  if (options.format && !output) throw new UsageError(fact('usage.format-needs-output'));
  const format = formatOf(options, 'html');
  const request = { period, agent, ...rulesIn(options) };
  const { result, figures } = await withSession((session) => app.shadowMonth(session, request, options));
  printFindings(result.findings);
  if (output) {
    const { SHADOW_WRITERS } = await import('../../../reports/shadow/as-file.js');
    await writeOutput(output, await SHADOW_WRITERS[format](result, app.wordingIn(options.lang)));
    progress(fact('printed.wrote', { file: output }));
  }
  const name = explain === true ? (options.date ? 'rrid' : 'f') : explain;
  if (!name) print(options, result, () => app.shadowText(result, say, options.days));
  else printSteps(options, stepsIn(figures, name, { ...options, of: /^cere$/i.test(name) ? undefined : of }));
}

export function addShadow(program: Command): void {
  const command = withInputOption(withRulesOptions(subcommand(program, 'shadow', say('help.shadow'))))
    .argument('<month>', say('help.adjust.month'), aMonth)
    .requiredOption('--agent <code>', say('help.shadow.agent'))
    .option('--days', say('help.days'))
    .option('--output <file>', say('help.shadow.output'))
    .addOption(new Option('--format <format>', say('help.calculate.format')).choices(FORMATS))
    .addOption(statementLanguageOption())
    .option('--explain [figure]', say('help.shadow.explain'));
  withStepOptions(command).action(shadow);
}
