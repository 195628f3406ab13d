import { expect, test } from '@jest/globals';
import type { ProposalState } from '../../../src/core/timelines/proposal.js';
import { endOf, instantAt } from '../../../src/core/values/calendar/bogota.js';
import { inputsOf } from '../../support/calculate.js';
import { contractFiles } from '../../support/ddv-files.js';
import { dayNumber, Fold } from '../../support/decisions.js';
const [GENERATOR, RETAILER] = [
  { agent: 'GEN', role: 'generator' },
  { agent: 'COM', role: 'retailer' },
];
const TERMS = {
  ...{ plant: 'TER', retailer: 'COM', from: dayNumber(40), to: dayNumber(60), kwhPerDay: '2000' },
  frontiers: [{ frontier: 'F', firstHour: 9, hourlyTargetKwh: '500' }],
};

/** Frontier F is COM's, in contract OLD until day 29. */
async function proposal(code = 'NEW') {
  const inputs = await inputsOf(
    contractFiles({ contract: 'OLD', frontiers: ['F'], from: dayNumber(0), to: dayNumber(29) }),
  );
  return new Fold<'ddvProposal', ProposalState>(
    inputs,
    { kind: 'ddvProposal', key: code },
    instantAt(dayNumber(10), 9),
  );
}

test("a contract is registered as of the other party's confirmation, and by nobody else's", async () => {
  const fold = await proposal();
  expect(fold.send('propose', { ...TERMS, ...GENERATOR })).toBe('accepted');
  expect(
    [GENERATOR, { agent: 'AJENO', role: 'retailer' }, { agent: 'COM', role: 'generator' }].map((each) =>
      fold.send('confirm', each),
    ),
  ).toEqual(Array(3).fill('not-the-agent'));
  expect(fold.inputs.get('ddv_contracts', 'NEW')).toBeUndefined();
  fold.skipTo(instantAt(dayNumber(12), 9));
  expect(fold.send('confirm', RETAILER)).toBe('accepted');
  expect(fold.inputs.get('ddv_contracts', 'NEW')?.cells).toMatchObject({
    plant: 'TER',
    registered_on: dayNumber(12),
    kwh_per_day: '2000',
  });
  expect([fold.followUps[0]?.name, fold.send('decline', { ...GENERATOR, reason: 'no' })]).toEqual([
    'ddv-contract-NEW',
    'no-open-proposal',
  ]);
});

test.each([
  ["another's plant", { ...GENERATOR, plant: 'HID' }, 'not-the-agent'],
  ["another retailer's customer", { agent: 'AJENO', role: 'retailer', retailer: 'AJENO' }, 'unknown-frontier'],
  ['a first day that has passed', { ...GENERATOR, from: dayNumber(9) }, 'bad-term'],
  [
    'days on which its frontier is taken',
    { ...GENERATOR, from: dayNumber(29), to: dayNumber(50) },
    'frontier-in-two-contracts',
  ],
  ['more energy than its targets give', { ...GENERATOR, kwhPerDay: '999999' }, 'targets-too-low'],
])('a proposal with %s is refused', async (_, changes, refusal) => {
  const fold = await proposal();
  expect([fold.send('propose', { ...TERMS, ...changes }), fold.notices]).toEqual([refusal, []]);
});

test("a code that is in use is refused, and an open proposal's terms cannot be swapped under its reader", async () => {
  expect((await proposal('OLD')).send('propose', { ...TERMS, ...RETAILER })).toBe('code-taken');
  const fold = await proposal();
  const worse = { ...TERMS, ...GENERATOR, to: dayNumber(65) };
  fold.send('propose', { ...TERMS, ...GENERATOR });
  expect(fold.send('propose', worse)).toBe('code-taken');
  fold.send('decline', { ...GENERATOR, reason: 'another idea' });
  expect([fold.send('propose', worse), fold.send('confirm', RETAILER)]).toEqual(['accepted', 'no-open-proposal']);
  expect(fold.send('confirm', { ...RETAILER, proposal: 2 })).toBe('accepted');
});

test('it lapses at the end of its first day', async () => {
  const fold = await proposal();
  fold.send('propose', { ...TERMS, ...RETAILER });
  fold.skipTo(endOf(TERMS.from));
  expect([fold.state.proposal?.stage, fold.send('confirm', GENERATOR)]).toEqual(['lapsed', 'no-open-proposal']);
});
