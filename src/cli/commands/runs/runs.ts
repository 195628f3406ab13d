import type { Command } from 'commander';
import { describeRuns } from '../../../app/runs/find-run.js';
import { clock, left, money, right, textTable } from '../../../reports/text/table.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

export function addRuns(program: Command): void {
  subcommand(program, 'runs', 'List the stored runs')
    .argument('[period]', 'only those of a year, a month or a day')
    .action(async (within: string | undefined, options: JsonOption) => {
      const runs = await withSession((session) => describeRuns(session, within));
      const table = textTable(runs, [
        right('Run', (run) => String(run.run)),
        left('Period', (run) => run.period),
        left('Version', (run) => run.version),
        left('Rules', (run) => run.rules),
        right('Revision', (run) => String(run.revision)),
        right('Remuneration, COP', (run) => money(run.remuneration)),
        right('Batch', (run) => String(run.batch)),
        left('Published (Bogotá)', (run) => clock(run.publishedAt)),
        left('Inputs', (run) => (run.outdated ? 'outdated' : 'current')),
      ]);
      print(options, runs, () => (runs.length > 0 ? table : 'No runs are stored. "firme settle" makes one.'));
    });
}
