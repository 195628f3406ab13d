import { Argument, type Command } from 'commander';
import type { ListedObjection } from '../../../app/timelines/objections.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, right, tableOr } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { reasonOption, subcommand, wholeNumber } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions } from '../../timeline-requests.js';

function objectionsTable(objections: ListedObjection[]): string {
  const { clock, money, word } = cellsIn(say);
  return tableOr(say('objections.none'), objections, [
    left(say('column.approval'), ({ id }) => id),
    left(say('column.agent'), ({ agent }) => agent),
    left(say('column.run'), (objection) => say(app.runNamed(objection))),
    left(say('objections.figure'), ({ figure }) => figure),
    right('COP', ({ amount }) => money(amount)),
    left(say('column.state'), ({ state }) => word('objection', state)),
    left(say('column.due-at'), ({ answerBy, answer }) => (answer ? '' : clock(answerBy))),
    left(say('column.reason'), ({ reason }) => reason),
  ]);
}

export function addObjections(program: Command): void {
  const objections = subcommand(program, 'objections', say('help.objections')).action(async (options: JsonOption) => {
    const all = await withSession((session) => app.listObjections(session));
    print(options, all, () => objectionsTable(all));
  });

  requestCommand(objections, 'answer', say('help.objections.answer'))
    .argument('<id>', say('help.objections.id'))
    .addArgument(new Argument('<result>').choices(['upheld', 'rejected']))
    .addOption(reasonOption().makeOptionMandatory())
    .option('--mended-by <run>', say('help.objections.mended-by'), wholeNumber(1, 999_999_999))
    .action(async (id: string, result: 'upheld' | 'rejected', options: RequestOptions & { mendedBy?: number }) => {
      const verdict = await withSession((session) => app.answerObjection(session, id, { ...options, result }));
      print(options, verdict, () => say(verdict.message));
    });
}
