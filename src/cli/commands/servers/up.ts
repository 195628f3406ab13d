import type { Command } from 'commander';
import { inWords } from '../../../messages/speaker.js';
import type { Session } from '../../../runtime/session.js';
import { app } from '../../app.js';
import { subcommand, wholeNumber } from '../../arguments.js';
import { endQuietlyIfInterrupted } from '../../interruption.js';
import { type JsonOption, say } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends JsonOption {
  worker: boolean;
  uiPort?: number;
}

async function up(session: Session, options: Options): Promise<void> {
  // At a terminal the addresses should stay in sight. A service logs its work too.
  if (process.stderr.isTTY) session.settings.logLevel ??= 'WARN';
  const { addresses: servers, running } = await app.keepRunning(session, options.worker);
  const { startPortal: serve } = await import('../../../web/server.js');
  const addresses = { ...servers, portal: await serve(session, { anyPort: true }) };
  const shown = inWords(say, addresses);
  process.stdout.write(`${options.json ? JSON.stringify(shown) : say('printed.up', shown)}\n`);
  await running;
}

export function addUp(program: Command): void {
  subcommand(program, 'up', say('help.up'))
    .option('--no-worker', say('help.up.no-worker'))
    .option('--ui-port <port>', say('help.up.ui-port'), wholeNumber(1, 65535))
    .action((options: Options) =>
      withSession((session) => up(session, options), { ...app.readSettings(), uiPort: options.uiPort }).catch(
        endQuietlyIfInterrupted,
      ),
    );
}
