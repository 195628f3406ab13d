import type { Command } from 'commander';
import { retrace } from '../../../app/runs/recalculate.js';
import { diffBetween } from '../../../core/audit/diff.js';
import type { StoredRun } from '../../../core/settlement/stored-run.js';
import { diffText } from '../../../reports/text/diff.js';
import { withDatabase } from '../../../runtime/session.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { findRun, RUN_HELP } from '../../run-reference.js';

const named = ({ run, period, version }: StoredRun) => ({ run, period, version });

export function addDiff(program: Command): void {
  subcommand(program, 'diff', 'Show what moved between two runs, and the changed inputs under each movement')
    .argument('<from>', RUN_HELP)
    .argument('<to>', 'another')
    .option('--days', 'print every daily movement, and not only the largest')
    .action((from: string, to: string, options: JsonOption & { days?: boolean }) =>
      withDatabase(async (database) => {
        const [a, b] = [await findRun(database, from), await findRun(database, to)];
        const diff = diffBetween(await retrace(database, a), await retrace(database, b));
        const title = `From ${a.period} ${a.version} (run ${a.run}) to ${b.period} ${b.version} (run ${b.run})`;
        print(options, { from: named(a), to: named(b), ...diff }, () => diffText(title, diff, options.days));
      }),
    );
}
