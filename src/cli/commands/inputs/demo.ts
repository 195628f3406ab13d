import type { Command } from 'commander';
import { EXAMPLE } from '../../../app/inputs/example.js';
import { importEach } from '../../../app/inputs/import-files.js';
import { prepareDemoPortal } from '../../../app/portal/demo.js';
import { settlePeriod } from '../../../app/settlement/settle-period.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { statementText } from '../../../reports/text/run.js';
import { left, paragraphs, textTable } from '../../../reports/text/table.js';
import { readSettings } from '../../../runtime/settings.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';
import { withVariables } from '../../shells.js';

const HOME = '.firme-demo';

const variables = () => ({ FIRME_HOME: HOME, ...(say.language !== 'en' && { FIRME_LANG: say.language }) });

const portalText = ({ contract, users }: Awaited<ReturnType<typeof prepareDemoPortal>>): string =>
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
      await importEach(session, { input: [EXAMPLE.folder], by: 'demo' });
      const run = await settlePeriod(session, { period: EXAMPLE.month, version: 'TXR' });
      const portal = await prepareDemoPortal(session);
      const nextSteps = say('printed.demo.next', { settings: withVariables(variables()), month: EXAMPLE.month });
      print(
        options,
        { ...run, portal },
        () => `\n${paragraphs(statementText(run, say), nextSteps, portalText(portal))}`,
      );
    }, readSettings(env));
  });
}
