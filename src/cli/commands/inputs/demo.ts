import type { Command } from 'commander';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, paragraphs, textTable } from '../../../reports/text/table.js';
import { EXAMPLE } from '../../../formats/package-files.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';
import { withVariables } from '../../shells.js';

const HOME = '.firme-demo';

const variables = () => ({ FIRME_HOME: HOME, ...(say.language !== 'en' && { FIRME_LANG: say.language }) });

const portalText = ({ contract, users }: Awaited<ReturnType<typeof app.prepareDemoPortal>>): string =>
  paragraphs(
    say('printed.demo.portal', { command: withVariables(variables(), 'npx firme up') }),
    say('printed.demo.sign-in', { contract }),
    textTable(users, [
      left(say('column.role'), ({ role }) => cellsIn(say).word('role', role)),
      left(say('column.agent'), ({ agent }) => agent ?? ''),
      left(say('column.token'), ({ token }) => token),
    ]),
  );

export function addDemo(program: Command): void {
  subcommand(program, 'demo', say('help.demo', { home: HOME })).action((options: JsonOption) => {
    // The example must never reach the user's own servers.
    const env = { ...process.env, FIRME_HOME: HOME, DATABASE_URL: '', TEMPORAL_ADDRESS: '', TEMPORAL_TASK_QUEUE: '' };
    return withSession(async (session) => {
      await app.importEach(session, { input: [EXAMPLE.folder], by: 'demo' });
      const run = await app.settlePeriod(session, { period: EXAMPLE.month, version: 'TXR' });
      const portal = await app.prepareDemoPortal(session);
      const nextSteps = say('printed.demo.next', { settings: withVariables(variables()), month: EXAMPLE.month });
      print(
        options,
        { ...run, portal },
        () => `\n${paragraphs(app.statementText(run, say), nextSteps, portalText(portal))}`,
      );
    }, app.readSettings(env));
  });
}
