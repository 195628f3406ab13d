import type { Command } from 'commander';
import { importEach, type Signature } from '../../../app/inputs/import-files.js';
import { settlePeriod } from '../../../app/settlement/settle-period.js';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { statementText } from '../../../reports/text/run.js';
import {
  byOption,
  checkedVersion,
  PERIOD_HELP,
  reasonOption,
  rulesIn,
  subcommand,
  versionOption,
  withRulesOptions,
} from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions, RulesChoice, Signature {
  version?: string;
}

export function addSettle(program: Command): void {
  withInputOption(
    withRulesOptions(subcommand(program, 'settle', 'Settle a month or a day through Temporal, store it and print it')),
    'import this first',
  )
    .argument('<period>', PERIOD_HELP)
    .addOption(versionOption())

    .addOption(byOption())
    .addOption(reasonOption())
    .action((period: string, options: Options) => {
      const version = checkedVersion(period, options.version);
      return withSession(async (session) => {
        await importEach(session, options);
        const run = await settlePeriod(session, { period, version, ...rulesIn(options) });
        printFindings(run.findings);
        print(options, run, () => statementText(run));
      });
    });
}
