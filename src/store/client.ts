import pg from 'pg';
import { fact } from '../core/values/facts.js';
import { Fault } from '../core/values/findings.js';
import type { DatabaseAddress } from './database-url.js';

/** One way into a server. */
export type Server = Pick<pg.ClientConfig, 'connectionString' | 'ssl'> &
  Partial<Pick<DatabaseAddress, 'timeoutMs' | 'channelBinding'>>;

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
