import type { Command } from 'commander';
import type { FetchRequest } from '../../../app/fetch/fetcher.js';
import { daysFrom, isMonth, monthOf, rangeOf } from '../../../core/values/calendar/dates.js';
import { distinct } from '../../../core/values/collections.js';
import { fact } from '../../../core/values/facts.js';
import { aPeriod, subcommand, UsageError } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';
import { asArgument } from '../../shells.js';

type FetchOptions = JsonOption & Omit<FetchRequest, 'periods'> & { to?: string };

function periodsFrom(first: string, last = first): string[] {
  if (isMonth(first) !== isMonth(last) || last < first) throw new UsageError(fact('usage.last-period', { first }));
  const days = daysFrom(rangeOf(first).from, rangeOf(last).to);
  return isMonth(first) ? distinct(days.map(monthOf)) : days;
}

export function addFetch(program: Command): void {
  subcommand(program, 'fetch', say('help.fetch'))
    .argument('<period>', say('help.a-period'), aPeriod)
    .requiredOption('--output <folder>', say('help.fetch.output'))
    .option('--to <period>', say('help.fetch.to'), aPeriod)
    .option('--refresh', say('help.fetch.refresh'))
    .option('--simem-plants', say('help.fetch.simem-plants'))
    .action(async (period: string, options: FetchOptions) => {
      const periods = periodsFrom(period, options.to);
      const { fetchPeriods } = await import('../../../app/fetch/fetch-periods.js');
      const report = await withSession((session) => fetchPeriods(session, { ...options, periods }));
      const { saved, kept, output } = report;
      print(options, report, () =>
        say('printed.fetch', { saved: saved.length, kept: kept.length, output: asArgument(output) }),
      );
    });
}
