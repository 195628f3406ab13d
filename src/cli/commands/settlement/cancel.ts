import type { Command } from 'commander';
import type { Cancellation } from '../../../app/settlement/cancel-run.js';
import { app } from '../../app.js';
import { aPeriod, byOption, checkedVersion, reasonOption, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addCancel(program: Command): void {
  subcommand(program, 'cancel', say('help.cancel'))
    .argument('<period>', say('help.a-period'), aPeriod)
    .option('--version <version>', say('help.cancel.version'))
    .addOption(reasonOption().makeOptionMandatory())
    .addOption(byOption())
    .action(async (period: string, options: JsonOption & Cancellation & { version?: string }) => {
      const { by, reason } = options;
      const version = options.version && checkedVersion(period, options.version);
      const outcome = await withSession((session) => app.cancelRuns(session, period, { version, by, reason }));
      print(options, outcome, () => outcome.cancelled.map((run) => say('interrupted.cancelled', run)).join('\n'));
    });
}
