import type { Command } from 'commander';
import { statementText } from '../../../reports/text/run.js';
import { withDatabase } from '../../../runtime/session.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings } from '../../output.js';
import { findRun, RUN_HELP } from '../../run-reference.js';

export function addShow(program: Command): void {
  subcommand(program, 'show', 'Print a stored run')
    .argument('<run>', RUN_HELP)
    .option('--version <version>', "the period's version")
    .option('--days', "also print a month's daily figures")
    .action((reference: string, options: JsonOption & { version?: string; days?: boolean }) =>
      withDatabase(async (database) => {
        const run = await findRun(database, reference, options.version);
        printFindings(run.findings);
        print(options, run, () => statementText(run, { withDays: options.days }));
      }),
    );
}
