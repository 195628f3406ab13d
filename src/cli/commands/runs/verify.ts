import type { Command } from 'commander';
import { fact } from '../../../core/values/facts.js';
import { left, right, tableOr } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

export function addVerify(program: Command): void {
  subcommand(program, 'verify', say('help.verify'))
    .argument('[run]', say('help.verify.run', { run: fact('help.a-run') }))
    .action(async (reference: string | undefined, options: JsonOption) => {
      const run = reference ? runReference(reference) : undefined;
      const { verified, runs } = await withSession((session) => app.verifyRuns(session, run));
      const table = tableOr(say('printed.runs.none'), runs, [
        right(say('column.run'), ({ run }) => String(run)),
        left(say('column.period'), (run) => run.period),
        left(say('column.version'), (run) => run.version),
        left(say('column.digits-hashes-and-balances'), (run) =>
          run.verified ? say('printed.runs.verified') : say('printed.runs.not-verified'),
        ),
      ]);
      print(options, { verified, runs }, () => table);
      if (!verified) process.exitCode = 1;
    });
}
