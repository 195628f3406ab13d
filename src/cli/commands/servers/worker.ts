import type { Command } from 'commander';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { endQuietlyIfInterrupted } from '../../interruption.js';
import { type JsonOption, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addWorker(program: Command): void {
  subcommand(program, 'worker', say('help.worker')).action((options: JsonOption) =>
    withSession(async (session) => {
      const worker = await app.startStandingWorker(session);
      const { namespace, taskQueue } = session.settings;
      const text = say('printed.worker', { taskQueue });
      process.stdout.write(`${options.json ? JSON.stringify({ namespace, taskQueue }) : text}\n`);
      await worker.finished;
    }).catch(endQuietlyIfInterrupted),
  );
}
