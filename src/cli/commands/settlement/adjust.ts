import type { Command } from 'commander';
import { runWorkflow } from '../../../app/workflows/run-workflow.js';
import { adjustmentOf } from '../../../core/timelines/adjustments.js';
import { statementText } from '../../../reports/text/run.js';
import { withSession } from '../../../runtime/session.js';
import { latestBatch } from '../../../store/inputs/load-inputs.js';
import type { RunSummary } from '../../../workflows/settlement/settlement.js';
import { aMonth, subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings, progress } from '../../output.js';
import { findRun } from '../../run-reference.js';

export function addAdjust(program: Command): void {
  subcommand(program, 'adjust', "Settle an invoiced month's next adjustment (TX3, TX4, …), if its inputs have changed")
    .argument('<month>', 'such as 2024-04', aMonth)
    .action((month: string, options: JsonOption) =>
      withSession(async (session) => {
        const database = await session.database();
        const summary = await runWorkflow<RunSummary | null>(
          session,
          adjustmentOf(month, `batch-${await latestBatch(database)}`, false),
        );
        const run = await findRun(database, summary ? String(summary.run) : month);
        if (!summary) progress(`Nothing to adjust: the inputs of ${run.version} have not changed.`);
        printFindings(run.findings);
        print(options, run, () => statementText(run));
      }),
    );
}
