import type { Command } from 'commander';
import { submit } from '../app/timelines/requests.js';
import type { SignalOf, TimelineId, TimelineKind } from '../core/timelines/kinds.js';
import type { Fields } from '../core/values/schemas.js';
import { byOption, subcommand } from './arguments.js';
import { type JsonOption, print } from './output.js';
import { withSession } from './session.js';

export interface RequestOptions extends JsonOption {
  by: string;
}

/** A command whose effect is recorded with who asked for it. */
export const requestCommand = (parent: Command, name: string, description: string): Command =>
  subcommand(parent, name, description).addOption(byOption());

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
