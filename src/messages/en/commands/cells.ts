// The values in the commands' tables. English shows the same codes and ISO dates as JSON does.
import { type Instant, toClock } from '../../../core/values/calendar/bogota.js';
import type { Day } from '../../../core/values/calendar/dates.js';
import type { Messages } from '../../catalogue.js';

/** What a code is of. */
export type Coded =
  | 'actor'
  | 'change'
  | 'check'
  | 'day'
  | 'effect'
  | 'figure'
  | 'health'
  | 'meter'
  | 'objection'
  | 'party'
  | 'request'
  | 'role'
  | 'schedule'
  | 'severity'
  | 'source'
  | 'stage'
  | 'test'
  | 'test-kind'
  | 'user';

export const cells = {
  'cell.unrounded': ({ value }: { value: string | number }) => String(value),
  'cell.day': ({ day }: { day: Day }) => day,
  'cell.time': ({ at }: { at: Instant }) => toClock(at),
  'cell.word': ({ code }: { subject: Coded; code: string }) => code,
  'cell.percent': ({ percent }: { percent: string }) => `${percent}%`,
  'cell.and-more': ({ listed, more }: { listed: string; more: number }) => `${listed} and ${more} more`,
  'cell.yes': 'yes',
  'cell.no': 'no',
  'cell.empty': 'empty',
  'cell.pays': 'pays',
  'cell.receives': 'receives',
} satisfies Messages;
