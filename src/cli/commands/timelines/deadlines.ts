import type { Command } from 'commander';
import { timelineOf } from '../../../core/timelines/all.js';
import type { Deadline } from '../../../core/timelines/timeline.js';
import { toIso } from '../../../core/values/calendar/bogota.js';
import { deadlinesTable } from '../../../reports/text/timelines.js';
import { withSession } from '../../../runtime/session.js';
import type { Database } from '../../../store/database.js';
import { listWaitingRuns } from '../../../store/runs/waiting-runs.js';
import { listHeads } from '../../../store/timelines/timelines.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, progress, writeOutput } from '../../output.js';
import { warnIfNoWorker } from '../../timeline-requests.js';

async function listDeadlines(database: Database): Promise<Deadline[]> {
  const ofTimelines = (await listHeads(database, { open: true })).flatMap(
    ({ kind, state }) => timelineOf(kind).view(state).deadlines,
  );
  const ofRuns = (await listWaitingRuns(database)).map(({ period, version, dueAt, lacks }) => ({
    at: dueAt,
    subject: `${version} of ${period}`,
    what: `Import what it lacks: ${lacks.join(' ')}`,
    who: 'operator',
    otherwise: 'the run goes on waiting',
  }));
  return [...ofTimelines, ...ofRuns].sort((a, b) => a.at - b.at);
}

export function addDeadlines(program: Command): void {
  subcommand(
    program,
    'deadlines',
    'List all that is due, soonest first, with who must act and what happens if they do not',
  )
    .option('--ical <file>', 'also write them as an iCalendar file')
    .action((options: JsonOption & { ical?: string }) =>
      withSession(async (session) => {
        const deadlines = await listDeadlines(await session.database());
        await warnIfNoWorker(session);
        if (options.ical) {
          const { calendarOf } = await import('../../../reports/icalendar.js');
          await writeOutput(options.ical, calendarOf(deadlines));
          progress(`Wrote ${options.ical}.`);
        }
        print(
          options,
          deadlines.map((deadline) => ({ ...deadline, at: toIso(deadline.at) })),
          () => deadlinesTable(deadlines),
        );
      }),
    );
}
