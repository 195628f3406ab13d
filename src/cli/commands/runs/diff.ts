import type { Command } from 'commander';
import { fact } from '../../../core/values/facts.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addDiff(program: Command): void {
  subcommand(program, 'diff', say('help.diff'))
    .argument('<from>', say('help.a-run'))
    .argument('<to>', say('help.diff.to'))
    .option('--days', say('help.diff.days'))
    .action(async (first: string, second: string, options: JsonOption & { days?: boolean }) => {
      const diff = await withSession((session) => app.diffRuns(session, runReference(first), runReference(second)));
      const title = fact('printed.diff.between', { from: app.runNamed(diff.from), to: app.runNamed(diff.to) });
      print(options, diff, () => app.diffText(title, diff, say, options.days));
    });
}
