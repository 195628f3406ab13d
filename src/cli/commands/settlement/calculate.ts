import type { Command } from 'commander';
import { calculatePeriod } from '../../../app/settlement/calculate-period.js';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { diffText } from '../../../reports/text/diff.js';
import { statementText } from '../../../reports/text/run.js';
import { paragraphs } from '../../../reports/text/table.js';
import {
  checkedVersion,
  PERIOD_HELP,
  rulesIn,
  subcommand,
  UsageError,
  versionOption,
  withRulesOptions,
} from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

interface Options extends InputOptions, RulesChoice {
  version?: string;

  days?: boolean;
  compare?: string;
  overlay?: true;
}

async function calculate(period: string, options: Options): Promise<void> {
  const { input, compare, overlay } = options;
  const request = { period, version: checkedVersion(period, options.version), ...rulesIn(options) };
  if (overlay ? !compare : !input)
    throw new UsageError('Give the files with --input, or start from a stored run with --compare and --overlay.');
  const comparand = compare ? { run: runReference(compare), overlay: overlay ?? false } : undefined;
  const { diff, ...result } = await withSession((session) => calculatePeriod(session, request, options, comparand));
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
    withRulesOptions(
      subcommand(
        program,
        'calculate',
        'Calculate a month or a day straight from files, with no services and nothing stored',
      ),
    ),
    'a file or folder',
  )
    .argument('<period>', PERIOD_HELP)

    .addOption(versionOption())

    .option('--days', "also print a month's daily figures")
    .option('--compare <run>', 'also show what moves from a stored run')
    .option('--overlay', "start from that run's inputs, so that the files need only the changes")
    .action(calculate);
}
