import type { Command } from 'commander';
import { verifyRun } from '../../../app/runs/recalculate.js';
import { left, right, tableOr } from '../../../reports/text/table.js';
import { withDatabase } from '../../../runtime/session.js';
import { listRuns, readRun } from '../../../store/runs/read-runs.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings } from '../../output.js';
import { findRun, RUN_HELP } from '../../run-reference.js';

export function addVerify(program: Command): void {
  subcommand(
    program,
    'verify',
    'Recompute runs from the inputs that they saw, and check their digits, hashes and balances',
  )
    .argument('[run]', `${RUN_HELP}; every run by default`)
    .action((reference: string | undefined, options: JsonOption) =>
      withDatabase(async (database) => {
        const runs = [];
        for (const header of reference ? [await findRun(database, reference)] : await listRuns(database)) {
          const { run, period, version } = header;
          const findings = await verifyRun(database, await readRun(database, header));
          printFindings(findings.map((finding) => ({ ...finding, message: `Run ${run}: ${finding.message}` })));
          runs.push({ run, period, version, verified: findings.length === 0, findings });
        }
        const verified = runs.every((run) => run.verified);
        const table = tableOr('No runs are stored.', runs, [
          right('Run', ({ run }) => String(run)),
          left('Period', (run) => run.period),
          left('Version', (run) => run.version),
          left('Digits, hashes and balances', (run) => (run.verified ? 'verified' : 'FAILED')),
        ]);
        print(options, { verified, runs }, () => table);
        if (!verified) process.exitCode = 1;
      }),
    );
}
