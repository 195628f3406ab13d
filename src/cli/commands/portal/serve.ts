import type { Command } from 'commander';
import { app } from '../../app.js';
import { subcommand, wholeNumber } from '../../arguments.js';
import { endQuietlyIfInterrupted } from '../../interruption.js';
import { type JsonOption, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addServe(program: Command): void {
  subcommand(program, 'serve', say('help.serve'))
    .option('--port <port>', say('help.serve.port'), wholeNumber(0, 65535))
    .option('--host <address>', say('help.serve.host'))
    .action((options: JsonOption & { port?: number; host?: string }) =>
      withSession(async (session) => {
        const { portal: own } = session.settings;
        session.settings.portal = { ...own, port: options.port ?? own.port, host: options.host ?? own.host };
        const { running } = await app.keepOwnServersRunning(session);
        const portal = await (await import('../../../web/server.js')).startPortal(session);
        process.stdout.write(`${options.json ? JSON.stringify({ portal }) : say('printed.serve', { portal })}\n`);
        await app.warnIfNoWorker(session);
        await running;
      }).catch(endQuietlyIfInterrupted),
    );
}
