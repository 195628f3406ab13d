import { type Command, Option } from 'commander';
import type { NewUser } from '../../../app/portal/users.js';
import { endOf, type Instant, isInstant } from '../../../core/values/calendar/bogota.js';
import { isDay } from '../../../core/values/calendar/dates.js';
import { fact } from '../../../core/values/facts.js';
import { ROLES } from '../../../core/values/users.js';
import { LANGUAGES } from '../../../messages/speaker.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, tableOr } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { isNot, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

function anExpiry(text: string): Instant {
  if (isDay(text)) return endOf(text);
  if (isInstant(text)) return Date.parse(text);
  throw isNot(fact('usage.an-expiry'));
}

export function addUsers(program: Command): void {
  const users = program.command('users').description(say('help.users'));

  const withContact = (command: Command) =>
    command
      .option('--email <address>', say('help.users.email'))
      .addOption(new Option('--language <language>', say('help.users.language')).choices(LANGUAGES));

  withContact(subcommand(users, 'add', say('help.users.add')))
    .argument('<name>', say('help.users.add.name'))
    .addOption(new Option('--role <role>').choices(ROLES).makeOptionMandatory())
    .option('--agent <code>', say('help.users.add.agent'))
    .option('--expires <date>', say('help.users.add.expires'), anExpiry)
    .action(async (name: string, options: JsonOption & Omit<NewUser, 'name'> & { expires?: Instant }) => {
      const { role, agent, email, language, expires: expiresAt } = options;
      const user = await withSession((session) =>
        app.addUser(session, { name, role, agent, email, language, expiresAt }),
      );
      print(options, user, () => say('printed.users.token', { name, token: user.token }));
    });

  subcommand(users, 'list', say('help.users.list')).action(async (options: JsonOption) => {
    const all = await withSession(app.listUsers);
    const { clock, word } = cellsIn(say);
    print(options, all, () =>
      tableOr(say('printed.users.none'), all, [
        left(say('column.name'), (user) => user.name),
        left(say('column.role'), (user) => word('role', user.role)),
        left(say('column.agent'), (user) => user.agent ?? ''),
        left(say('column.email'), (user) => user.email ?? ''),
        left(say('column.state'), (user) => word('user', user.state)),
        left(say('column.expires-at'), ({ expiresAt }) => (expiresAt ? clock(expiresAt) : '')),
      ]),
    );
  });

  withContact(subcommand(users, 'update', say('help.users.update')))
    .argument('<name>')
    .action(async (name: string, options: JsonOption & Pick<NewUser, 'email' | 'language'>) => {
      const user = await withSession((session) => app.updateUser(session, name, options));
      print(options, user, () => say('printed.users.updated', { name }));
    });

  subcommand(users, 'revoke', say('help.users.revoke'))
    .argument('<name>')
    .action(async (name: string, options: JsonOption) => {
      await withSession((session) => app.revokeUser(session, name));
      print(options, { name, state: 'revoked' }, () => say('printed.users.revoked', { name }));
    });
}
