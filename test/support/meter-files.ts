import type { ReadOptions } from '../../src/formats/records/options.js';
import { type Files, hours } from './files.js';
import { readFiles } from './reading.js';

/** A load that goes up and down: the kWh of the interval with this number. */
export const load = (index: number): number => 1 + ((index * 7) % 11);

/** The 24 hours of a day's `load`, with so many intervals to the hour. Worked out apart from any reader. */
export const loadHours = (perHour = 1, first = 0): string =>
  hours((hour) =>
    Array.from({ length: perHour }, (_, part) => load(first + (hour - 1) * perHour + part)).reduce((a, b) => a + b),
  );

/** So many minutes after 2024-03-13 began, as `2024-03-13 00:15`. */
export const after = (minutes: number): string =>
  new Date(Date.UTC(2024, 2, 13, 0, minutes)).toISOString().slice(0, 16).replace('T', ' ');

export const lines = <T>(count: number, line: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => line(index));

/** The hours of each frontier's days, by `frontier date`. */
export async function readingsOf(files: Files, options?: ReadOptions): Promise<Record<string, string>> {
  const { inputs } = await readFiles(files, options);
  return Object.fromEntries(inputs.all('readings').map((row) => [`${row.subject} ${row.period}`, row.hours]));
}
