import { BlockList, isIP } from 'node:net';
import { refuse } from '../core/values/findings.js';
import type { Environment } from './settings.js';

// The variables that curl reads for the web, and gRPC's libraries for Temporal. The first that is set counts.
const PROXY_VARIABLES = {
  'http:': ['http_proxy', 'HTTP_PROXY'],
  'https:': ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'],
  'grpc:': ['grpc_proxy', 'https_proxy', 'http_proxy'],
};

export const ALL_PROXY_VARIABLES = [...new Set(Object.values(PROXY_VARIABLES).flat())];

const THIS_MACHINE = ['localhost', '127.0.0.0/8', '0.0.0.0', '::1'];

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** An entry of `no_proxy` is `*`, a domain with an optional port, an address or a network. */
function isNamedBy(entry: string, host: string, port: string): boolean {
  const [network = '', bits] = entry.replace(/^\[(.*)\]$/, '$1').split('/');
  if (isIP(network)) {
    const length = bits === undefined ? (isIP(network) === 6 ? 128 : 32) : Number(bits);
    if (!isIP(host) || !Number.isInteger(length) || length < 0 || length > (isIP(network) === 6 ? 128 : 32))
      return false;
    const networks = new BlockList();
    networks.addSubnet(network, length, familyOf(network));
    return networks.check(host, familyOf(host));
  }
  const [domain = '', onlyPort = port] = entry.replace(/^\*?\./, '').split(':');
  return entry === '*' || (onlyPort === port && (host === domain || host.endsWith(`.${domain}`)));
}

export const isThisMachine = (host: string): boolean =>
  THIS_MACHINE.some((entry) => isNamedBy(entry, host.replace(/^\[|\]$/g, '').toLowerCase(), ''));

/** The proxy on the way to an address, if there is one. This machine is never reached through one. */
export function proxyFor({ protocol, hostname, port }: URL, env: Environment): URL | undefined {
  const variable = PROXY_VARIABLES[protocol as keyof typeof PROXY_VARIABLES].find((name) => env[name]);
  if (!variable) return undefined;
  const exempt = (protocol === 'grpc:' && env.no_grpc_proxy) || env.no_proxy || env.NO_PROXY || '';
  const host = hostname.replace(/^\[|\]$/g, '').toLowerCase();
  const entries = exempt.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (isThisMachine(host)) return undefined;
  if (entries.some((entry) => isNamedBy(entry, host, port || (protocol === 'http:' ? '80' : '443')))) return undefined;
  const address = (env[variable] ?? '').replace(/^(?!\w+:\/\/)/, 'http://');
  return URL.canParse(address) ? new URL(address) : refuse('bad-setting.proxy', { variable });
}

/** For a gRPC client, which would otherwise send even loopback to the proxy. */
export const WITHOUT_PROXY = { 'grpc.enable_http_proxy': 0 };
