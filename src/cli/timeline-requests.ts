import type { Command } from 'commander';
import type { SignalOf, TimelineId, TimelineKind } from '../core/timelines/kinds.js';
import { isInstant, toIso } from '../core/values/calendar/bogota.js';
import { fact } from '../core/values/facts.js';
import type { Fields } from '../core/values/schemas.js';
import { app } from './app.js';
import { byOption, isNot, reasonOption, subcommand, UsageError } from './arguments.js';
import { type JsonOption, print, say } from './output.js';
import { withSession } from './session.js';

export interface RequestOptions extends JsonOption {
  by: string;
  reason?: string;
  receivedAt?: string;
}

/** A command whose effect is recorded with who asked for it. */
export const requestCommand = (parent: Command, name: string, description: string): Command =>
  subcommand(parent, name, description).addOption(byOption());

/** Bogotá's time, unless it says otherwise. */
function anInstant(text: string): string {
  const local = text.trim().replace(' ', 'T');
  const iso = [local, `${local}-05:00`].find(isInstant);
  if (!iso) throw isNot(fact('usage.an-instant'));
  return toIso(Date.parse(iso));
}

/** A request with a deadline, which the operator can enter after it arrived. */
export const datedCommand = (parent: Command, name: string, description: string): Command =>
  requestCommand(parent, name, description)
    .option('--received-at <instant>', say('help.received-at'), anInstant)
    .addOption(reasonOption())
    .hook('preAction', (command) => {
      const { receivedAt, reason } = command.opts<RequestOptions>();
      if (receivedAt && !reason) throw new UsageError(fact('usage.late-needs-reason'));
    });

export const submitAndPrint = <Kind extends TimelineKind>(
  id: TimelineId<Kind>,
  signal: SignalOf<Kind>,
  fields: Fields,
  options: RequestOptions,
): Promise<void> =>
  withSession(async (session) => {
    const verdict = await app.submit(
      session,
      id,
      signal,
      { receivedAt: options.receivedAt, reason: options.reason, ...fields },
      options.by,
    );
    print(options, verdict, () => say(verdict.message));
  });
