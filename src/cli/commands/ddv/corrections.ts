import type { Command } from 'commander';
import type { AmendOptions } from '../../../app/timelines/amend-contracts.js';
import { app } from '../../app.js';
import { aDay, reasonOption, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withReadOptions } from '../../read-options.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions, submitAndPrint } from '../../timeline-requests.js';

type Options = RequestOptions & { date?: string };

export function addCorrections(ddv: Command): void {
  const withReason = (name: string, description: string) =>
    requestCommand(ddv, name, description).addOption(reasonOption().makeOptionMandatory());

  requestCommand(ddv, 'not-sent', say('help.ddv.not-sent'))
    .argument('<contract>')
    .argument('<date>', say('help.operating-day'), aDay)
    .action((key: string, date: string, options: Options) =>
      submitAndPrint(app.contractId(key), 'notSent', { date }, options),
    );

  subcommand(ddv, 'recheck', say('help.ddv.recheck')).action(async (options: JsonOption) => {
    const findings = await withSession(app.recheckVerdicts);
    print(
      options,
      { findings },
      () => findings.map(({ fact }) => say(fact)).join('\n') || say('printed.result.all-stand'),
    );
  });

  for (const [name, signal, description] of [
    ['verify-again', 'verifyAgain', say('help.ddv.verify-again')],
    ['void-test', 'voidTest', say('help.ddv.void-test')],
  ] as const)
    withReason(name, description)
      .argument('<contract>')
      .option('--date <date>', say('help.ddv.decided-day'), aDay)
      .action((key: string, options: Options) =>
        submitAndPrint(app.contractId(key), signal, { date: options.date }, options),
      );

  withReadOptions(withReason('amend', say('help.ddv.amend')))
    .argument('<path...>', say('help.ddv.amend.paths'))
    .requiredOption('--from <date>', say('help.ddv.amend.from'), aDay)
    .action(async (paths: string[], options: JsonOption & AmendOptions) => {
      const outcome = await withSession((session) => app.amendContracts(session, paths, options));
      print(options, outcome, () =>
        outcome.amendments.map(({ contract, message }) => `${contract}: ${say(message)}`).join('\n'),
      );
    });

  withReason('end', say('help.ddv.end'))
    .argument('<contract>')
    .argument('<date>', say('help.ddv.end.date'), aDay)
    .action((key: string, date: string, options: Options) =>
      submitAndPrint(app.contractId(key), 'end', { date }, options),
    );

  withReason('annul', say('help.ddv.annul'))
    .argument('<contract>')
    .action(async (key: string, options: Options) => {
      const verdict = await withSession((session) => app.annulContract(session, key, options));
      print(options, verdict, () => say(verdict.message));
    });
}
