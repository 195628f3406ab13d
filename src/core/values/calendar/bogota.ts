import { type Day, HOUR_MS, isDay } from './dates.js';

/** Milliseconds since the epoch. */
export type Instant = number;

export const TIME_ZONE = 'America/Bogota';

// Colombia has kept UTC−5 all year since 1993, before the earliest rule set.
const OFFSET = '-05:00';
const OFFSET_MS = -5 * HOUR_MS;

/** The instant `hours` after the day begins in Bogotá. */
export const instantAt = (day: Day, hours = 0): Instant => Date.parse(`${day}T00:00:00${OFFSET}`) + hours * HOUR_MS;

export const endOf = (day: Day): Instant => instantAt(day, 24);

export const toIso = (instant: Instant): string =>
  new Date(instant + OFFSET_MS).toISOString().replace(/(\.000)?Z$/, OFFSET);

export const dayAt = (instant: Instant): Day => toIso(instant).slice(0, 10);

/** Such as `2024-04-10 08:00`. */
export const toClock = (instant: Instant): string => toIso(instant).slice(0, 16).replace('T', ' ');

const WITH_OFFSET = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;
export const isInstant = (text: string): boolean =>
  isDay(WITH_OFFSET.exec(text)?.[1] ?? '') && !Number.isNaN(Date.parse(text));
