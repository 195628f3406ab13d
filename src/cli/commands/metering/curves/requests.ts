import type { Command } from 'commander';
import type { ReadOptions } from '../../../../formats/records/options.js';
import { app } from '../../../app.js';
import { aDay } from '../../../arguments.js';
import { say } from '../../../output.js';
import { withReadOptions } from '../../../read-options.js';
import { datedCommand, requestCommand, type RequestOptions, submitAndPrint } from '../../../timeline-requests.js';

type Options = RequestOptions & ReadOptions & { input: string; from: string };

const withCurves = (command: Command, from: string): Command =>
  withReadOptions(command)
    .requiredOption('--input <file>', say('help.curves.input'))
    .requiredOption('--from <date>', from, aDay);

export function addRequests(curves: Command): void {
  withCurves(datedCommand(curves, 'update', say('help.curves.update')), say('help.curves.update.from'))
    .argument('<frontier>')
    .action(async (key: string, options: Options) =>
      submitAndPrint(
        { kind: 'curveUpdates', key },
        'requestUpdate',
        { from: options.from, curves: await app.readCurveFile(options.input, key, options) },
        options,
      ),
    );

  requestCommand(curves, 'apply', say('help.curves.apply'))
    .argument('<frontier>')
    .action((key: string, options: RequestOptions) =>
      submitAndPrint({ kind: 'curveUpdates', key }, 'applyUpdate', {}, options),
    );

  withCurves(
    requestCommand(curves, 'change-representative', say('help.curves.change-representative')),
    say('help.curves.change-representative.from'),
  )
    .argument('<frontier>')
    .argument('<agent>')
    .action(async (key: string, representative: string, options: Options) =>
      submitAndPrint(
        { kind: 'curveUpdates', key },
        'changeRepresentative',
        { representative, from: options.from, curves: await app.readCurveFile(options.input, key, options) },
        options,
      ),
    );
}
