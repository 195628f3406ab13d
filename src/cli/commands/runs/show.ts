import type { Command } from 'commander';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings, say } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addShow(program: Command): void {
  subcommand(program, 'show', say('help.show'))
    .argument('<run>', say('help.a-run'))
    .option('--version <version>', say('help.show.version'))
    .option('--days', say('help.days'))
    .action(async (reference: string, options: JsonOption & { version?: string; days?: boolean }) => {
      const run = await withSession(async (session) => {
        const found = await app.findRun(session, runReference(reference, options.version));
        await app.warnIfOutdated(session, found);
        return found;
      });
      printFindings(run.findings);
      print(options, run, () => app.statementText(run, say, { withDays: options.days }));
    });
}
