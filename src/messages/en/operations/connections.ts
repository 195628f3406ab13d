// Reaching Postgres, Temporal and the publishers, and the settings that say how.
import type { Messages, Reader, Said } from '../../catalogue.js';

export const connections = {
  'wanted.web-address': 'an address that starts with https:// or http://',
  'wanted.schema': 'the name of a schema',
  'bad-setting.proxy': ({ variable }: { variable: string }) =>
    `${variable} is not an address such as http://proxy.example:3128.`,
  'bad-setting.unreadable': ({ parameter, cause }: { parameter: string; cause: Said }) =>
    `The ${parameter === 'sslrootcert' ? 'root certificate' : parameter} of DATABASE_URL cannot be read: ${cause}`,
  'bad-setting.no-root': 'sslmode=verify-ca needs sslrootcert=FILE in DATABASE_URL. Or write sslmode=verify-full.',

  'database.cannot-open': ({ cause }: { cause: Said }) => `Cannot open the database: ${cause || 'no connection'}`,
  'database.tls': ({ cause }: { cause: Said }) => `${cause}. See sslmode and sslrootcert in docs/operations.md.`,
  'schema-is-public': ({ schema }: { schema: string }) =>
    `DATABASE_URL names the schema ${schema}, but Firme 0.1.0 put this market in public, so public is used. Write schema=public to say so, or add separate=true to start another market in ${schema}.`,
  'database-is-newer': ({ migration }: { migration: string }) =>
    `A newer Firme has migrated this database (${migration}). Upgrade Firme to open it.`,
  'migration-differs': ({ migration }: { migration: string }) =>
    `Migration ${migration} in this database is not the one that this Firme has.`,
  'no-such-role': ({ role }: { role: string }) =>
    `Postgres has no role ${role}. Create it first, with LOGIN and a password.`,
  'role-too-strong': ({ role }: { role: string }) =>
    `${role} owns the tables or is a superuser, so no grant can limit it. Use another role.`,
  'not-the-owner': "Only the owner of Firme's tables can grant. Put that role in DATABASE_URL.",
  'cannot-grant': ({ kind, grant }: { kind: string; grant: string }) => `The ${kind}'s owner must first run: ${grant}`,

  'temporal.half-a-certificate':
    'A client certificate needs both TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH.',
  'temporal.unreachable': ({ address, proxy, cause }: { address: string; proxy?: string; cause: Said }) =>
    `Cannot reach Temporal at ${address}${proxy ? `, through the proxy ${proxy} (no_proxy can exempt it)` : ''}: ${cause}`,
  'temporal.cannot-add-attribute': ({
    type,
    name,
    namespace,
    cause,
  }: {
    type: string;
    name: string;
    namespace: string;
    cause: Said;
  }) => `Cannot add the ${type} search attribute ${name} to namespace ${namespace}: ${cause}`,
  'workflow.retrying': ({ fault }: { fault: string }) => `Retrying after a fault: ${fault}`,
  'workflow.unfinished': ({ workflowId, cause }: { workflowId: string; cause: Said }) =>
    `Workflow ${workflowId} did not finish: ${cause}`,
  'no-worker.to-enforce': (_values: unknown, { atTerminal }: Reader) =>
    `No worker is running, so no deadline is being enforced and no notice sent. ${atTerminal ? 'Start one with "firme up".' : 'The operator must start one.'}`,
  'database.as-in-setting': 'as in DATABASE_URL',
  'bad-setting.binding-needs-tls': 'channel_binding=require needs TLS, and DATABASE_URL does not use it.',
  'database.no-binding': 'the server does not sign in with channel binding, which channel_binding=require asks for',
  'unused-parameters': ({ names }: { names: string[] }) => `Firme does not use ${names.join(', ')} in DATABASE_URL.`,
  'database.silent': ({ seconds }: { seconds: number }) => `Postgres has said nothing for ${seconds} s.`,

  'waiting.server': ({ server }: { server: string }) => `Waiting for ${server} to answer…`,
  'waiting.migrations': 'Waiting for the database to be brought up to date, by this command or another…',
  'waiting.import': 'Waiting for another import to finish. If its command is suspended, resume it or end it…',
  'waiting.turn': 'Waiting for another command or worker that is writing the same thing…',
  'waiting.lock': ({ pids }: { pids: number[] }) =>
    `Waiting for a lock that another Postgres session holds (pid ${pids.join(', ')} in pg_stat_activity)…`,
  'waiting.presence': ({ cause }: { cause: Said }) =>
    `This worker cannot reach Postgres, and keeps trying: ${cause || 'no connection'}`,
} satisfies Messages;
