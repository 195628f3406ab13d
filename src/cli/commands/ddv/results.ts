import type { Command } from 'commander';
import { isTestResult } from '../../../core/timelines/frontier-results.js';
import type { PublicationState } from '../../../core/timelines/publication.js';
import { csvOf } from '../../../reports/csv.js';
import { resultsTable } from '../../../reports/text/ddv.js';
import { withDatabase, withSession } from '../../../runtime/session.js';
import type { Database } from '../../../store/database.js';
import { listResults, readHead } from '../../../store/timelines/timelines.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, progress, writeOutput } from '../../output.js';
import { requestCommand, type RequestOptions, submit } from '../../timeline-requests.js';

const BOARD = { kind: 'ddvPublication', key: 'results' } as const;
const OUTPUT = ['--output <file>', 'also write them as a CSV file'] as const;
const COLUMNS = ['frontier', 'contract', 'day', 'outcome', 'verifiedKwh', 'targetKwh'] as const;

async function printPublished(database: Database, options: JsonOption & { output?: string }): Promise<void> {
  const through = (await readHead<PublicationState>(database, BOARD))?.state.through ?? 0;
  const results = (await listResults(database, 'all'))
    .filter((result) => isTestResult(result) && result.at <= through)
    .map(({ frontier, contract, day, outcome, verifiedKwh, targetKwh }) => ({
      frontier,
      contract,
      day,
      outcome,
      verifiedKwh,
      targetKwh,
    }));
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
    .action((options: RequestOptions) =>
      withSession(async (session) => {
        progress((await submit(session, BOARD, 'publish', {}, options.by)).message);
        await printPublished(await session.database(), options);
      }),
    );

  subcommand(ddv, 'results', 'List the published results')
    .option(...OUTPUT)
    .action((options: JsonOption) => withDatabase((database) => printPublished(database, options)));
}
