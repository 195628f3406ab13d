import type { Command } from 'commander';
import { findRun } from '../../../app/runs/find-run.js';
import { statementText } from '../../../reports/text/run.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings } from '../../output.js';
import { RUN_HELP, runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addShow(program: Command): void {
  subcommand(program, 'show', 'Print a stored run')
    .argument('<run>', RUN_HELP)
    .option('--version <version>', "the period's version")
    .option('--days', "also print a month's daily figures")
    .action(async (reference: string, options: JsonOption & { version?: string; days?: boolean }) => {
      const run = await withSession((session) => findRun(session, runReference(reference, options.version)));
      printFindings(run.findings);
      print(options, run, () => statementText(run, { withDays: options.days }));
    });
}
