import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { Comparand } from '../../../app/settlement/calculate-period.js';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { present } from '../../../core/values/collections.js';
import { fact } from '../../../core/values/facts.js';
import { refuse } from '../../../core/values/findings.js';
import { inWords, type Language } from '../../../messages/speaker.js';
import type { ComparisonStatement } from '../../../reports/comparison/tables.js';
import { type Format, FORMATS } from '../../../reports/statement/choices.js';
import type { Wording } from '../../../reports/statement/language.js';
import { paragraphs } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import {
  checkedVersion,
  repeated,
  rulesIn,
  subcommand,
  UsageError,
  versionOption,
  withRulesOptions,
} from '../../arguments.js';
import { formatOf } from '../../formats.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { statementLanguageOption } from '../../language.js';
import { print, printFindings, progress, say, writeOutput } from '../../output.js';
import { isRunReference, runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions, RulesChoice {
  version?: string;
  days?: boolean;
  compare?: string[];
  overlay?: true;
  output?: string;
  format?: string;
  agent?: string;
  lang: Language;
}

const WRITERS: Record<Format, (statement: ComparisonStatement, wording: Wording) => string | Promise<string | Buffer>> =
  {
    json: (statement) => `${JSON.stringify(inWords(app.english, statement), null, 2)}\n`,
    csv: async (...args) => (await import('../../../reports/comparison/as-sheets.js')).comparisonCsv(...args),
    xlsx: async (...args) => (await import('../../../reports/comparison/as-sheets.js')).comparisonWorkbook(...args),
    html: async (...args) => (await import('../../../reports/comparison/as-page.js')).comparisonPage(...args),
  };

async function exportComparison(
  statement: ComparisonStatement | undefined,
  format: Format,
  file: string,
  lang: Language,
): Promise<void> {
  if (!statement) refuse('nothing-to-compare.in-statement');
  await writeOutput(file, await WRITERS[format](statement, app.wordingIn(lang)));
  progress(fact('printed.wrote', { file }));
}

/** A folder that is named like a run, such as 2024-03, is given as ./2024-03. */
function baseOf(given: string[]): Comparand['base'] {
  const last = present(given.at(-1));
  return isRunReference(last) || !given.some(existsSync) ? runReference(last) : given;
}

async function calculate(period: string, options: Options): Promise<void> {
  const { input, compare, overlay } = options;
  const request = { period, version: checkedVersion(period, options.version), ...rulesIn(options) };
  if (overlay ? !compare : !input) throw new UsageError(fact('usage.no-input'));
  const { output } = options;
  if (output ? !compare : options.format) throw new UsageError(fact('usage.output-needs-compare'));
  const format = formatOf(options, 'html');
  const comparand = compare ? { base: baseOf(compare), overlay: overlay ?? false } : undefined;
  const whole = await withSession((session) => app.calculatePeriod(session, request, options, comparand));
  const { diff, comparison, ...result } = options.agent === undefined ? whole : app.calculatedFor(options.agent, whole);
  printFindings(result.findings);
  if (output) await exportComparison(comparison, format, output, options.lang);
  const withDays = options.days;
  const base = compare?.join(', ') ?? '';
  const heading = Array.isArray(comparand?.base)
    ? fact('printed.diff.files-to-calculation', { files: base })
    : fact('printed.diff.to-calculation', { run: base });
  print(options, { ...result, diff, comparison }, () =>
    paragraphs(
      app.statementText(result, say, { withDays }),
      diff && app.diffText(heading, diff, say, withDays),
      comparison && app.splitText(comparison, say),
    ),
  );
}

export function addCalculate(program: Command): void {
  withInputOption(
    withRulesOptions(subcommand(program, 'calculate', say('help.calculate'))),
    fact('help.calculate.input'),
  )
    .argument('<period>', say('help.a-period'))
    .addOption(versionOption())
    .option('--days', say('help.days'))
    .option('--compare <run>', say('help.calculate.compare'), repeated)
    .option('--overlay', say('help.calculate.overlay'))
    .option('--output <file>', say('help.calculate.output'))
    .addOption(new Option('--format <format>', say('help.calculate.format')).choices(FORMATS))
    .option('--agent <agent>', say('help.calculate.agent'))
    .addOption(statementLanguageOption())
    .action(calculate);
}
