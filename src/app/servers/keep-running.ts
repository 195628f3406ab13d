import { setTimeout as sleep } from 'node:timers/promises';
import { type Fact, fact } from '../../core/values/facts.js';
import { factOf } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { startStandingWorker } from './upkeep.js';

const CHECK_EVERY_MS = 1000;

/** The address with no password or parameters. */
function shownUrl(databaseUrl: string): string | Fact {
  if (!URL.canParse(databaseUrl)) return fact('database.as-in-setting');
  const { protocol, username, host, pathname } = new URL(databaseUrl);
  return `${protocol}//${username ? `${username}@` : ''}${host}${pathname}`;
}

function addressesOf(session: Session) {
  const { home, databaseUrl, temporalAddress, namespace, taskQueue } = session.settings;
  return {
    home,
    postgres: shownUrl(databaseUrl ?? session.home.postgres.url),
    temporal: temporalAddress ?? session.home.temporal.address,
    ui: temporalAddress ? null : session.home.temporal.uiUrl,
    namespace,
    taskQueue,
  };
}

async function restartServersThatDie(session: Session): Promise<never> {
  const { databaseUrl, temporalAddress } = session.settings;
  let lastFailure = '';
  for (;;) {
    await sleep(CHECK_EVERY_MS);
    const postgres = !databaseUrl && session.home.postgres.daemon.pid === undefined;
    const temporal = !temporalAddress && session.home.temporal.daemon.pid === undefined;
    if (!postgres && !temporal) continue;
    const failure = await session.home.enter({ postgres, temporal }).then(() => undefined, factOf);
    session.waiter.signal?.throwIfAborted();
    if (failure && JSON.stringify(failure) !== lastFailure) session.progress(failure);
    lastFailure = JSON.stringify(failure ?? '');
  }
}

/** Starts the servers and, if wanted, a worker. `running` ends only if the worker does. */
export async function keepRunning(session: Session, withWorker: boolean) {
  await session.database();
  await session.temporal();
  const worker = withWorker ? await startStandingWorker(session) : undefined;
  const running = Promise.race([restartServersThatDie(session), ...(worker ? [worker.finished] : [])]);
  return { addresses: { ...addressesOf(session), worker: withWorker }, running };
}

/** A remote Temporal is reached only when it is needed, so that the portal can say that it is away. */
export async function keepOwnServersRunning(session: Session) {
  await session.database();
  if (!session.settings.temporalAddress) await session.temporal();
  return { running: restartServersThatDie(session) };
}
