import type { Command } from 'commander';
import { readCurveFile } from '../../../../formats/curve-file.js';
import type { ReadOptions } from '../../../../formats/records/options.js';
import { aDay } from '../../../arguments.js';
import { withReadOptions } from '../../../read-options.js';
import { datedCommand, requestCommand, type RequestOptions, submitAndPrint } from '../../../timeline-requests.js';

type Options = RequestOptions & ReadOptions & { input: string; from: string };

const withCurves = (command: Command, from: string): Command =>
  withReadOptions(command)
    .requiredOption('--input <file>', 'eight rows of day_type and h1 to h24')
    .requiredOption('--from <date>', from, aDay);

export function addRequests(curves: Command): void {
  withCurves(
    datedCommand(curves, 'update', "Record an agent's updated curve, which is applied by the second day"),
    'its start date',
  )
    .argument('<frontier>')
    .action(async (key: string, options: Options) =>
      submitAndPrint(
        { kind: 'curveUpdates', key },
        'requestUpdate',
        { from: options.from, curves: await readCurveFile(options.input, key, options) },
        options,
      ),
    );

  requestCommand(curves, 'apply', "Apply a frontier's pending update now")
    .argument('<frontier>')
    .action((key: string, options: RequestOptions) =>
      submitAndPrint({ kind: 'curveUpdates', key }, 'applyUpdate', {}, options),
    );

  withCurves(
    requestCommand(curves, 'change-representative', 'Record a new representative, with its initial curve'),
    'its first day',
  )
    .argument('<frontier>')
    .argument('<agent>')
    .action(async (key: string, representative: string, options: Options) =>
      submitAndPrint(
        { kind: 'curveUpdates', key },
        'changeRepresentative',
        { representative, from: options.from, curves: await readCurveFile(options.input, key, options) },
        options,
      ),
    );
}
