import type { Command } from 'commander';
import type { FetchRequest } from '../../../app/fetch/fetcher.js';
import { daysFrom, isMonth, monthOf, rangeOf } from '../../../core/values/calendar/dates.js';
import { distinct } from '../../../core/values/collections.js';
import { counted } from '../../../reports/text/table.js';
import { aPeriod, PERIOD_HELP, subcommand, UsageError } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

type FetchOptions = JsonOption & Omit<FetchRequest, 'periods'> & { to?: string };

function periodsFrom(first: string, last = first): string[] {
  if (isMonth(first) !== isMonth(last) || last < first)
    throw new UsageError(`--to takes a ${isMonth(first) ? 'month' : 'day'} that is not before ${first}.`);
  const days = daysFrom(rangeOf(first).from, rangeOf(last).to);
  return isMonth(first) ? distinct(days.map(monthOf)) : days;
}

export function addFetch(program: Command): void {
  subcommand(program, 'fetch', "Download a period's inputs from XM's API, SIMEM and the TRM series")
    .argument('<period>', PERIOD_HELP, aPeriod)
    .requiredOption('--output <folder>', 'for the replies; what it already has is not asked for again')
    .option('--to <period>', 'the last month or day, for several', aPeriod)
    .option('--refresh', 'ask again for everything, since XM may have a later version')
    .option('--simem-plants', "also SIMEM's data sets by plant, which are large but name their versions")
    .action(async (period: string, options: FetchOptions) => {
      const periods = periodsFrom(period, options.to);
      const { fetchPeriods } = await import('../../../app/fetch/fetch-periods.js');
      const report = await withSession((session) => fetchPeriods(session, { ...options, periods }));
      const { saved, kept, output } = report;
      print(
        options,
        report,
        () =>
          `Saved ${counted(saved.length, 'file')} in ${output}, and kept ${kept.length}. Next: firme import ${output}`,
      );
    });
}
