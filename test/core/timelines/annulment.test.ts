import { expect, test } from '@jest/globals';
import { CONTRACT_TERMS } from '../../../src/core/inputs/between-rows/review.js';
import type { InputRow } from '../../../src/core/inputs/rows.js';
import { standingResults } from '../../../src/core/timelines/frontier-results.js';
import { instantAt } from '../../../src/core/values/calendar/bogota.js';
import { dayNumber, Decisions, registered } from '../../support/decisions.js';
const SLIP = { reason: 'wrong plant' };
// Its test falls on day 0, and is notified at 15:00 of the day before.
const NOTICE = instantAt(dayNumber(-1), 15);

async function drawn(): Promise<Decisions> {
  const contract = await registered();
  contract.skipTo(NOTICE - 1);
  return contract;
}

test('until its notice a registration can be annulled, and then counts for nothing', async () => {
  const contract = await drawn();
  expect([contract.story, contract.send('annul', SLIP)]).toEqual(['active: first drawn', 'accepted']);
  contract.skipTo(instantAt(dayNumber(40)));
  expect(contract.told).toEqual(['COM contract-changed', 'GEN contract-changed']);
  expect(CONTRACT_TERMS.flatMap((table): InputRow[] => contract.inputs.all(table))).toEqual([]);
  expect([contract.verdicts, standingResults(contract.results).map(({ outcome }) => outcome)]).toEqual([[], []]);
  expect([contract.send('annul', SLIP), contract.send('requestTest')]).toEqual([
    'contract-annulled',
    'contract-annulled',
  ]);
});

test.each([
  ['a notice', undefined],
  ['a notice of a test that the CND has cancelled', 'cancelTest'],
  ['a notice of a test that the CND has moved', 'moveTest'],
] as const)('it cannot after %s', async (_, request) => {
  const contract = await drawn();
  contract.skipTo(NOTICE);
  if (request) expect(contract.send(request, { date: dayNumber(9), reason: 'a storm' })).toBe('accepted');
  expect(contract.send('annul', SLIP)).toBe('too-late-to-annul');
});

test('nor once a day is activated, nor with no reason', async () => {
  const contract = await drawn();
  expect(contract.send('annul')).toBe('bad-request');
  expect(contract.send('activate', { date: dayNumber(9), kwh: Array(24).fill('10') })).toBe('accepted');
  expect(contract.send('annul', SLIP)).toBe('too-late-to-annul');
});
