import { expect, test } from '@jest/globals';
import { instantAt } from '../../../src/core/values/calendar/bogota.js';
import { periodsAcrossMove, type Timing } from '../../../src/core/values/calendar/schedules.js';

const daily = (day: number, at = '11:00'): Timing => ({ every: 'day', day, at });
const monthly = (day: number): Timing => ({ every: 'month', day, at: '11:00' });
const range = (from: string, to = from) => ({ from, to });

// It is 09:00 on 8 May.
test.each([
  ['from D+5 to D+2', daily(5), daily(2), { skipped: range('2024-05-03', '2024-05-05') }],
  ['from D+2 to D+5', daily(2), daily(5), { done: range('2024-05-03', '2024-05-05') }],
  ['to an hour that has passed today', daily(2), daily(2, '08:00'), { skipped: range('2024-05-06') }],
  ['to an hour that has not', daily(2), daily(2, '10:00'), {}],
  ['from day 10 to day 5', monthly(10), monthly(5), { skipped: range('2024-04') }],
  ['from day 5 to day 10', monthly(5), monthly(10), { done: range('2024-04') }],
  [
    'later, and then part of the way back',
    { ...daily(5), done: range('2024-05-03', '2024-05-05') },
    daily(4),
    { done: range('2024-05-04', '2024-05-05') },
  ],
])('a Schedule that moves %s', (_, before, after, expected) => {
  expect(periodsAcrossMove(before, after, instantAt('2024-05-08', 9))).toEqual(expected);
});
