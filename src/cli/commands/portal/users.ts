import { type Command, InvalidArgumentError, Option } from 'commander';
import { addUser, listUsers, revokeUser } from '../../../app/portal/users.js';
import { isInstant } from '../../../core/timelines/late-entry.js';
import { endOf, type Instant } from '../../../core/values/calendar/bogota.js';
import { isDay } from '../../../core/values/calendar/dates.js';
import { type Role, ROLES } from '../../../core/values/users.js';
import { clock, left, tableOr } from '../../../reports/text/table.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';
import { withSession } from '../../session.js';

function anExpiry(text: string): Instant {
  if (isDay(text)) return endOf(text);
  if (isInstant(text)) return Date.parse(text);
  throw new InvalidArgumentError('It is not a date such as 2027-06-30, or a time such as 2027-06-30T18:00:00-05:00.');
}

export function addUsers(program: Command): void {
  const users = program.command('users').description('Who may use the portal and its API');

  subcommand(users, 'add', 'Add a user, and show its token this once')
    .argument('<name>', 'what its requests are recorded under')
    .addOption(new Option('--role <role>').choices(ROLES).makeOptionMandatory())
    .option('--agent <code>', 'the agent of a generator or a retailer')
    .option('--expires <date>', 'the last day on which the token works (default: none)', anExpiry)
    .action(async (name: string, options: JsonOption & { role: Role; agent?: string; expires?: Instant }) => {
      const { role, agent, expires: expiresAt } = options;
      const user = await withSession((session) => addUser(session, { name, role, agent, expiresAt }));
      print(options, user, () => `The token of ${name}, which is not shown again:\n\n${user.token}`);
    });

  subcommand(users, 'list', 'List the users, without their tokens').action(async (options: JsonOption) => {
    const all = await withSession(listUsers);
    print(options, all, () =>
      tableOr('There are no users. "firme users add" adds one.', all, [
        left('Name', (user) => user.name),
        left('Role', (user) => user.role),
        left('Agent', (user) => user.agent ?? ''),
        left('State', (user) => user.state),
        left('Expires (Bogotá)', ({ expiresAt }) => (expiresAt ? clock(expiresAt) : '')),
      ]),
    );
  });

  subcommand(users, 'revoke', "End a user's token and its sign-ins")
    .argument('<name>')
    .action(async (name: string, options: JsonOption) => {
      await withSession((session) => revokeUser(session, name));
      print(options, { name, state: 'revoked' }, () => `${name} is revoked.`);
    });
}
