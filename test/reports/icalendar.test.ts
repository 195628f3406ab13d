import { expect, test } from '@jest/globals';
import { deadlinesOfContract } from '../../src/core/timelines/ddv-contract/deadlines.js';
import { instantAt } from '../../src/core/values/calendar/bogota.js';
import { fact, verbatim } from '../../src/core/values/facts.js';
import { spanish } from '../../src/messages/index.js';
import { calendarOf } from '../../src/reports/icalendar.js';
import { dayNumber, registered } from '../support/decisions.js';

test('lines are folded at 75 octets, and never inside a character', () => {
  const subject = `Frontera ${'ñ€😀'.repeat(40)}`;
  const calendar = calendarOf(
    [
      {
        at: 0,
        who: { party: 'nobody' },
        subject: verbatim(subject),
        what: verbatim('Declare'),
        otherwise: fact('otherwise.runs'),
      },
    ],
    spanish,
    0,
  );
  expect(
    calendar.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || Buffer.from(line).toString() !== line),
  ).toEqual([]);
  expect(calendar.replaceAll('\r\n ', '')).toContain(`SUMMARY:${subject}: Declare\r\n`);
});

test('a test that is moved keeps its entry, with a higher sequence', async () => {
  const contract = await registered();
  contract.skipTo(instantAt(dayNumber(-1), 16));
  const entryAt = (now: number) =>
    ['UID', 'SEQUENCE', 'DTSTART'].map(
      (name) =>
        new RegExp(`^${name}:(.*)`, 'm').exec(calendarOf(deadlinesOfContract(contract.state), spanish, now))?.[1],
    );
  const [uid, sequence, start] = entryAt(60_000);
  contract.send('moveTest', { date: dayNumber(5), reason: 'a storm' });
  // Each is to be declared by midnight in Bogotá.
  expect([[uid, sequence, start], entryAt(120_000)]).toEqual([
    [uid, '1', '20410302T050000Z'],
    [uid, '2', '20410307T050000Z'],
  ]);
});
