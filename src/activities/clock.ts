import { Context } from '@temporalio/activity';
import type { Instant } from '../core/values/calendar/bogota.js';

/** When the server scheduled this attempt. A worker's own clock decides nothing. */
export const temporalNow = (): Instant => Context.current().info.currentAttemptScheduledTimestampMs;
