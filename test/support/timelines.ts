import { randomUUID } from 'node:crypto';
import { asRegistration } from '../../src/app/timelines/registration.js';
import { statusOf } from '../../src/core/timelines/ddv-contract/contract-view.js';
import type { ContractState } from '../../src/core/timelines/ddv-contract/state.js';
import {
  type SignalOf,
  type TimelineId,
  type TimelineKind,
  workflowInputOf,
  workflowNameOf,
} from '../../src/core/timelines/kinds.js';
import { present } from '../../src/core/values/collections.js';
import { Findings } from '../../src/core/values/findings.js';
import { readBatch } from '../../src/formats/read-inputs.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { importBatch } from '../../src/store/inputs/import-batch.js';
import { readHead } from '../../src/store/timelines/heads.js';
import { listNotices } from '../../src/store/timelines/notices.js';
import { listEvents } from '../../src/store/timelines/timelines.js';
import { eventually } from './command.js';
import { contractFiles, type Terms } from './ddv-files.js';
import { folderWith } from './files.js';
import { BY_A_TEST, type Market } from './market.js';

/** Drives one timeline through Temporal, as the UI would. */
export class TimelineHandle<Kind extends TimelineKind, State = unknown> {
  readonly id: TimelineId<Kind>;

  constructor(
    protected readonly market: Market,
    kind: Kind,
    key: string,
  ) {
    this.id = { kind, key };
  }

  get workflow() {
    return this.market.temporal.client.workflow.getHandle(this.market.temporal.id(workflowNameOf(this.id)));
  }

  private get startOptions() {
    return {
      taskQueue: this.market.temporal.taskQueue,
      workflowId: this.workflow.workflowId,
      args: [workflowInputOf(this.id)],
    };
  }

  async start(): Promise<void> {
    await this.market.temporal.client.workflow.start(this.id.kind as string, this.startOptions);
  }

  /** Returns a function that waits for the verdict: `accepted`, or the code of the refusal. */
  async post(signal: SignalOf<Kind>, fields: object = {}): Promise<() => Promise<string>> {
    const requestId = randomUUID();
    const signalArgs = [{ ...fields, requestId }];
    await this.market.temporal.client.workflow.signalWithStart(this.id.kind as string, {
      ...this.startOptions,
      signal,
      signalArgs,
    });
    return async () =>
      (await eventually(async () => (await listEvents(this.market.database, this.id, requestId))[0], signal)).refusal ??
      'accepted';
  }

  send = async (signal: SignalOf<Kind>, fields?: object): Promise<string> => (await this.post(signal, fields))();
  state = async (): Promise<State> =>
    (await eventually(() => readHead<State>(this.market.database, this.id), this.id.key)).state;
  events = () => listEvents(this.market.database, this.id);
  notices = () => listNotices(this.market.database, { subject: this.id.key });
}

export class ContractHandle extends TimelineHandle<'ddvContract', ContractState> {
  constructor(market: Market, contract: string) {
    super(market, 'ddvContract', contract);
  }

  status = async () => inWords(english, statusOf(await this.state()));
  lastTest = async () => present((await this.status()).tests.at(-1));

  /** Such as `active: first failed, retest drawn`. */
  async story(): Promise<string> {
    const { state, tests } = await this.status();
    return `${state}: ${tests.map((test) => `${test.kind} ${test.state}`).join(', ')}`;
  }
}

export async function importContracts(market: Market, ...terms: Terms[]): Promise<void> {
  const findings = new Findings();
  const batch = await readBatch([folderWith(contractFiles(...terms))], findings);
  await importBatch(
    market.database,
    asRegistration(market.database, batch, findings, 0, () => undefined),
    BY_A_TEST,
  );
}

export async function register(market: Market, terms: Terms): Promise<ContractHandle> {
  await importContracts(market, terms);
  const handle = new ContractHandle(market, terms.contract);
  await handle.start();
  await eventually(async () => (await handle.state()).reviewedAt, 'the first review');
  return handle;
}
