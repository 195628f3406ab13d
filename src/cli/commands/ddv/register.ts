import { type Command, Option } from 'commander';
import { describeImport, importFiles } from '../../../app/inputs/import-files.js';
import { asRegistration, type Registration } from '../../../app/timelines/registration.js';
import { statusOf } from '../../../core/timelines/ddv-contract/contract-view.js';
import { DEFAULT_NOTICE_HOUR, DEFAULT_RETEST_DAYS } from '../../../core/timelines/ddv-contract/contract.js';
import type { ContractState } from '../../../core/timelines/ddv-contract/state.js';
import type { ReadOptions } from '../../../formats/records/conventions.js';
import { contractsTable } from '../../../reports/text/ddv.js';
import { type Session, withSession } from '../../../runtime/session.js';
import { readHead } from '../../../store/timelines/timelines.js';
import { wholeNumber, withReadOptions } from '../../arguments.js';
import { print, progress } from '../../output.js';
import {
  awaitStored,
  NOT_YET_JUDGED,
  requestCommand,
  type RequestOptions,
  startTimeline,
} from '../../timeline-requests.js';

interface Options extends RequestOptions, ReadOptions {
  noticeHour: number;
  retestDays: number;
}

async function register(session: Session, paths: string[], options: Options): Promise<void> {
  const { by, noticeHour, retestDays } = options;
  const database = await session.database();
  // Reached before anything is stored, so that no contract is left without its workflow.
  await session.temporal();
  const accepted: Registration = { contracts: [], frontiers: [] };
  const report = await importFiles(session, paths, options, (batch, findings) =>
    asRegistration(database, batch, findings, (found) => Object.assign(accepted, found)),
  );
  progress(describeImport(report));

  const ids = accepted.contracts.map((key) => ({ kind: 'ddvContract', key }) as const);
  for (const id of ids) await startTimeline(session, id, { by, noticeHour, retestDays });
  for (const key of accepted.frontiers) await startTimeline(session, { kind: 'ddvFrontier', key }, { by });

  const statuses = [];
  for (const id of ids) {
    const reviewed = async () =>
      [await readHead<ContractState>(database, id)].find((head) => head?.state.reviewedAt !== undefined);
    const head = await awaitStored(session, id, reviewed);
    if (!head) break;
    statuses.push(statusOf(head.state));
  }
  const judged = statuses.length === ids.length;
  const text = judged ? contractsTable(statuses) : NOT_YET_JUDGED;
  print(
    options,
    {
      batch: report.batch,
      registered: accepted.contracts,
      judged,
      contracts: statuses,
      ...(!judged && { message: text }),
    },
    () => text,
  );
}

export function addRegister(ddv: Command): void {
  withReadOptions(requestCommand(ddv, 'register', 'Import files, and start the timeline of each DDV contract in them'))
    .argument('<path...>', 'files or folders')
    .addOption(
      new Option('--notice-hour <hour>', 'when dispatch is published, in Bogotá')
        .env('FIRME_NOTICE_HOUR')
        .default(DEFAULT_NOTICE_HOUR)
        .argParser(wholeNumber(9, 23)),
    )
    .addOption(
      new Option('--retest-days <days>', 'how long a test can be requested')
        .env('FIRME_RETEST_DAYS')
        .default(DEFAULT_RETEST_DAYS)
        .argParser(wholeNumber(1, 365)),
    )
    .action((paths: string[], options: Options) => withSession((session) => register(session, paths, options)));
}
