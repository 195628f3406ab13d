import type { Command } from 'commander';
import { verifyRuns } from '../../../app/runs/audit.js';
import { left, right, tableOr } from '../../../reports/text/table.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { RUN_HELP, runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addVerify(program: Command): void {
  subcommand(
    program,
    'verify',
    'Recompute runs from the inputs that they saw, and check their digits, hashes and balances',
  )
    .argument('[run]', `${RUN_HELP}; every run by default`)
    .action(async (reference: string | undefined, options: JsonOption) => {
      const run = reference ? runReference(reference) : undefined;
      const { verified, runs } = await withSession((session) => verifyRuns(session, run));
      const table = tableOr('No runs are stored.', runs, [
        right('Run', ({ run }) => String(run)),
        left('Period', (run) => run.period),
        left('Version', (run) => run.version),
        left('Digits, hashes and balances', (run) => (run.verified ? 'verified' : 'FAILED')),
      ]);
      print(options, { verified, runs }, () => table);
      if (!verified) process.exitCode = 1;
    });
}
