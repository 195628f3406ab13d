import type { Command } from 'commander';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, paragraphs, right, textTable } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { subcommand, wholeNumber } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

const PAGE = 30;

export function addRuns(program: Command): void {
  subcommand(program, 'runs', say('help.runs'))
    .argument('[period]', say('help.runs.period'))
    .option('--last <count>', say('help.runs.last', { page: PAGE }), wholeNumber(1, 1_000_000))
    .action(async (within: string | undefined, options: JsonOption & { last?: number }) => {
      const last = options.last ?? (within || options.json ? undefined : PAGE);
      const { runs, total } = await withSession((session) => app.describeRuns(session, { within, last }));
      const { money, clock } = cellsIn(say);
      const table = textTable(runs, [
        right(say('column.run'), (run) => String(run.run)),
        left(say('column.period'), (run) => run.period),
        left(say('column.version'), (run) => run.version),
        left(say('column.rules'), (run) => run.rules),
        right(say('column.revision'), (run) => String(run.revision)),
        right(say('column.remuneration-cop'), (run) => money(run.remuneration)),
        right(say('column.batch'), (run) => String(run.batch)),
        left(say('column.published-at'), (run) => clock(run.publishedAt)),
        left(say('column.inputs'), (run) =>
          run.outdated ? say('printed.runs.outdated') : say('printed.runs.current'),
        ),
      ]);
      const more = total > runs.length && say('printed.runs.more', { shown: runs.length, total });
      print(options, runs, () => (runs.length > 0 ? paragraphs(table, more) : say('printed.runs.none-yet')));
    });
}
