import { type Command, Option } from 'commander';
import { statementFor } from '../../../app/runs/statement.js';
import { statementCsv } from '../../../reports/statement/as-csv.js';
import { type Language, wordingIn } from '../../../reports/statement/language.js';
import type { Statement } from '../../../reports/statement/statement.js';
import { mainTableOf, TABLE_KEYS, tablesOf } from '../../../reports/statement/tables.js';
import { subcommand } from '../../arguments.js';
import { type Format, formatOf, FORMATS, languageOption } from '../../formats.js';
import { type JsonOption, print, writeOutput } from '../../output.js';
import { RUN_HELP, runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

interface Options extends JsonOption {
  format?: string;
  output?: string;
  agent?: string;
  lang: Language;
  table?: (typeof TABLE_KEYS)[number];
}

const WRITERS: Record<Format, (statement: Statement, options: Options) => string | Promise<string | Buffer>> = {
  csv: (statement, { lang, table = mainTableOf(statement) }) =>
    statementCsv(statement, wordingIn(lang), tablesOf(statement, wordingIn(lang))[table]),
  json: ({ agent, run, balances }) => `${JSON.stringify({ agent, ...run, balances }, null, 2)}\n`,
  xlsx: async (statement, { lang }) =>
    (await import('../../../reports/statement/as-workbook.js')).statementWorkbook(statement, wordingIn(lang)),
  html: async (statement, { lang }) =>
    (await import('../../../reports/statement/as-page.js')).statementPage(statement, wordingIn(lang)),
};

async function exportRun(reference: string, options: Options): Promise<void> {
  const { agent, output } = options;
  const format = formatOf(options, options.json ? 'json' : 'html');
  const statement = await withSession((session) =>
    statementFor(session, runReference(reference), { agent, withPlots: format === 'html' }),
  );
  const content = await WRITERS[format](statement, options);
  if (!output && (format === 'json' || (format === 'csv' && !options.json))) {
    process.stdout.write(content);
    return;
  }
  const { period, version } = statement.run;
  const file =
    output ??
    `${['firme', period, version, agent?.replace(/[^\p{L}\p{N}]+/gu, '_')].filter(Boolean).join('-')}.${format}`;
  await writeOutput(file, content);
  print(options, { file, format }, () => `Wrote ${file}.`);
}

export function addExport(program: Command): void {
  subcommand(program, 'export', 'Write a statement for the market or for one agent')
    .argument('<run>', RUN_HELP)
    .addOption(new Option('--format <format>', "by default that of --output's name, or else html").choices(FORMATS))
    .option('--output <file>', 'by default CSV and JSON are printed, and the others get a name from the run')
    .option('--agent <agent>', "only this agent's rows")
    .addOption(languageOption())
    .addOption(new Option('--table <name>', 'for CSV (default: plants, or plantDays for a day)').choices(TABLE_KEYS))
    .action(exportRun);
}
