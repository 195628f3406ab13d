import { type Command, Option } from 'commander';
import type { RegistrationOptions } from '../../../app/timelines/contracts.js';
import {
  DEFAULT_NOTICE_HOUR,
  DEFAULT_READINGS_DAYS,
  DEFAULT_RETEST_DAYS,
} from '../../../core/timelines/ddv-contract/defaults.js';
import { app } from '../../app.js';
import { reasonOption, wholeNumber } from '../../arguments.js';
import { print, say } from '../../output.js';
import { withReadOptions } from '../../read-options.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions } from '../../timeline-requests.js';

type Options = RequestOptions & RegistrationOptions;

export function addRegister(ddv: Command): void {
  withReadOptions(requestCommand(ddv, 'register', say('help.ddv.register')))
    .argument('<path...>', say('help.paths'))
    .option('--stored', say('help.ddv.register.stored'))
    .addOption(
      new Option('--notice-hour <hour>', say('help.ddv.register.notice-hour'))
        .env('FIRME_NOTICE_HOUR')
        .default(DEFAULT_NOTICE_HOUR)
        .argParser(wholeNumber(9, 23)),
    )
    .addOption(
      new Option('--retest-days <days>', say('help.ddv.register.retest-days'))
        .env('FIRME_RETEST_DAYS')
        .default(DEFAULT_RETEST_DAYS)
        .argParser(wholeNumber(1, 365)),
    )
    .addOption(
      new Option('--readings-days <days>', say('help.ddv.register.readings-days'))
        .env('FIRME_READINGS_DAYS')
        .default(DEFAULT_READINGS_DAYS)
        .argParser(wholeNumber(0, 365)),
    )
    .addOption(reasonOption())
    .action(async (paths: string[], options: Options) => {
      const outcome = await withSession((session) => app.registerContracts(session, paths, options));
      print(options, outcome, () =>
        outcome.message ? say(outcome.message) : app.contractsTable(outcome.contracts, say),
      );
    });
}
