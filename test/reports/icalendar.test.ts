import { expect, test } from '@jest/globals';
import { deadlineOf, NOTHING_TO_DO } from '../../src/core/timelines/timeline.js';
import { calendarOf } from '../../src/reports/icalendar.js';

test('lines are folded at 75 octets, and never inside a character', () => {
  const subject = `Frontera ${'ñ€😀'.repeat(40)}`;
  const calendar = calendarOf(
    [deadlineOf(0, 'nobody', { en: 'Frontier', es: subject }, { en: 'Declare it', es: 'Declare' }, NOTHING_TO_DO)],
    'es',
  );
  expect(
    calendar.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || Buffer.from(line).toString() !== line),
  ).toEqual([]);
  expect(calendar.replaceAll('\r\n ', '')).toContain(`SUMMARY:${subject}: Declare\r\n`);
});
