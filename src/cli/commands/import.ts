import type { Command } from 'commander';
import { energy, left, paragraphs, right, textTable } from '../../reports/text-table.js';
import { subcommand } from '../arguments.js';
import { describeImport, importFiles } from '../import-files.js';
import { type JsonOption, print } from '../output.js';
import { withSession } from '../session.js';

export function addImport(program: Command): void {
  subcommand(program, 'import', 'Store files or folders as one batch, all or nothing')
    .argument('<path...>', 'files or folders')
    .action((paths: string[], options: JsonOption) =>
      withSession(async (session) => {
        const report = await importFiles(session, paths);
        const tables = textTable(Object.entries(report.tables), [
          left('Table', ([table]) => table),
          right('Rows read', ([, rows]) => energy(String(rows))),
        ]);
        print(options, report, () => paragraphs(tables, describeImport(report)));
      }),
    );
}
