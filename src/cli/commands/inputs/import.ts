import type { Command } from 'commander';
import type { Signature } from '../../../app/inputs/import-files.js';
import type { ReadOptions } from '../../../formats/records/options.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, paragraphs, right, textTable } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { byOption, reasonOption, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withReadOptions } from '../../read-options.js';
import { withSession } from '../../session.js';

export function addImport(program: Command): void {
  withReadOptions(subcommand(program, 'import', say('help.import')))
    .argument('<path...>', say('help.paths'))
    .option('--preview', say('help.import.preview'))
    .addOption(byOption())
    .addOption(reasonOption())
    .action((paths: string[], options: JsonOption & ReadOptions & Signature & { preview?: boolean }) =>
      withSession(async (session) => {
        if (options.preview) {
          const preview = await app.previewImport(session, paths, options);
          print(options, preview, () => app.previewText(preview, say));
          return;
        }
        const report = await app.importFiles(session, paths, options);
        const tables = textTable(Object.entries(report.tables), [
          left(say('column.table'), ([table]) => table),
          right(say('column.rows-read'), ([, rows]) => cellsIn(say).count(rows)),
        ]);
        print(options, report, () => paragraphs(tables, say(app.describeImport(report))));
      }),
    );
}
