import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { type ActivityOptions, workOf } from '../../src/activities/index.js';
import { Findings } from '../../src/core/values/findings.js';
import { readBatch } from '../../src/formats/read-inputs.js';
import { Session } from '../../src/runtime/session.js';
import { readSettings } from '../../src/runtime/settings.js';
import { connectTemporal, type Temporal } from '../../src/runtime/temporal/client.js';
import { installRuntime } from '../../src/runtime/temporal/telemetry.js';
import { startWorker, type WorkerOptions } from '../../src/runtime/temporal/worker.js';
import { openDatabase } from '../../src/store/connect.js';
import type { Database } from '../../src/store/database.js';
import { importBatch } from '../../src/store/inputs/import-batch.js';
import { type Addresses, type Env, firme, firmeJson } from './command.js';
import { type Files, folderWith } from './files.js';

export const SERVERS = JSON.parse(process.env.FIRME_TEST_SERVERS ?? '{}') as Addresses;

export async function createDatabase(serverUrl = SERVERS.postgres, template = 'template1'): Promise<string> {
  const name = `market_${randomBytes(6).toString('hex')}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`).finally(() => client.end());
  return serverUrl.replace(/[^/]*$/, name);
}

export type TestWorkerOptions = ActivityOptions & Partial<Pick<WorkerOptions, 'activities' | 'bundlePath'>>;

export const marketEnv = (temporalAddress: string, databaseUrl: string): Env => ({
  DATABASE_URL: databaseUrl,
  TEMPORAL_ADDRESS: temporalAddress,
  TEMPORAL_TASK_QUEUE: databaseUrl.slice(-8),
});

export const BY_A_TEST = { at: 0, by: 'test' };

let isRuntimeInstalled = false;

/** A database and a task queue of its own, on real servers. */
export class Market {
  private readonly closers: (() => Promise<unknown>)[] = [];

  private constructor(
    readonly env: Env,
    readonly database: Database,
    readonly temporal: Temporal,
  ) {}

  static async open(temporalAddress = SERVERS.temporal, databaseUrl?: string): Promise<Market> {
    const url = databaseUrl ?? (await createDatabase(SERVERS.postgres, 'empty_market'));
    const env = marketEnv(temporalAddress, url);
    return new Market(env, await openDatabase(url), await connectTemporal(temporalAddress, readSettings(env)));
  }

  static installRuntime(): void {
    if (!isRuntimeInstalled) installRuntime(readSettings({}), { temporary: true });
    isRuntimeInstalled = true;
  }

  async startWorker({ activities, bundlePath, ...options }: TestWorkerOptions = {}) {
    Market.installRuntime();
    const worker = await startWorker(this.database, this.temporal, {
      ...workOf(this.database, options),
      ...(activities && { activities }),
      bundlePath,
    });
    this.onClose(() => worker.stop());
    return worker;
  }

  async import(input: string | Files) {
    const path = typeof input === 'string' ? input : folderWith(input);
    return importBatch(this.database, await readBatch([path], new Findings()), BY_A_TEST);
  }

  run = (...args: string[]) => firme(args, this.env);
  json = <T>(...args: string[]) => firmeJson<T>(args, this.env);

  async count(table: string): Promise<number> {
    return (await this.database.pool.query(`SELECT FROM ${table}`)).rowCount ?? 0;
  }

  onClose(close: () => Promise<unknown>): void {
    this.closers.push(close);
  }

  async close(): Promise<void> {
    for (const close of this.closers.splice(0).reverse()) await close();
    await this.temporal.close();
    await this.database.close();
  }
}

export async function withMarket(work: (market: Market) => Promise<void>, temporalAddress?: string): Promise<void> {
  const market = await Market.open(temporalAddress);
  await work(market).finally(() => market.close());
}

/** A session on a market's servers, for calling a use case with no command around it. */
export function sessionOn(market: Market): Session {
  const quiet = () => undefined;
  const session = new Session(readSettings(market.env), {
    progress: quiet,
    report: quiet,
    workFor: () => Promise.reject(new Error('Start a worker first.')),
  });
  market.onClose(() => session.close());
  return session;
}
