import { Client, Connection } from '@temporalio/client';
import { messageOf } from '../core/findings.js';
import { idOnQueue } from '../core/workflow-names.js';
import type { Settings } from './settings.js';

export interface Temporal {
  client: Client;
  taskQueue: string;
  /** A workflow's or a Schedule's id in this market. */
  id: (name: string) => string;
  /** For the worker, which makes a connection of its own. */
  connectionOptions: { address: string };
  close(): Promise<void>;
}

export async function connectTemporal(address: string, settings: Settings): Promise<Temporal> {
  const connectionOptions = { address };
  const connection = await Connection.connect(connectionOptions).catch((thrown: unknown) => {
    throw new Error(`Cannot reach Temporal at ${address}: ${messageOf(thrown)}`);
  });
  return {
    client: new Client({ connection, namespace: settings.namespace }),
    taskQueue: settings.taskQueue,
    id: (name) => idOnQueue(settings.taskQueue, name),
    connectionOptions,
    close: () => connection.close(),
  };
}
