import { expect, test } from '@jest/globals';
import { Inputs } from '../../../src/core/inputs/inputs.js';
import { type ObjectionState, objectionTimeline, stageOfObjection } from '../../../src/core/timelines/objection.js';
import { endOf, type Instant, instantAt } from '../../../src/core/values/calendar/bogota.js';
import { present } from '../../../src/core/values/collections.js';
import { Fold } from '../../support/decisions.js';
// Wednesday 10 April 2024. No holiday falls in the next two weeks.
const PUBLISHED = instantAt('2024-04-10', 11);
const SENT = { figure: 'F of TER', amount: '100.50', reason: 'a meter', agent: 'GEN', role: 'generator', by: 'ana' };
const ANSWER = { reason: 'checked', by: 'olga' };

function objection(at: Instant, of: object = {}) {
  const fold = new Fold<'objection', ObjectionState>(new Inputs(), { kind: 'objection', key: 'OBJ-1' }, at);
  const verdict = fold.send('object', {
    ...SENT,
    of: { run: 2, period: '2024-03', version: 'TXF', publishedAt: PUBLISHED, ...of },
  });
  const stage = () => stageOfObjection(present(fold.state.objection));
  return { fold, verdict, stage };
}

test.each([
  ['TX1', {}, endOf('2024-04-11')],
  ['TX2', {}, endOf('2024-04-11')],
  ['TXR', { invoicedAt: instantAt('2024-04-15', 11) }, instantAt('2024-04-15', 11)],
  ['TXF', {}, endOf('2024-04-17')],
  ['TX3', {}, endOf('2024-04-17')],
])('a %s can be objected to until its window closes', (version, more, closesAt) => {
  expect([closesAt, closesAt + 1].map((at) => objection(at, { version, ...more }).verdict)).toEqual([
    'accepted',
    'objection-late',
  ]);
});

test('it is due after 10 business days, and stays so until it is answered', () => {
  const { fold, stage } = objection(PUBLISHED);
  const due = () => objectionTimeline.view(fold.state).deadlines.map(({ at }) => at);
  fold.skipTo(instantAt('2024-05-03'));
  expect([due(), fold.told]).toEqual([[endOf('2024-04-24')], Array(3).fill('operator objection')]);
  expect(fold.send('answer', { ...ANSWER, result: 'rejected' })).toBe('accepted');
  expect([stage(), due(), fold.send('answer', { ...ANSWER, result: 'upheld' })]).toEqual([
    'rejected',
    [],
    'already-answered',
  ]);
});

test('one that is upheld stays open until a later version of its period, which its agent is told of', () => {
  const { fold, stage } = objection(PUBLISHED);
  const adjustment = { run: 5, period: '2024-03', version: 'TX3' };
  fold.send('published', adjustment);
  fold.send('answer', { ...ANSWER, result: 'upheld' });
  for (const other of [{ period: '2024-04' }, { version: 'TXR' }]) fold.send('published', { ...adjustment, ...other });
  expect(stage()).toBe('upheld');
  fold.send('published', { ...adjustment, run: 6, version: 'TX4' });
  expect([stage(), fold.told.slice(1)]).toEqual(['mended', ['GEN objection', 'GEN objection']]);
});

test('the operator can name a version that had already mended it, and no earlier one', () => {
  const { fold, stage } = objection(PUBLISHED);
  const upheld = (run: number, version: string) =>
    fold.send('answer', { ...ANSWER, result: 'upheld', mendedBy: { run, period: '2024-03', version } });
  expect([upheld(1, 'TXR'), upheld(3, 'TX3'), stage()]).toEqual(['not-a-later-version', 'accepted', 'mended']);
});
