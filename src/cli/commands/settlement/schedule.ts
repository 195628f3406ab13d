import { Argument, type Command } from 'commander';
import { daysFrom, rangeOf } from '../../../core/values/calendar/dates.js';
import { SCHEDULE_NAMES, type ScheduleName } from '../../../core/values/calendar/schedules.js';
import { fact } from '../../../core/values/facts.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, textTable } from '../../../reports/text/table.js';
import type { Session } from '../../../runtime/session.js';
import { app } from '../../app.js';
import { aPeriod, matching, subcommand, UsageError, wholeNumber } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

const MAX_BACKFILL_DAYS = 366;

const namesArgument = () => new Argument('[name...]', say('help.schedule.names')).choices(SCHEDULE_NAMES);

const aTime = matching((text) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text), fact('usage.a-time'));

async function printSchedules(session: Session, options: JsonOption): Promise<void> {
  const entries = await app.listSchedules(session);
  if (entries.some(({ state }) => state === 'enabled')) await app.warnIfNoWorker(session);
  const { clock, word } = cellsIn(say);
  print(options, entries, () =>
    textTable(entries, [
      left(say('column.name'), (entry) => entry.name),
      left(say('column.what'), (entry) => say(entry.what)),
      left(say('column.due'), ({ every, day, at }) => say(`printed.schedule.each-${every}`, { day, at })),
      left(say('column.state'), ({ state }) => word('schedule', state)),
      left(say('column.next-at'), ({ next }) => (next ? clock(next) : '')),
    ]),
  );
}

async function backfill(
  session: Session,
  names: ScheduleName[],
  options: JsonOption & { from: string; to: string },
): Promise<void> {
  const range = { from: rangeOf(options.from).from, to: rangeOf(options.to).to };
  const days = daysFrom(range.from, range.to);
  if (days.length === 0 || days.length > MAX_BACKFILL_DAYS)
    throw new UsageError(fact('usage.backfill-span', { days: MAX_BACKFILL_DAYS }));
  const requested = await app.backfillSchedules(session, names, range);
  const lines = requested.map(({ name, first, last }) => say('printed.schedule.requested', { name, first, last }));
  print(options, requested, () =>
    [...lines, lines.length > 0 ? say('printed.schedule.follow') : say('printed.schedule.no-month')].join('\n'),
  );
}

export function addSchedule(program: Command): void {
  const schedule = program.command('schedule').description(say('help.schedule'));

  subcommand(schedule, 'list', say('help.schedule.list')).action((options: JsonOption) =>
    withSession((session) => printSchedules(session, options)),
  );

  subcommand(schedule, 'enable', say('help.schedule.enable'))
    .addArgument(namesArgument())
    .option('--day <number>', say('help.schedule.day'), wholeNumber(1, 28))
    .option('--at <time>', say('help.schedule.at'), aTime)
    .action((names: ScheduleName[], options: JsonOption & { day?: number; at?: string }) => {
      if ((options.day ?? options.at) && names.length !== 1) throw new UsageError(fact('usage.timing-needs-name'));
      return withSession(async (session) => {
        await app.enableSchedules(session, names, options);
        await printSchedules(session, options);
      });
    });

  subcommand(schedule, 'pause', say('help.schedule.pause'))
    .addArgument(namesArgument())
    .action((names: ScheduleName[], options: JsonOption) =>
      withSession(async (session) => {
        await app.pauseSchedules(session, names);
        await printSchedules(session, options);
      }),
    );

  subcommand(schedule, 'backfill', say('help.schedule.backfill'))
    .addArgument(namesArgument())
    .requiredOption('--from <period>', say('help.schedule.from'), aPeriod)
    .requiredOption('--to <period>', say('help.schedule.to'), aPeriod)
    .action((names: ScheduleName[], options: JsonOption & { from: string; to: string }) =>
      withSession((session) => backfill(session, names, options)),
    );
}
