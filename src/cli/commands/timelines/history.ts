import type { Command } from 'commander';
import { historyOf } from '../../../app/timelines/history.js';
import { sortedBy } from '../../../core/values/collections.js';
import { refuse } from '../../../core/values/findings.js';
import { historyTable } from '../../../reports/text/timelines.js';
import { withDatabase } from '../../../runtime/session.js';
import { listHeads } from '../../../store/timelines/timelines.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';

export function addHistory(program: Command): void {
  subcommand(program, 'history', 'List who asked for what and when, and each step that fell due')
    .argument('<subject>', 'a contract, a frontier, a plant, or "results" for publications')
    .action((key: string, options: JsonOption) =>
      withDatabase(async (database) => {
        const histories = await Promise.all((await listHeads(database, { key })).map((id) => historyOf(database, id)));
        const history = sortedBy(histories.flat(), ({ at }) => at);
        if (history.length === 0) refuse('no-history', `No timeline has anything about ${key}.`);
        print(options, history, () => historyTable(history));
      }),
    );
}
