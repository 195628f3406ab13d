import type { Command } from 'commander';
import { inputsOfRun, retrace } from '../../activities/recalculate.js';
import { diffBetween } from '../../core/audit/diff.js';
import { resultOf } from '../../core/result.js';
import { diffText } from '../../reports/diff-text.js';
import { statementText } from '../../reports/statement-text.js';
import { paragraphs } from '../../reports/text-table.js';
import { PERIOD_HELP, repeated, rulesOption, subcommand, UsageError, versionOption } from '../arguments.js';
import { calculateFromFiles } from '../calculate-files.js';
import { type JsonOption, print, printFindings } from '../output.js';
import { findRun } from '../run-reference.js';
import { withDatabase } from '../session.js';

interface Options extends JsonOption {
  version?: string;
  rules?: string;
  input?: string[];
  days?: boolean;
  compare?: string;
  overlay?: boolean;
}

const storedSide = (reference: string, period: string, { rules, overlay }: Options) =>
  withDatabase(async (database) => {
    const run = await findRun(database, reference);
    return {
      side: await retrace(database, run),
      base: overlay ? await inputsOfRun(database, { period, rules }, run.batch) : undefined,
    };
  });

async function calculate(period: string, options: Options): Promise<void> {
  const { version, rules, input = [], compare } = options;
  if (options.overlay ? !compare : input.length === 0)
    throw new UsageError('Give the files with --input, or start from a stored run with --compare and --overlay.');
  const stored = compare ? await storedSide(compare, period, options) : undefined;
  const settlement = await calculateFromFiles({ period, version, rules }, input, stored?.base);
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
  subcommand(
    program,
    'calculate',
    'Calculate a month or a day straight from files, with no services and nothing stored',
  )
    .argument('<period>', PERIOD_HELP)
    .option('--input <path>', 'a file or folder; if repeated, the later wins', repeated)
    .addOption(versionOption())
    .addOption(rulesOption())
    .option('--days', "also print a month's daily figures")
    .option('--compare <run>', 'also show what moves from a stored run')
    .option('--overlay', "start from that run's inputs, so that the files need only the changes")
    .action(calculate);
}
