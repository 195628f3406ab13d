import type { Command } from 'commander';
import { historyAbout } from '../../../app/timelines/history.js';
import { historyTable } from '../../../reports/text/timelines.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

export function addHistory(program: Command): void {
  subcommand(program, 'history', 'List who asked for what and when, and each step that fell due')
    .argument('<subject>', 'a contract, a frontier, a plant, or "results" for publications')
    .action(async (key: string, options: JsonOption) => {
      const history = await withSession((session) => historyAbout(session, key));
      print(options, history, () => historyTable(history));
    });
}
