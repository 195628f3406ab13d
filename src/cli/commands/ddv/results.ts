import type { Command } from 'commander';
import { publishedResults, publishResults } from '../../../app/timelines/test-results.js';
import type { PublishedResult } from '../../../core/timelines/frontier-results.js';
import { csvOf } from '../../../reports/csv.js';
import { resultsTable } from '../../../reports/text/ddv.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, writeOutput } from '../../output.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions } from '../../timeline-requests.js';

const OUTPUT = ['--output <file>', 'also write them as a CSV file'] as const;
const COLUMNS = ['frontier', 'contract', 'day', 'outcome', 'verifiedKwh', 'targetKwh'] as const;

async function printResults(results: PublishedResult[], options: JsonOption & { output?: string }): Promise<void> {
  if (options.output)
    await writeOutput(
      options.output,
      csvOf([COLUMNS, ...results.map((row) => COLUMNS.map((column) => row[column] ?? ''))]),
    );
  print(options, results, () => resultsTable(results));
}

export function addResults(ddv: Command): void {
  requestCommand(ddv, 'publish', 'Publish the results of the tests decided so far')
    .option(...OUTPUT)
    .action(async (options: RequestOptions) =>
      printResults(await withSession((session) => publishResults(session, options.by)), options),
    );

  subcommand(ddv, 'results', 'List the published results')
    .option(...OUTPUT)
    .action(async (options: JsonOption) => printResults(await withSession(publishedResults), options));
}
