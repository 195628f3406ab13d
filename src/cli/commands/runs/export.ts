import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { fact } from '../../../core/values/facts.js';
import type { Language } from '../../../messages/speaker.js';
import { FORMATS, TABLE_KEYS } from '../../../reports/statement/choices.js';
import { app } from '../../app.js';
import { subcommand, UsageError } from '../../arguments.js';
import { formatOf } from '../../formats.js';
import { statementLanguageOption } from '../../language.js';
import { type JsonOption, print, say, writeOutput } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

interface Options extends JsonOption {
  format?: string;
  output?: string;
  agent?: string;
  allAgents?: boolean;
  lang: Language;
  table?: (typeof TABLE_KEYS)[number];
}

async function exportAll(reference: string, options: Options): Promise<void> {
  const folder = options.output;
  if (!folder) throw new UsageError(fact('usage.all-agents-needs-folder'));
  const format = formatOf({ format: options.format }, 'html');
  const files: { agent?: string; file: string }[] = [];
  await withSession(async (session) => {
    const run = await app.findRun(session, runReference(reference));
    await app.warnIfOutdated(session, run);
    const statements = app.everyStatementOf(session, { run: run.run }, format === 'html');
    for await (const { agent, name, content } of app.statementFiles(statements, { ...options, format })) {
      await writeOutput(join(folder, name), content);
      files.push({ agent, file: join(folder, name) });
    }
  });
  print(options, { folder, format, files }, () => files.map(({ file }) => say('printed.wrote', { file })).join('\n'));
}

async function exportRun(reference: string, options: Options): Promise<void> {
  if (options.allAgents) return exportAll(reference, options);
  const { agent, output } = options;
  const format = formatOf(options, options.json ? 'json' : 'html');
  const statement = await withSession(async (session) => {
    const made = await app.statementFor(session, runReference(reference), { agent, withPlots: format === 'html' });
    await app.warnIfOutdated(session, made.run);
    return made;
  });
  const { name, content } = await app.statementFile(statement, { ...options, format });
  if (!output && (format === 'json' || (format === 'csv' && !options.json))) {
    process.stdout.write(content);
    return;
  }
  const file = output ?? name;
  await writeOutput(file, content);
  print(options, { file, format }, () => say('printed.wrote', { file }));
}

export function addExport(program: Command): void {
  subcommand(program, 'export', say('help.export'))
    .argument('<run>', say('help.a-run'))
    .addOption(new Option('--format <format>', say('help.export.format')).choices(FORMATS))
    .option('--output <file>', say('help.export.output'))
    .option('--agent <agent>', say('help.export.agent'))
    .addOption(new Option('--all-agents', say('help.export.all-agents')).conflicts('agent'))
    .addOption(statementLanguageOption())
    .addOption(new Option('--table <name>', say('help.export.table')).choices(TABLE_KEYS))
    .action(exportRun);
}
