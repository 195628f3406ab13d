import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { messageOf } from '../../../core/values/findings.js';
import { type Session, withSession } from '../../../runtime/session.js';
import { readSettings } from '../../../runtime/settings.js';
import { subcommand, wholeNumber } from '../../arguments.js';
import { endQuietlyIfInterrupted } from '../../interruption.js';
import { type JsonOption, progress } from '../../output.js';

interface Options extends JsonOption {
  worker: boolean;
  uiPort?: number;
}

const CHECK_EVERY_MS = 1000;

/** The address with no password or parameters. */
function shownUrl(databaseUrl: string): string {
  if (!URL.canParse(databaseUrl)) return 'as in DATABASE_URL';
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
  for (;;) {
    await sleep(CHECK_EVERY_MS);
    const postgres = !databaseUrl && session.home.postgres.daemon.pid === undefined;
    const temporal = !temporalAddress && session.home.temporal.daemon.pid === undefined;
    if (!postgres && !temporal) continue;
    await session.home.enter({ postgres, temporal }).catch((thrown: unknown) => progress(messageOf(thrown)));
  }
}

async function up(session: Session, options: Options): Promise<void> {
  // At a terminal the addresses should stay in sight. A service logs its work too.
  if (process.stderr.isTTY) session.settings.env.FIRME_LOG_LEVEL ??= 'warn';
  await session.database();
  await session.temporal();
  const worker = options.worker ? await session.worker() : undefined;
  const addresses = { ...addressesOf(session), worker: options.worker };
  const lines = [
    `Postgres     ${addresses.postgres}`,
    `Temporal     ${addresses.temporal}`,
    ...(addresses.ui ? [`Temporal UI  ${addresses.ui}`] : []),
    `Worker       ${worker ? `on task queue ${addresses.taskQueue}` : 'not started'}`,
    'Firme is ready. Ctrl-C stops it.',
  ];
  process.stdout.write(`${options.json ? JSON.stringify(addresses) : lines.join('\n')}\n`);
  await Promise.race([restartServersThatDie(session), ...(worker ? [worker.finished] : [])]);
}

export function addUp(program: Command): void {
  subcommand(program, 'up', 'Start Postgres, Temporal with its UI, and a worker, and keep them running')
    .option('--no-worker', 'start only the servers')
    .option('--ui-port <port>', 'the port to try for the Temporal UI', wholeNumber(1, 65535))
    .action((options: Options) =>
      withSession((session) => up(session, options), { ...readSettings(), uiPort: options.uiPort }).catch(
        endQuietlyIfInterrupted,
      ),
    );
}
