import type { Command } from 'commander';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, tableOr } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addNotices(program: Command): void {
  subcommand(program, 'notices', say('help.notices'))
    .argument('[subject]', say('help.notices.subject'))
    .option('--agent <agent>', say('help.notices.agent'))
    .action(async (subject: string | undefined, options: JsonOption & { agent?: string }) => {
      const notices = await withSession((session) => app.noticesAbout(session, { subject, recipient: options.agent }));
      const { clock, word } = cellsIn(say);
      print(options, notices, () =>
        tableOr(say('printed.notices.none'), notices, [
          left(say('column.bogota-time'), (notice) => clock(notice.at)),
          left(say('column.to'), (notice) => word('party', notice.recipient)),
          left(say('column.posted'), ({ delivered, refusedWith }) =>
            delivered
              ? say('cell.yes')
              : refusedWith
                ? say('printed.notices.refused', { status: refusedWith })
                : say('cell.no'),
          ),
          left(say('column.notice'), (notice) => say(notice.message)),
        ]),
      );
    });
}
