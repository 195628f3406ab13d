import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { DEFAULT_TASK_QUEUE } from '../core/workflow-api/names.js';

export type Environment = Record<string, string | undefined>;

export interface Settings {
  home: string;
  /** Unset for a server that Firme runs itself. */
  databaseUrl?: string;
  temporalAddress?: string;
  namespace: string;
  taskQueue: string;
  /** Where notices are posted. */
  webhookUrl?: string;
  uiPort?: number;
  env: Environment;
}

export type OnProgress = (message: string) => void;

export function readSettings(env: Environment = process.env): Settings {
  const home = resolve(env.FIRME_HOME || '.firme');
  const databaseUrl = env.DATABASE_URL || undefined;
  const temporalAddress = env.TEMPORAL_ADDRESS || undefined;
  // Homes that share a Temporal server but not a database must not take each other's work.
  const isGuest = temporalAddress !== undefined && databaseUrl === undefined;
  const guestQueue = `firme-${createHash('sha256').update(home).digest('hex').slice(0, 6)}`;
  const taskQueue = env.TEMPORAL_TASK_QUEUE || (isGuest ? guestQueue : DEFAULT_TASK_QUEUE);
  return {
    home,
    databaseUrl,
    temporalAddress,
    namespace: (temporalAddress && env.TEMPORAL_NAMESPACE) || 'default',
    taskQueue,
    webhookUrl: env.FIRME_WEBHOOK_URL || undefined,
    env,
  };
}

export const cacheFolder = (env: Environment): string =>
  env.FIRME_CACHE || join(env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), '.cache'), 'firme');
