import type { Command } from 'commander';
import { statementText } from '../../reports/statement-text.js';
import { checkedVersion, PERIOD_HELP, repeated, rulesOption, subcommand, versionOption } from '../arguments.js';
import { describeImport, importFiles } from '../import-files.js';
import { type JsonOption, print, printFindings, progress } from '../output.js';
import { withSession } from '../session.js';
import { settlePeriod } from '../settle-period.js';

interface Options extends JsonOption {
  version?: string;
  rules?: string;
  input?: string[];
}

export function addSettle(program: Command): void {
  subcommand(program, 'settle', 'Settle a month or a day through Temporal, store it and print it')
    .argument('<period>', PERIOD_HELP)
    .addOption(versionOption())
    .addOption(rulesOption())
    .option('--input <path>', 'import this first; if repeated, the later wins', repeated)
    .action((period: string, options: Options) => {
      const version = checkedVersion(period, options.version);
      return withSession(async (session) => {
        for (const path of options.input ?? []) progress(describeImport(await importFiles(session, [path])));
        const run = await settlePeriod(session, { period, version, rules: options.rules });
        printFindings(run.findings);
        print(options, run, () => statementText(run));
      });
    });
}
