import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { refuse } from '../../../core/values/findings.js';
import { EXAMPLE } from '../../../formats/package-files.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

export function addTemplate(program: Command): void {
  subcommand(program, 'template', say('help.template'))
    .argument('[file]', say('help.template.file'), 'firme-inputs.xlsx')
    .option('--example', say('help.template.example', { month: EXAMPLE.month }))
    .action(async (file: string, options: JsonOption & { example?: boolean }) => {
      if (existsSync(file)) refuse('file-exists.template', { file });
      await writeOutput(file, await withSession((session) => app.inputTemplate(session, options)));
      print(options, { file }, () => say('printed.template', { file }));
    });
}
