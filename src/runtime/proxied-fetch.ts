import { Agent, type Dispatcher, fetch, ProxyAgent, type RequestInit, type Response } from 'undici';
import { getOrCreate } from '../core/values/collections.js';
import { proxyFor } from './proxy.js';
import type { Environment } from './settings.js';

const dispatchers = new Map<string | undefined, Dispatcher>();

/** `fetch`, through the machine's proxy, which Node's own ignores. */
export function fetchFrom(url: URL, env: Environment, init: RequestInit): Promise<Response> {
  const uri = proxyFor(url, env)?.href;
  // Proxies commonly allow a tunnel to port 443 alone, so plain HTTP is sent without one.
  const dispatcher = getOrCreate(dispatchers, uri, (): Dispatcher =>
    uri ? new ProxyAgent({ uri, proxyTunnel: false }) : new Agent(),
  );
  return fetch(url, { ...init, dispatcher });
}
