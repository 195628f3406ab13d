import type { Command } from 'commander';
import { fact } from '../../../core/values/facts.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, say } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addReconcile(program: Command): void {
  withInputOption(subcommand(program, 'reconcile', say('help.reconcile')), fact('help.reconcile.input'))
    .argument('<run...>', say('help.a-run'))
    .action(async (references: string[], options: InputOptions) => {
      const runs = references.map((reference) => runReference(reference));
      const comparisons = await withSession((session) => app.reconcileRuns(session, runs, options));
      print(options, comparisons, () => app.differencesText(comparisons, say));
    });
}
