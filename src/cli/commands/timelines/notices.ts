import type { Command } from 'commander';
import { noticesAbout } from '../../../app/timelines/notices.js';
import { clock, left, tableOr } from '../../../reports/text/table.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

export function addNotices(program: Command): void {
  subcommand(program, 'notices', 'List the notices to agents, oldest first')
    .argument('[subject]', 'only those about a contract or a frontier')
    .option('--agent <agent>', 'only those addressed to an agent')
    .action(async (subject: string | undefined, options: JsonOption & { agent?: string }) => {
      const notices = await withSession((session) => noticesAbout(session, { subject, recipient: options.agent }));
      print(options, notices, () =>
        tableOr('There are no notices.', notices, [
          left('Bogotá time', (notice) => clock(notice.at)),
          left('To', (notice) => notice.recipient),
          left('Posted', ({ delivered, refusedWith }) =>
            delivered ? 'yes' : refusedWith ? `refused (${refusedWith})` : 'no',
          ),
          left('Notice', (notice) => notice.message),
        ]),
      );
    });
}
