import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { EXAMPLE, inputTemplate } from '../../../app/inputs/example.js';
import { refuse } from '../../../core/values/findings.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';

export function addTemplate(program: Command): void {
  subcommand(program, 'template', 'Write a workbook with a sheet for each input table')
    .argument('[file]', 'where to write it', 'firme-inputs.xlsx')
    .option('--example', `fill it with the example month, ${EXAMPLE.month}`)
    .action(async (file: string, options: JsonOption & { example?: boolean }) => {
      if (existsSync(file))
        refuse('file-exists', `${file} exists, and may hold your figures. Give another name.`, { file });
      await writeOutput(file, await withSession((session) => inputTemplate(session, options)));
      print(options, { file }, () => `Wrote ${file}. "firme import" reads it.`);
    });
}
