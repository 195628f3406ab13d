import { Argument, type Command, InvalidArgumentError } from 'commander';

import { warnIfNoWorker } from '../../../app/servers/workers.js';
import {
  backfillSchedules,
  enableSchedules,
  listSchedules,
  pauseSchedules,
} from '../../../app/settlement/schedules.js';
import { daysFrom, rangeOf } from '../../../core/values/calendar/dates.js';
import { SCHEDULE_NAMES, type ScheduleName } from '../../../core/values/calendar/schedules.js';
import { clock, left, textTable } from '../../../reports/text/table.js';
import type { Session } from '../../../runtime/session.js';
import { aPeriod, subcommand, UsageError, wholeNumber } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

const MAX_BACKFILL_DAYS = 366;

const namesArgument = () => new Argument('[name...]', 'all by default').choices(SCHEDULE_NAMES);

function aTime(text: string): string {
  if (!/^([01]\d|2[0-3]):[0-5]\d$/.test(text)) throw new InvalidArgumentError('It is not a time such as 11:00.');
  return text;
}

async function printSchedules(session: Session, options: JsonOption): Promise<void> {
  const entries = await listSchedules(session);
  if (entries.some(({ state }) => state === 'enabled')) await warnIfNoWorker(session);
  print(options, entries, () =>
    textTable(entries, [
      left('Name', (entry) => entry.name),
      left('What', (entry) => entry.what),
      left('Due', ({ every, day, at }) => `${every === 'day' ? `D+${day}` : `day ${day} of the next month`}, ${at}`),
      left('State', (entry) => entry.state),
      left('Next (Bogotá)', ({ next }) => (next ? clock(next) : '')),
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
    throw new UsageError(`--from and --to must span from 1 to ${MAX_BACKFILL_DAYS} days.`);
  const requested = await backfillSchedules(session, names, range);
  const lines = requested.map(({ name, first, last }) => `Requested ${name} from ${first} to ${last}.`);
  print(options, requested, () =>
    [
      ...lines,
      lines.length > 0 ? 'Follow them with "firme runs" and "firme deadlines".' : 'That range has no whole month.',
    ].join('\n'),
  );
}

export function addSchedule(program: Command): void {
  const schedule = program
    .command('schedule')
    .description('Run the settlement calendar on Temporal Schedules, in Bogotá time');

  subcommand(schedule, 'list', 'List the Schedules').action((options: JsonOption) =>
    withSession((session) => printSchedules(session, options)),
  );

  subcommand(schedule, 'enable', 'Create or resume Schedules')
    .addArgument(namesArgument())
    .option(
      '--day <number>',
      'for one Schedule: the days after the operating day, or the day of the next month',
      wholeNumber(1, 28),
    )
    .option('--at <time>', 'the time of day, such as 11:00', aTime)
    .action((names: ScheduleName[], options: JsonOption & { day?: number; at?: string }) => {
      if ((options.day ?? options.at) && names.length !== 1)
        throw new UsageError('--day and --at need the name of one Schedule.');
      return withSession(async (session) => {
        await enableSchedules(session, names, options);
        await printSchedules(session, options);
      });
    });

  subcommand(schedule, 'pause', 'Pause Schedules. What falls due meanwhile needs a backfill')
    .addArgument(namesArgument())
    .action((names: ScheduleName[], options: JsonOption) =>
      withSession(async (session) => {
        await pauseSchedules(session, names);
        await printSchedules(session, options);
      }),
    );

  subcommand(
    schedule,
    'backfill',
    'Run past periods in order, skipping those that are published. TXF runs only if named',
  )
    .addArgument(namesArgument())
    .requiredOption('--from <period>', 'the first operating day or month', aPeriod)
    .requiredOption('--to <period>', 'the last operating day or month', aPeriod)
    .action((names: ScheduleName[], options: JsonOption & { from: string; to: string }) =>
      withSession((session) => backfill(session, names, options)),
    );
}
