import pg from 'pg';
import { fact } from '../core/values/facts.js';
import { Fault } from '../core/values/findings.js';
import { messageOf } from '../messages/index.js';
import type { DatabaseAddress } from './database-url.js';

/** One way into a server. */
export type Server = Pick<pg.ClientConfig, 'connectionString' | 'ssl'> &
  Partial<Pick<DatabaseAddress, 'timeoutMs' | 'channelBinding'>>;

/** The server said nothing for as long as it may. */
export class Silence extends Fault {}

/** node-postgres can prefer channel binding but not require it, and would give its password to whoever asked. */
function requireChannelBinding(connection: pg.Connection): void {
  let isProven = false;
  const hangUp = () => {
    connection.removeAllListeners('readyForQuery').emit('error', new Fault(fact('database.no-binding')));
    connection.stream.destroy();
  };
  connection
    .on('authenticationCleartextPassword', hangUp)
    .on('authenticationMD5Password', hangUp)
    .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      if (!mechanisms.includes('SCRAM-SHA-256-PLUS')) hangUp();
    })
    .on('authenticationSASLFinal', () => (isProven = true));
  for (const admission of ['authenticationOk', 'readyForQuery']) connection.on(admission, () => isProven || hangUp());
}

/** A class, since that is what a pool takes. */
export const clientOf = ({
  connectionString,
  ssl,
  timeoutMs,
  channelBinding = 'disable',
}: Server): new () => pg.Client =>
  class extends pg.Client {
    constructor() {
      super({
        connectionString,
        ssl,
        application_name: 'firme',
        connectionTimeoutMillis: timeoutMs,
        enableChannelBinding: channelBinding !== 'disable',
        keepAlive: true,
        keepAliveInitialDelayMillis: 30_000,
      });
      if (channelBinding === 'require') requireChannelBinding(this.connection);
      // A lost connection also fails its query, which is where it is handled.
      this.on('error', () => undefined);
    }
  };

/** Connects and asks a first question, since a pooler lets a client in whether or not the server behind it answers. */
export async function connectTo(server: Server): Promise<pg.Client> {
  const client = new (clientOf(server))();
  const greeting = { text: 'SELECT 1', query_timeout: server.timeoutMs };
  try {
    await client.connect();
    await client.query(greeting);
    return client;
  } catch (thrown) {
    client.connection.stream.destroy();
    if (!/^timeout expired|^Query read timeout/.test(messageOf(thrown))) throw thrown;
    throw new Silence(fact('database.silent', { seconds: (server.timeoutMs ?? 0) / 1000 }));
  }
}
