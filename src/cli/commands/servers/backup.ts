import type { Command } from 'commander';
import { toClock } from '../../../core/values/calendar/bogota.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, paragraphs, right, textTable } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, printFindings, say } from '../../output.js';
import { withSession } from '../../session.js';

function restoredText({ home, takenAt, ageHours, lastRuns }: Awaited<ReturnType<typeof app.restoreHome>>): string {
  const table = textTable(lastRuns, [
    right(say('column.run'), ({ run }) => String(run)),
    left(say('column.period'), ({ period }) => period),
    left(say('column.version'), ({ version }) => version),
    left(say('column.published-at'), ({ publishedAt }) => cellsIn(say).clock(publishedAt)),
  ]);
  const hasRuns = lastRuns.length > 0;
  return paragraphs(
    say('printed.restored', { home }),
    say('printed.restored.backup', { takenAt: toClock(Date.parse(takenAt)), ageHours, hasRuns }),
    hasRuns && table,
  );
}

export function addBackup(program: Command): void {
  subcommand(program, 'backup', say('help.backup'))
    .argument('<file>', say('help.backup.file'))
    .action(async (file: string, options: JsonOption) => {
      await withSession((session) => app.backUpHome(session, file));
      print(options, { file }, () => say('printed.wrote', { file }));
    });

  subcommand(program, 'restore', say('help.restore'))
    .argument('<file>')
    .action(async (file: string, options: JsonOption) => {
      const restored = await withSession((session) => app.restoreHome(session, file));
      print(options, restored, () => restoredText(restored));
      printFindings(restored.findings);
    });
}
