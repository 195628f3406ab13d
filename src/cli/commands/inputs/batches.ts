import type { Command } from 'commander';
import type { Signature } from '../../../app/inputs/import-files.js';
import { paragraphs } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { byOption, reasonOption, subcommand, wholeNumber } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

const aBatch = wholeNumber(1, 999_999_999);

export function addBatches(program: Command): void {
  subcommand(program, 'imports', say('help.imports'))
    .argument('[batch]', say('help.imports.batch'), aBatch)
    .action(async (batch: number | undefined, options: JsonOption) => {
      if (batch === undefined) {
        const batches = await withSession(app.listImports);
        print(options, batches, () => app.batchesTable(batches, say));
      } else {
        const described = await withSession((session) => app.describeBatch(session, batch));
        print(options, described, () =>
          paragraphs(app.batchesTable([described], say), app.changesText(described, say)),
        );
      }
    });

  subcommand(program, 'undo', say('help.undo'))
    .argument('<batch>', say('help.imports.batch'), aBatch)
    .addOption(reasonOption().makeOptionMandatory())
    .addOption(byOption())
    .action(async (batch: number, options: JsonOption & Signature) => {
      const outcome = await withSession((session) => app.undoBatch(session, batch, options));
      print(options, outcome, () =>
        say('printed.import.undone', { batch: outcome.batch, undone: batch, rows: outcome.rowsStored }),
      );
    });
}
