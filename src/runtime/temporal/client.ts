import { readFileSync } from 'node:fs';
import { Client, Connection, type TLSConfig } from '@temporalio/client';
import type { ProxyConfig } from '@temporalio/worker';
import { fact } from '../../core/values/facts.js';
import { factOf, Fault } from '../../core/values/findings.js';
import { idOnQueue } from '../../core/workflow-api/names.js';
import { sayIfSlow } from '../../store/waiting.js';
import { proxyFor, WITHOUT_PROXY } from '../proxy.js';
import type { Environment, OnProgress, Settings } from '../settings.js';
import { watchCalls } from './watch-calls.js';

// After a long outage gRPC would wait up to two minutes to try again, and a deadline may not.
const RECONNECT_SOON = { 'grpc.max_reconnect_backoff_ms': 2000 };

interface ConnectionOptions {
  address: string;
  tls?: TLSConfig | false;
  apiKey?: string;
  metadata?: Record<string, string>;
  proxy?: ProxyConfig;
}

export interface Temporal {
  client: Client;
  taskQueue: string;
  /** A workflow's or a Schedule's id in this market. */
  id: (name: string) => string;
  /** For the worker, which makes a connection of its own. */
  connectionOptions: ConnectionOptions;
  close(): Promise<void>;
}

/** The variables of Temporal's own CLI. An API key or a certificate turns TLS on, unless `TEMPORAL_TLS` is false. */
function securityFrom({ env, namespace, tls: isAsked }: Settings): Omit<ConnectionOptions, 'address'> {
  const pem = (name: string, olderName: string) => {
    const data = env[`TEMPORAL_TLS_${name}_DATA`] || env[`TEMPORAL_TLS_${olderName}_DATA`];
    const path = env[`TEMPORAL_TLS_${name}_PATH`] || env[`TEMPORAL_TLS_${olderName}`];
    return data ? Buffer.from(data) : path ? readFileSync(path) : undefined;
  };
  const [crt, key, serverRootCACertificate] = [
    pem('CLIENT_CERT', 'CERT'),
    pem('CLIENT_KEY', 'KEY'),
    pem('SERVER_CA_CERT', 'CA'),
  ];
  if (!crt !== !key) throw new Fault(fact('temporal.half-a-certificate'));
  const [apiKey, serverNameOverride] = [env.TEMPORAL_API_KEY || undefined, env.TEMPORAL_TLS_SERVER_NAME || undefined];
  const isOn = isAsked ?? Boolean(apiKey ?? crt ?? serverRootCACertificate ?? serverNameOverride);
  const tls = isOn && { serverNameOverride, serverRootCACertificate, clientCertPair: crt && key && { crt, key } };
  return { tls, apiKey, metadata: apiKey ? { 'temporal-namespace': namespace } : undefined };
}

/** A client finds the proxy by itself, and a worker must be told. */
function proxyOnTheWayTo(address: string, env: Environment): ProxyConfig | undefined {
  const url = `grpc://${address.replace(/^\w+:\/+/, '').replace(/^:/, 'localhost:')}`;
  const proxy = URL.canParse(url) ? proxyFor(new URL(url), env) : undefined;
  if (proxy?.protocol !== 'http:') return undefined;
  const [username, password] = [decodeURIComponent(proxy.username), decodeURIComponent(proxy.password)];
  return {
    type: 'http-connect',
    targetHost: `${proxy.hostname}:${proxy.port || '80'}`,
    basicAuth: username ? { username, password } : undefined,
  };
}

export async function connectTemporal(
  address: string,
  settings: Settings,
  progress: OnProgress = () => undefined,
): Promise<Temporal> {
  const { namespace, taskQueue, temporalAddress } = settings;
  // The embedded server takes no credentials, and must not be sent those of another.
  const server = { address, ...(temporalAddress ? securityFrom(settings) : {}) };
  const proxy = proxyOnTheWayTo(address, settings.env);
  const connecting = Connection.connect({
    ...server,
    channelArgs: { ...RECONNECT_SOON, ...(!proxy && WITHOUT_PROXY) },
    interceptors: [watchCalls(progress)],
  });
  const waitingFor = fact('waiting.server', { server: 'Temporal' });
  const connection = await sayIfSlow(connecting, progress, waitingFor).catch((thrown: unknown) => {
    throw new Fault(fact('temporal.unreachable', { address, proxy: proxy?.targetHost, cause: factOf(thrown) }));
  });
  return {
    client: new Client({ connection, namespace }),
    taskQueue,
    id: (name) => idOnQueue(taskQueue, name),
    connectionOptions: { ...server, proxy },
    close: () => connection.close(),
  };
}
