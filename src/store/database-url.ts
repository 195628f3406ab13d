import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import * as v from 'valibot';
import { factOf, refuse } from '../core/values/findings.js';
import { aWholeNumber, oneOf, readFields, textThat, wanted } from '../core/values/schemas.js';

export type PostgresEnvironment = Record<string, string | undefined>;

export interface DatabaseAddress {
  /** Without the parameters that are read here. */
  connectionString: string;
  /** A name, an address or a socket's folder. */
  host: string;
  /** The ways to try, in order. */
  tls: (ConnectionOptions | false)[];
  /** How long the server may say nothing to a new connection. Zero is no limit. */
  timeoutMs: number;
  channelBinding: 'disable' | 'prefer' | 'require';
  /** The names of the parameters that nothing reads. */
  unused: string[];
  schema: string;
  /** Whether the schema is wanted even if 0.1.0, which ignored it, has filled `public`. */
  separate: boolean;
}

const anyText = v.optional(v.string());

// node-postgres reads `sslmode` in a way of its own, so it is handed none of these. `no-verify` and `ssl` are its own.
const PARAMETERS = {
  sslmode: v.optional(oneOf('disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify')),
  ssl: v.optional(oneOf('true', 'false', '1', '0', 'no-verify')),
  sslaccept: v.optional(oneOf('strict', 'accept_invalid_certs')),
  sslrootcert: anyText,
  sslcert: anyText,
  sslkey: anyText,
  sslidentity: anyText,
  sslpassword: anyText,
  uselibpqcompat: anyText,
  channel_binding: v.optional(oneOf('disable', 'prefer', 'require'), 'disable'),
  connect_timeout: v.optional(v.pipe(v.string(), v.transform(Number), aWholeNumber(-86_400, 86_400)), '30'),
  schema: v.optional(
    textThat((text) => /^[\p{L}\d_ $.-]+$/u.test(text) && Buffer.byteLength(text) < 64, wanted('wanted.schema')),
    'public',
  ),
  separate: v.optional(oneOf('true', 'false')),
};

/** What node-postgres reads by itself. */
const PASSED_ON = [
  ...['host', 'port', 'user', 'password', 'options', 'application_name', 'fallback_application_name', 'sslnegotiation'],
  ...['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'query_timeout'],
];

type Parameters = v.InferOutput<v.ObjectSchema<typeof PARAMETERS, undefined>>;

const MODE_OF_SSL = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
} as const;

function contentsOf(parameter: string, path?: string): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (thrown) {
    return refuse('bad-setting.unreadable', { parameter, cause: factOf(thrown) });
  }
}

/** https://www.postgresql.org/docs/current/libpq-ssl.html, with Prisma's `sslaccept`, `sslidentity` and lone `sslcert`. */
function waysOfTls(set: Parameters, host: string, env: PostgresEnvironment): DatabaseAddress['tls'] {
  const mode = set.sslmode ?? (set.ssl ? MODE_OF_SSL[set.ssl] : set.sslrootcert ? 'verify-full' : 'prefer');
  if (mode === 'disable' || host.startsWith('/')) return [false];
  const ownRoot = join(env.HOME ?? homedir(), '.postgresql', 'root.crt');
  const root =
    set.sslrootcert ??
    (set.sslkey ? undefined : set.sslcert) ??
    env.PGSSLROOTCERT ??
    (existsSync(ownRoot) ? ownRoot : undefined);
  const checksName = mode === 'verify-full' || set.sslaccept === 'strict' || root === 'system';
  const checksIssuer =
    checksName || mode === 'verify-ca' || (mode === 'require' && root !== undefined && !set.sslaccept);
  // Any public authority would vouch for a server of any other name.
  if (checksIssuer && !checksName && root === undefined) refuse('bad-setting.no-root');
  const tls: ConnectionOptions = {
    host,
    rejectUnauthorized: checksIssuer,
    ...(!checksName && { checkServerIdentity: () => undefined }),
    ca: root === 'system' ? undefined : contentsOf('sslrootcert', root),
    cert: set.sslkey ? contentsOf('sslcert', set.sslcert) : undefined,
    key: contentsOf('sslkey', set.sslkey),
    pfx: contentsOf('sslidentity', set.sslidentity),
    passphrase: set.sslpassword,
  };
  if (checksIssuer) return [tls];
  return mode === 'prefer' ? [tls, false] : mode === 'allow' ? [false, tls] : [tls];
}

/** Reads `DATABASE_URL` as `psql` and Prisma do. */
export function readDatabaseUrl(url: string, env: PostgresEnvironment): DatabaseAddress {
  const [, base = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  const given = Object.fromEntries([...new URLSearchParams(query)].filter(([, value]) => value));
  const inherited = {
    sslmode: given.ssl ? undefined : env.PGSSLMODE || undefined,
    channel_binding: env.PGCHANNELBINDING || undefined,
    connect_timeout: env.PGCONNECT_TIMEOUT || undefined,
  };
  const set = readFields({ ...inherited, ...given }, PARAMETERS, 'bad-setting');
  const isPassedOn = (name: string) => PASSED_ON.includes(name) || (name === 'db' && base.startsWith('socket:'));
  const others = query.split('&').filter((pair) => isPassedOn(pair.replace(/=.*/s, '')));
  const connectionString = others.length > 0 ? `${base}?${others.join('&')}` : base;
  const { host } = new pg.Client({ connectionString });
  const tls = waysOfTls(set, host, env).filter((way) => way || set.channel_binding !== 'require');
  if (tls.length === 0) refuse('bad-setting.binding-needs-tls');
  return {
    connectionString,
    host,
    tls,
    timeoutMs: Math.max(0, set.connect_timeout) * 1000,
    channelBinding: set.channel_binding,
    unused: Object.keys(given).filter((name) => !Object.hasOwn(PARAMETERS, name) && !isPassedOn(name)),
    schema: set.schema,
    separate: set.separate === 'true',
  };
}
