import { readDatabaseUrl } from '../store/database-url.js';
import { isThisMachine } from './proxy.js';
import type { Settings } from './settings.js';

/** The database's host, if it lies across a network and whoever answers in its name is believed. */
export function uncheckedDatabaseHost({ databaseUrl, env }: Settings): string | undefined {
  if (!databaseUrl) return undefined;
  const { host, tls } = readDatabaseUrl(databaseUrl, env);
  const isChecked = tls.every((way) => way && way.rejectUnauthorized);
  return isChecked || host.startsWith('/') || isThisMachine(host) ? undefined : host;
}
