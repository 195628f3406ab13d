import { type Instant, instantAt } from './bogota.js';
import { addDays, type Day } from './dates.js';

/** Generation and DDV readings are due at 08:00 on the next day. */
export const generationReadingsDue = (day: Day): Instant => instantAt(addDays(day, 1), 8);
