// For whoever runs the portal and keeps its users, at a terminal.
import { type Instant, toClock } from '../../../core/values/calendar/bogota.js';
import type { Role } from '../../../core/values/users.js';
import type { Messages, Said } from '../../catalogue.js';

export const serving = {
  'cannot-listen.portal': ({ host, port, cause }: { host: string; port: number; cause: Said }) =>
    `The portal cannot listen on ${host}, port ${port}: ${cause}`,
  'portal-unencrypted':
    'The portal listens beyond this machine, and tokens would travel in the clear. Put a TLS proxy in front, and set FIRME_PORTAL_URL.',
  'portal-log.no-database': ({ cause }: { cause: Said }) => `The portal cannot reach the database: ${cause}`,
  'portal-log.failed': ({ method, path, cause }: { method: string; path: string; cause: Said }) =>
    `The portal failed on ${method} ${path}: ${cause}`,

  'bad-name.user': "A user's name has up to 100 letters, digits, spaces and . @ _ ' -, and is not timer or unknown.",
  'bad-agent.missing': ({ role }: { role: Role }) => `A ${role} belongs to an agent: give --agent CODE.`,
  'bad-agent.needless': ({ role }: { role: Role }) => `The ${role} belongs to no agent.`,
  'bad-agent.code': ({ agent }: { agent: string }) => `${JSON.stringify(agent)} cannot be an agent's code.`,
  'bad-expiry.passed': ({ expiresAt }: { expiresAt: Instant }) => `${toClock(expiresAt)} has passed.`,
  'user-exists': ({ name }: { name: string }) =>
    `There is a user ${name}. For a new token, run "firme users revoke" and add it again.`,
  'no-such-user': ({ name }: { name: string }) =>
    `There is no user ${name}, or it is revoked. "firme users list" lists them.`,
} satisfies Messages;
