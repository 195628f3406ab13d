import type { Command } from 'commander';
import type { SignalOf } from '../../../core/timelines/kinds.js';
import { app } from '../../app.js';
import { aDay, testOption } from '../../arguments.js';
import { say } from '../../output.js';
import { datedCommand, type RequestOptions, submitAndPrint } from '../../timeline-requests.js';

interface Options extends RequestOptions {
  test?: number;
}

const change = (key: string, signal: SignalOf<'ddvContract'>, fields: object, options: Options) =>
  submitAndPrint(
    { kind: 'ddvContract', key },
    signal,
    { ...fields, reason: options.reason ?? app.CND_USUAL_REASON, test: options.test },
    options,
  );

export function addCndRequests(ddv: Command): void {
  const command = (name: string, description: string) =>
    datedCommand(ddv, name, description)
      .argument('<contract>')

      .addOption(testOption());

  command('move-test', say('help.ddv.move-test'))
    .argument('<date>', say('help.ddv.move-test.date'), aDay)
    .action((key: string, date: string, options: Options) => change(key, 'moveTest', { date }, options));

  command('cancel-test', say('help.ddv.cancel-test')).action((key: string, options: Options) =>
    change(key, 'cancelTest', {}, options),
  );

  command('retarget-test', say('help.ddv.retarget-test'))
    .argument('<frontier>')
    .argument('<kwh>', say('help.ddv.retarget-test.kwh'))
    .action((key: string, frontier: string, kwh: string, options: Options) =>
      change(key, 'retargetTest', { frontier, kwh }, options),
    );
}
