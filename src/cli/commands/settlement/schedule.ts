import { Argument, type Command, InvalidArgumentError } from 'commander';

import { listSchedules } from '../../../app/settlement/schedules.js';
import { covers, daysFrom, monthOf, rangeOf } from '../../../core/values/calendar/dates.js';
import { SCHEDULE_NAMES, type ScheduleName, SCHEDULES } from '../../../core/values/calendar/schedules.js';
import { distinct } from '../../../core/values/collections.js';
import { clock, left, textTable } from '../../../reports/text/table.js';
import { type Session, withSession } from '../../../runtime/session.js';
import { aPeriod, subcommand, UsageError, wholeNumber } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { warnIfNoWorker } from '../../timeline-requests.js';

const MAX_BACKFILL_DAYS = 366;

const schedules = () => import('../../../runtime/temporal/schedules.js');
const chosen = (names: ScheduleName[]): ScheduleName[] => (names.length > 0 ? names : SCHEDULE_NAMES);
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
  const wholeMonths = distinct(days.map(monthOf)).filter(
    (month) => covers(range, rangeOf(month).from) && covers(range, rangeOf(month).to),
  );
  const requested = [];
  // An invoice can never be taken back, so it is backfilled only by name.
  for (const name of names.length > 0 ? names : SCHEDULE_NAMES.filter((each) => each !== 'TXF')) {
    const periods = SCHEDULES[name].every === 'day' ? days : wholeMonths;
    const [first, last] = [periods[0], periods.at(-1)];
    if (!first || !last) continue;
    await (await schedules()).backfillSchedule(await session.temporal(), name, first, last);
    requested.push({ name, first, last });
  }
  await warnIfNoWorker(session);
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
        for (const name of chosen(names))
          await (await schedules()).enableSchedule(await session.temporal(), name, options);
        await printSchedules(session, options);
      });
    });

  subcommand(schedule, 'pause', 'Pause Schedules. What falls due meanwhile needs a backfill')
    .addArgument(namesArgument())
    .action((names: ScheduleName[], options: JsonOption) =>
      withSession(async (session) => {
        for (const name of chosen(names)) await (await schedules()).pauseSchedule(await session.temporal(), name);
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
