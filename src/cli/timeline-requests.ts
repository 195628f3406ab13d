import { userInfo } from 'node:os';
import { type Command, Option } from 'commander';
import { submit } from '../app/timelines/requests.js';
import type { SignalOf, TimelineId, TimelineKind } from '../core/timelines/kinds.js';
import type { Fields } from '../core/values/schemas.js';
import { subcommand } from './arguments.js';
import { type JsonOption, print } from './output.js';
import { withSession } from './session.js';

export interface RequestOptions extends JsonOption {
  by: string;
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    return 'operator';
  }
}

/** A command whose effect is recorded with who asked for it. */
export const requestCommand = (parent: Command, name: string, description: string): Command =>
  subcommand(parent, name, description).addOption(
    new Option('--by <name>', 'who asks, for the record').default(systemUser(), 'your user name'),
  );

export const submitAndPrint = <Kind extends TimelineKind>(
  id: TimelineId<Kind>,
  signal: SignalOf<Kind>,
  fields: Fields,
  options: RequestOptions,
): Promise<void> =>
  withSession(async (session) => {
    const verdict = await submit(session, id, signal, fields, options.by);
    print(options, verdict, () => verdict.message);
  });
