import type { Command } from 'commander';
import { importEach } from '../../../app/inputs/import-files.js';
import { settlePeriod } from '../../../app/settlement/settle-period.js';
import { statementText } from '../../../reports/text/run.js';
import { checkedVersion, PERIOD_HELP, rulesOption, subcommand, versionOption } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions {
  version?: string;
  rules?: string;
}

export function addSettle(program: Command): void {
  withInputOption(
    subcommand(program, 'settle', 'Settle a month or a day through Temporal, store it and print it'),
    'import this first',
  )
    .argument('<period>', PERIOD_HELP)
    .addOption(versionOption())
    .addOption(rulesOption())

    .action((period: string, options: Options) => {
      const version = checkedVersion(period, options.version);
      return withSession(async (session) => {
        await importEach(session, options);
        const run = await settlePeriod(session, { period, version, rules: options.rules });
        printFindings(run.findings);
        print(options, run, () => statementText(run));
      });
    });
}
