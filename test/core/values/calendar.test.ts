import { expect, test } from '@jest/globals';
import { dayAt, instantAt, toIso } from '../../../src/core/values/calendar/bogota.js';
import { Calendar } from '../../../src/core/values/calendar/day-types.js';
import { legalHolidays } from '../../../src/core/values/calendar/holidays.js';
import { versionRank } from '../../../src/core/values/calendar/versions.js';

test('2024 has the holidays of Ley 51/1983', () => {
  const days =
    '01-01 01-08 03-25 03-28 03-29 05-01 05-13 06-03 06-10 07-01 07-20 08-07 08-19 10-14 11-04 11-11 12-08 12-25';
  expect([...legalHolidays(2024)].sort()).toEqual(days.split(' ').map((day) => `2024-${day}`));
});

test('two holidays coincide in 2025, and 9 July joins them in 2026', () => {
  expect([legalHolidays(2025).size, legalHolidays(2026).size]).toEqual([17, 19]);
  expect([legalHolidays(2026).has('2026-07-13'), legalHolidays(2027).has('2027-07-12')]).toEqual([true, true]);
});

test.each([
  ['2024-07-19', 'ordinary', 5, 'friday'],
  ['2024-07-13', 'saturday', 6, 'saturday'],
  ['2024-07-20', 'sunday-or-holiday', 7, 'holiday'],
  ['2024-07-21', 'sunday-or-holiday', 7, 'sunday'],
  ['2024-07-23', 'sunday-or-holiday', 7, 'holiday'],
])('%s has its type in each scheme, with an added holiday', (day, ...types) => {
  const calendar = new Calendar((added) => added === '2024-07-23');
  expect([calendar.obligationDayType(day), calendar.ddvDayType(day), calendar.curveDayType(day)]).toEqual(types);
});

test('a day in Bogotá begins at 05:00 UTC', () => {
  expect(instantAt('2024-04-10')).toBe(Date.UTC(2024, 3, 10, 5));
  expect(dayAt(Date.UTC(2024, 3, 10, 4, 59))).toBe('2024-04-09');
  expect(toIso(instantAt('2024-04-10', 25))).toBe('2024-04-11T01:00:00-05:00');
});

test('versions are not in alphabetical order', () => {
  const versions = ['TX1', 'TX2', 'TXR', 'TXF', 'TX3', 'TX10'];
  expect(versions.toSorted().sort((a, b) => versionRank(a) - versionRank(b))).toEqual(versions);
});
