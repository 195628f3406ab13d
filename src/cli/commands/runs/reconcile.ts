import type { Command } from 'commander';
import { reconcile } from '../../../core/audit/reconcile.js';
import type { Selection } from '../../../core/inputs/scope.js';
import { rangeOf } from '../../../core/values/calendar/dates.js';
import { refuse } from '../../../core/values/findings.js';
import { grouped, left, right, textTable } from '../../../reports/text/table.js';
import { withDatabase } from '../../../runtime/session.js';
import { loadInputs } from '../../../store/inputs/load-inputs.js';
import { subcommand } from '../../arguments.js';
import { type InputOptions, inputsFromFiles, withInputOption } from '../../input-source.js';
import { print } from '../../output.js';
import { findRun, RUN_HELP } from '../../run-reference.js';

export function addReconcile(program: Command): void {
  withInputOption(
    subcommand(program, 'reconcile', "Compare runs with XM's published figures, largest difference first"),
    "XM's figures, if they are not imported",
  )
    .argument('<run...>', RUN_HELP)
    .action((references: string[], options: InputOptions) =>
      withDatabase(async (database) => {
        const runs = await Promise.all(references.map((reference) => findRun(database, reference)));
        const selections = runs.map(({ period }): Selection => ({
          tables: ['published_figures', 'spot_prices', 'marginal_prices'],
          range: rangeOf(period),
        }));
        const comparisons = reconcile(
          runs,
          await loadInputs(database, [() => selections], undefined, await inputsFromFiles(options)),
        );
        if (comparisons.length === 0)
          refuse(
            'nothing-published',
            "None of XM's figures for that period is imported: RemuRealIndiv, CERE, DeltaNal, DeltaInt, trsm or afac.",
          );
        const amount = (unit: string, value: string) => grouped(value, unit === 'COP' ? 2 : 5);
        print(options, comparisons, () =>
          textTable(comparisons, [
            left('Figure', (row) => row.figure),
            left('Of', ({ agent, period }) => [agent, period].filter(Boolean).join(' ')),
            right('Firme', (row) => amount(row.unit, row.firme)),
            right('XM', (row) => amount(row.unit, row.published)),
            right('Difference', (row) => amount(row.unit, row.difference)),
            left('Unit', (row) => row.unit),
            right('%', ({ percent }) => percent ?? ''),
          ]),
        );
      }),
    );
}
