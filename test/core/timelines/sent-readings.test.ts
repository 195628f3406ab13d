import { expect, test } from '@jest/globals';
import { statusOf } from '../../../src/core/timelines/ddv-contract/contract-view.js';
import { type Instant, instantAt } from '../../../src/core/values/calendar/bogota.js';
import { inputsOf } from '../../support/calculate.js';
import { contractFiles, readingsOn } from '../../support/ddv-files.js';
import { dayNumber, Fold, registered } from '../../support/decisions.js';
import { type Files, HOURS, hours } from '../../support/files.js';
const DAY = dayNumber(0);
const DUE = instantAt(dayNumber(1), 8);
const reading = (frontier: string, date = DAY, kwh = '1000') => ({ frontier, date, kwh: Array<string>(24).fill(kwh) });

async function retailer(at: Instant, code = 'COM', ...files: Files[]) {
  const inputs = await inputsOf(contractFiles({ contract: 'C', from: DAY, to: dayNumber(29) }), ...files);
  const fold = new Fold(inputs, { kind: 'sentReadings', key: code }, at);
  const stored = () =>
    inputs.all('readings').map(({ subject, period, hours }) => `${subject} ${period} ${hours.split(',')[0] ?? ''}`);
  return { fold, stored, send: (...readings: object[]) => fold.send('sendReadings', { readings }) };
}

test('readings count until 08:00 on the next day, and a later one waits, even beside one that is in time', async () => {
  const inTime = await retailer(DUE);
  expect([inTime.send(reading('C')), inTime.stored()]).toEqual(['accepted', [`C ${DAY} 1000`]]);

  const { fold, send, stored } = await retailer(instantAt(dayNumber(2), 1));
  expect(send(reading('C'), reading('C', dayNumber(1)))).toBe('accepted');
  expect(stored()).toEqual([`C ${dayNumber(1)} 1000`]);
  expect(fold.send('approve', { id: 'readings-COM-1' })).toBe('accepted');
  expect([stored(), fold.told, fold.followUps.map(({ name }) => name)]).toEqual([
    [`C ${DAY} 1000`, `C ${dayNumber(1)} 1000`],
    ['COM readings'],
    ['ddv-contract-C'],
  ]);
});

test('a change to a day that is due waits, and stays out if it is rejected. The same again is no change', async () => {
  const { fold, send, stored } = await retailer(DUE + 1, 'COM', {
    'readings.csv': [`frontier,date,${HOURS}`, `C,${DAY},${hours(1000)}`],
  });
  expect([send(reading('C')), fold.events.map(({ fact }) => fact)]).toEqual(['accepted', ['readings-stored']]);
  send(reading('C', DAY, '1'));
  expect(fold.send('reject', { id: 'readings-COM-1', reason: 'no' })).toBe('accepted');
  expect([stored(), fold.send('approve', { id: 'readings-COM-1' })]).toEqual([[`C ${DAY} 1000`], 'no-such-approval']);
});

test.each([
  ["another retailer's meter", 'AJENO', [reading('C')], 'not-the-agent'],
  ['a meter that is not known', 'COM', [reading('C'), reading('X')], 'not-the-agent'],
  ['a meter that another agent represents', 'COM', [reading('C'), reading('OTHERS')], 'not-the-agent'],
  ["a plant's meter", 'COM', [reading('PLANTS')], 'not-the-agent'],
  ['hours that have not ended', 'COM', [reading('C'), reading('C', dayNumber(1))], 'in-the-future'],
  ['a day twice', 'COM', [reading('C'), reading('C', DAY, '5')], 'conflicting-rows'],
  ['days too far apart', 'COM', [reading('C'), reading('C', dayNumber(-121))], 'too-many-readings'],
  ['nothing', 'COM', [], 'too-many-readings'],
])('%s refuses the whole request', async (_, code, readings, refusal) => {
  const meters = {
    'frontiers.csv': ['frontier,kind,representative,plant', 'OTHERS,consumption,AJENO,', 'PLANTS,generation,COM,TER'],
  };
  const { send, stored } = await retailer(DUE, code, meters);
  expect([send(...readings), stored()]).toEqual([refusal, []]);
});

test.each([
  ['the operator loads', 'readings.csv', 'active'],
  ['the retailer sends', 'the late readings sent by COM', 'cancelled'],
])('failing readings that %s after the last day for a retest', async (_, file, state) => {
  const contract = await registered({ to: dayNumber(3) });
  contract.skipTo(instantAt(DAY, 13));
  contract.send('declare', { result: 'passed' });
  contract.skipTo(instantAt(dayNumber(3), 10));
  for (const row of await inputsOf(readingsOn(DAY, { C: 1000 })))
    contract.inputs.put({ ...row, origin: { file, row: 2 } });
  contract.send('inputsChanged');
  expect(statusOf(contract.state).state).toBe(state);
});
