import type { Command } from 'commander';
import { historyOf } from '../../../app/timelines/history.js';
import { statusOf } from '../../../core/timelines/ddv-contract/contract-view.js';
import { drawnDay } from '../../../core/timelines/ddv-contract/draw.js';
import type { ContractState } from '../../../core/timelines/ddv-contract/state.js';
import { workflowNameOf } from '../../../core/timelines/kinds.js';
import { refuse } from '../../../core/values/findings.js';
import { contractsTable, contractText, drawsText } from '../../../reports/text/ddv.js';
import { type Session, withDatabase, withSession } from '../../../runtime/session.js';
import { listHeads, readHead } from '../../../store/timelines/timelines.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import {
  awaitStored,
  isNotFound,
  NOT_YET_JUDGED,
  refuseUnregistered,
  warnIfNoWorker,
} from '../../timeline-requests.js';

async function printStatus(session: Session, contract: string, options: JsonOption): Promise<void> {
  const id = { kind: 'ddvContract', key: contract } as const;
  const database = await session.database();
  let head = await readHead<ContractState>(database, id);
  if (!head) {
    const temporal = await session.temporal();
    await temporal.client.workflow
      .getHandle(temporal.id(workflowNameOf(id)))
      .describe()
      .catch((thrown: unknown) => {
        throw isNotFound(thrown) ? refuseUnregistered(contract) : thrown;
      });
    head = await awaitStored(session, id, () => readHead<ContractState>(database, id));
  }
  if (!head) {
    print(options, { contract, state: 'active', tests: [], judged: false }, () => NOT_YET_JUDGED);
    return;
  }
  if (head.open) await warnIfNoWorker(session);
  const status = { ...statusOf(head.state), history: await historyOf(database, id) };
  print(options, status, () => contractText(status, status.history));
}

export function addStatus(ddv: Command): void {
  subcommand(ddv, 'status', 'Show where a contract stands, and its history')
    .argument('<contract>')
    .action((contract: string, options: JsonOption) =>
      withSession((session) => printStatus(session, contract, options)),
    );

  subcommand(ddv, 'list', 'List the registered contracts')
    .option('--stage <stage>', 'only those at a stage, such as awaiting-declaration')
    .action((options: JsonOption & { stage?: string }) =>
      withDatabase(async (database) => {
        const heads = await listHeads<ContractState>(database, { kind: 'ddvContract' });
        const statuses = heads
          .map(({ state }) => statusOf(state))
          .filter(({ stage, state }) => [stage, state].includes(options.stage ?? stage));
        print(options, statuses, () => contractsTable(statuses));
      }),
    );

  subcommand(ddv, 'audit-draw', "Recompute a contract's drawn days from their stored seeds")
    .argument('<contract>')
    .action((key: string, options: JsonOption) =>
      withDatabase(async (database) => {
        const head = (await readHead<ContractState>(database, { kind: 'ddvContract', key })) ?? refuseUnregistered(key);
        const draws = head.state.tests.map(({ number, draw, day }) => ({
          test: number,
          ...draw,
          recomputed: drawnDay(draw.seed, draw.candidates),
          movedTo: day === draw.day ? null : day,
        }));
        const wrong = draws.find(({ day, recomputed }) => day !== recomputed);
        if (wrong)
          refuse(
            'draw-differs',
            `Test ${wrong.test} was stored as drawn for ${wrong.day}, but its seed gives ${wrong.recomputed}.`,
          );
        print(options, draws, () => drawsText(draws));
      }),
    );
}
