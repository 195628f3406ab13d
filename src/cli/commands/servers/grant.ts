import type { Command } from 'commander';
import { grantRole } from '../../../app/servers/workers.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

export function addGrant(program: Command): void {
  subcommand(
    program,
    'grant',
    "As the database's owner: migrate it, and give a role the rights to run Firme and no more",
  )
    .argument('<role>', 'an existing Postgres role')
    .option('--read-only', 'let it read the SQL views, and nothing else')
    .action(async (role: string, { readOnly = false, ...options }: JsonOption & { readOnly?: boolean }) => {
      await withSession((session) => grantRole(session, role, readOnly));
      print(options, { role, readOnly }, () =>
        readOnly
          ? `${role} can now read the views current_… and input_…, and nothing else.`
          : `${role} can now run Firme, and cannot alter a published run.`,
      );
    });
}
