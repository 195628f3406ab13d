import type { Command } from 'commander';
import { inputsOfRun, retrace } from '../../../app/runs/recalculate.js';
import { diffBetween } from '../../../core/audit/diff.js';
import type { Inputs } from '../../../core/inputs/inputs.js';
import { resultOf } from '../../../core/settlement/result.js';
import { type RunRequest, settle } from '../../../core/settlement/settle.js';
import { diffText } from '../../../reports/text/diff.js';
import { statementText } from '../../../reports/text/run.js';
import { paragraphs } from '../../../reports/text/table.js';
import { withDatabase } from '../../../runtime/session.js';
import { checkedVersion, PERIOD_HELP, rulesOption, subcommand, UsageError, versionOption } from '../../arguments.js';
import { type InputOptions, inputsFromFiles, withInputOption } from '../../input-source.js';
import { print, printFindings } from '../../output.js';
import { findRun } from '../../run-reference.js';

interface Options extends InputOptions {
  version?: string;
  rules?: string;

  days?: boolean;
  compare?: string;
  overlay?: true;
}

const storedSide = (reference: string, request: RunRequest, overlay?: Inputs) =>
  withDatabase(async (database) => {
    const run = await findRun(database, reference);
    return {
      side: await retrace(database, run),
      inputs: overlay && (await inputsOfRun(database, request, run.batch, overlay)),
    };
  });

async function calculate(period: string, options: Options): Promise<void> {
  const { rules, input, compare, overlay } = options;
  const request = { period, version: checkedVersion(period, options.version), rules };
  if (overlay ? !compare : !input)
    throw new UsageError('Give the files with --input, or start from a stored run with --compare and --overlay.');
  const files = await inputsFromFiles(options);
  const stored = compare ? await storedSide(compare, request, overlay && files) : undefined;
  const settlement = settle(request, stored?.inputs ?? files);
  const result = resultOf(settlement);
  const diff = stored && diffBetween(stored.side, settlement);
  printFindings(result.findings);
  const withDays = options.days;
  print(options, { ...result, diff }, () =>
    paragraphs(
      statementText(result, { withDays }),
      diff && diffText(`From run ${compare ?? ''} to this calculation`, diff, withDays),
    ),
  );
}

export function addCalculate(program: Command): void {
  withInputOption(
    subcommand(
      program,
      'calculate',
      'Calculate a month or a day straight from files, with no services and nothing stored',
    ),
    'a file or folder',
  )
    .argument('<period>', PERIOD_HELP)

    .addOption(versionOption())
    .addOption(rulesOption())
    .option('--days', "also print a month's daily figures")
    .option('--compare <run>', 'also show what moves from a stored run')
    .option('--overlay', "start from that run's inputs, so that the files need only the changes")
    .action(calculate);
}
