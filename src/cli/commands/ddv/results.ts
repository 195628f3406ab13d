import { type Command, Option } from 'commander';
import type { PublishedResult } from '../../../core/timelines/frontier-results.js';
import type { ReadOptions } from '../../../formats/records/options.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say, writeOutput } from '../../output.js';
import { withReadOptions } from '../../read-options.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions } from '../../timeline-requests.js';

const outputOption = () => new Option('--output <file>', say('help.ddv.results.output'));
const COLUMNS = ['frontier', 'contract', 'day', 'outcome', 'verifiedKwh', 'targetKwh'] as const;

async function printResults(results: PublishedResult[], options: JsonOption & { output?: string }): Promise<void> {
  if (options.output)
    await writeOutput(
      options.output,
      app.csvOf([COLUMNS, ...results.map((row) => COLUMNS.map((column) => row[column] ?? ''))]),
    );
  print(options, results, () => app.resultsTable(results, say));
}

export function addResults(ddv: Command): void {
  requestCommand(ddv, 'publish', say('help.ddv.publish'))
    .addOption(outputOption())
    .action(async (options: RequestOptions) =>
      printResults(await withSession((session) => app.publishResults(session, options.by)), options),
    );

  withReadOptions(subcommand(ddv, 'reconcile', say('help.ddv.reconcile')))
    .argument('<file...>', say('help.ddv.reconcile.file'))
    .action(async (paths: string[], options: JsonOption & ReadOptions) => {
      const reconciliation = await withSession((session) => app.reconcileTestReports(session, paths, options));
      print(options, reconciliation, () => app.reconciliationText(reconciliation, say));
    });

  subcommand(ddv, 'results', say('help.ddv.results'))
    .addOption(outputOption())
    .action(async (options: JsonOption) => printResults(await withSession(app.publishedResults), options));
}
