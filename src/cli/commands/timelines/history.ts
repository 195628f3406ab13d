import type { Command } from 'commander';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addHistory(program: Command): void {
  subcommand(program, 'history', say('help.history'))
    .argument('<subject>', say('help.history.subject'))
    .action(async (key: string, options: JsonOption) => {
      const history = await withSession((session) => app.historyAbout(session, key));
      print(options, history, () => app.historyTable(history, say));
    });
}
