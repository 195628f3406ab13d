import type { Command } from 'commander';
import { toIso } from '../../../core/values/calendar/bogota.js';
import { clock, left, tableOr } from '../../../reports/text/table.js';
import { withDatabase } from '../../../runtime/session.js';
import { listNotices } from '../../../store/timelines/notices.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';

export function addNotices(program: Command): void {
  subcommand(program, 'notices', 'List the notices to agents, oldest first')
    .argument('[subject]', 'only those about a contract or a frontier')
    .option('--agent <agent>', 'only those addressed to an agent')
    .action((subject: string | undefined, options: JsonOption & { agent?: string }) =>
      withDatabase(async (database) => {
        const notices = (await listNotices(database, { subject, recipient: options.agent })).map((notice) => ({
          ...notice,
          at: toIso(notice.at),
        }));
        print(options, notices, () =>
          tableOr('There are no notices.', notices, [
            left('Bogotá time', (notice) => clock(notice.at)),
            left('To', (notice) => notice.recipient),
            left('Posted', (notice) => (notice.delivered ? 'yes' : 'no')),
            left('Notice', (notice) => notice.message),
          ]),
        );
      }),
    );
}
