import { type Command, Option } from 'commander';
import { retrace } from '../../activities/recalculate.js';
import { explain, findFigure } from '../../core/audit/explain.js';
import { explanationText } from '../../reports/explanation-text.js';
import { aDay, repeated, subcommand, wholeNumber } from '../arguments.js';
import { calculateFromFiles } from '../calculate-files.js';
import { type JsonOption, print } from '../output.js';
import { findRun, RUN_HELP } from '../run-reference.js';
import { withDatabase } from '../session.js';

interface Options extends JsonOption {
  of?: string;
  plant?: string;
  date?: string;
  depth?: number;
  all?: boolean;
  input?: string[];
}

export function addExplain(program: Command): void {
  subcommand(program, 'explain', 'Show the steps that lead to a figure, down to the imported rows')
    .argument('<run>', RUN_HELP)
    .argument(
      '[figure]',
      'such as f, rrid, cere, deviation or "frontier DDVV" (default: F of a plant, RRID of a day, or RRT)',
    )
    .option('--of <code>', 'the plant, agent, contract or frontier')
    .addOption(new Option('--plant <code>', 'the same as --of').conflicts('of'))
    .option('--date <date>', 'the day', aDay)
    .option('--depth <levels>', 'how far down to go', wholeNumber(1, 99))
    .option('--all', 'also unfold the market-wide figures')
    .option('--input <path>', 'explain a period from these files, with no services', repeated)
    .action(async (reference: string, name: string | undefined, options: Options) => {
      const settlement = options.input
        ? await calculateFromFiles({ period: reference }, options.input)
        : await withDatabase(async (database) => retrace(database, await findRun(database, reference)));
      const explanation = explain(
        findFigure(settlement, { name, owner: options.of ?? options.plant, date: options.date }),
        options,
      );
      print(options, explanation, () => explanationText(explanation));
    });
}
