import { expect, test } from '@jest/globals';
import { dueDayOf } from '../../../src/core/settlement/billing.js';
import { instantAt } from '../../../src/core/values/calendar/bogota.js';
import { Calendar } from '../../../src/core/values/calendar/day-types.js';
// Colombia's holidays of 2024 include Monday 25 March, Thursday 28 and Friday 29.
test.each([
  ['2024-04-10 11:00', '2024-04-17'],
  ['2024-04-13 23:30', '2024-04-19'],
  ['2024-03-22 11:00', '2024-04-03'],
])('an invoice of %s is due on %s', (clock, day) => {
  expect(dueDayOf(new Calendar(), Date.parse(`${clock.replace(' ', 'T')}-05:00`))).toBe(day);
});

test('a holiday that the operator has added is no business day', () => {
  expect(dueDayOf(new Calendar((day) => day === '2024-04-11'), instantAt('2024-04-10'))).toBe('2024-04-18');
});
