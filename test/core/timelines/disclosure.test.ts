import { expect, test } from '@jest/globals';
import { statusOf } from '../../../src/core/timelines/ddv-contract/contract-view.js';
import { deadlinesOfContract } from '../../../src/core/timelines/ddv-contract/deadlines.js';
import { asDisclosed, describeDraw, withoutDraws } from '../../../src/core/timelines/ddv-contract/disclosure.js';
import { instantAt } from '../../../src/core/values/calendar/bogota.js';
import { present } from '../../../src/core/values/collections.js';
import { inputsOf } from '../../support/calculate.js';
import { contractFiles } from '../../support/ddv-files.js';
import { dayNumber, Decisions } from '../../support/decisions.js';

const drawnFor = async (...days: number[]) =>
  new Decisions(
    await inputsOf(contractFiles({ contract: 'C', from: dayNumber(1), to: dayNumber(29) })),
    'C',
    instantAt(dayNumber(0), 9),
    days.map(dayNumber),
  );

const seenOf = ({ state }: Decisions) => [statusOf(asDisclosed(state)), deadlinesOfContract(asDisclosed(state))];

test('until its notice, a drawn test leaves no trace, and nor does one that is cancelled before it', async () => {
  const [undrawn, soon, later] = [await drawnFor(), await drawnFor(2), await drawnFor(6)];
  for (const contract of [soon, later]) contract.skipTo(instantAt(dayNumber(1), 14));
  expect([soon.story, seenOf(soon), seenOf(later)]).toEqual(['active: first drawn', seenOf(undrawn), seenOf(undrawn)]);
  for (const number of [1, 2])
    expect(soon.send('declare', { result: 'passed', test: number })).toBe('no-test-to-declare');

  expect(later.send('cancelTest', { reason: 'a storm' })).toBe('accepted');
  expect(seenOf(later)).toEqual(seenOf(undrawn));
  soon.skipTo(instantAt(dayNumber(1), 15));
  expect(seenOf(soon)).toMatchObject([
    { stage: 'notified', tests: [{ day: dayNumber(2) }] },
    [{ request: { signal: 'declare' } }],
  ]);
  soon.send('moveTest', { date: dayNumber(9), reason: 'a storm' });
  expect(seenOf(soon)).toEqual(seenOf(undrawn));
});

test('a verdict loses every day that it drew', async () => {
  const contract = await drawnFor(2);
  contract.skipTo(instantAt(dayNumber(0), 10));
  const draw = describeDraw(present(contract.state.tests[0]));
  expect(withoutDraws(`It is undone. ${draw} ${draw}`)).toBe('It is undone. The test will be drawn: await its notice.');
});
