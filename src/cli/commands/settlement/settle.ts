import type { Command } from 'commander';
import type { Signature } from '../../../app/inputs/import-files.js';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { fact } from '../../../core/values/facts.js';
import { app } from '../../app.js';
import {
  byOption,
  checkedVersion,
  consentIn,
  type ConsentOptions,
  reasonOption,
  rulesIn,
  subcommand,
  versionOption,
  withConsentOptions,
  withRulesOptions,
} from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings, say } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions, RulesChoice, Signature, Omit<ConsentOptions, 'by'> {
  version?: string;
}

export function addSettle(program: Command): void {
  const command = withConsentOptions(withRulesOptions(subcommand(program, 'settle', say('help.settle'))));
  withInputOption(command, fact('help.settle.input'))
    .argument('<period>', say('help.a-period'))
    .addOption(versionOption())

    .addOption(byOption())
    .addOption(reasonOption())
    .action((period: string, options: Options) => {
      const version = checkedVersion(period, options.version);
      return withSession(async (session) => {
        await app.importEach(session, options);
        // `--by` signs the import too, and alone approves nothing.
        const consent = consentIn({ ...options, by: options.despite && options.by });
        const run = await app.settlePeriod(session, { period, version, ...rulesIn(options), ...consent });
        printFindings(run.findings);
        print(options, run, () => app.statementText(run, say));
      });
    });
}
