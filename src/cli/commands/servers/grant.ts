import type { Command } from 'commander';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addGrant(program: Command): void {
  subcommand(program, 'grant', say('help.grant'))
    .argument('<role>', say('help.grant.role'))
    .option('--read-only', say('help.grant.read-only'))
    .action(async (role: string, { readOnly = false, ...options }: JsonOption & { readOnly?: boolean }) => {
      await withSession((session) => app.grantRole(session, role, readOnly));
      print(options, { role, readOnly }, () =>
        readOnly ? say('printed.grant.read-only', { role }) : say('printed.grant', { role }),
      );
    });
}
