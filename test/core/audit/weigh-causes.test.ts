import { expect, test } from '@jest/globals';
import { groupedChanges } from '../../../src/core/audit/adjustment-causes.js';
import { byPesosMoved } from '../../../src/core/audit/weigh-causes.js';
import type { BatchRecord } from '../../../src/core/inputs/batch.js';
import { Inputs } from '../../../src/core/inputs/inputs.js';
import { settle } from '../../../src/core/settlement/settle.js';
import { inputsOf } from '../../support/calculate.js';
import { contractFiles, monthFiles } from '../../support/ddv-files.js';
import { type Files, HOURS, hours } from '../../support/files.js';
const MONTH = { ...contractFiles(), ...monthFiles('2024-03', 31) };

/** Each set of files as a batch on top of the month, and what each change is said to move. */
async function weights(...batches: Files[]) {
  const asBatch = async (files: Files, batch: number) =>
    [...(await inputsOf(files))].map((row) => ({ ...row, origin: { ...row.origin, batch } }));
  const stored = await asBatch(MONTH, 1);
  const later = (await Promise.all(batches.map((files, index) => asBatch(files, index + 2)))).flat();
  const before = { ...settle({ period: '2024-03' }, new Inputs(stored)), batch: 1 };
  const after = { ...settle({ period: '2024-03' }, new Inputs([...stored, ...later])), batch: batches.length + 1 };
  const records = batches.map((_, index) => ({ batch: index + 2 }) as BatchRecord);
  return byPesosMoved(groupedChanges(before, after, records), before, after).map(({ table, subject, weight }) => [
    table,
    subject,
    weight?.pesos,
  ]);
}

const available = (plant: string, day: string, kwh: number): Files => ({
  'availability.csv': [`plant,date,${HOURS}`, `${plant},2024-03-${day},${hours(kwh)}`],
});

// TER generates nothing, so its F is its RRID: 100 COP for each kWh that it has available, up to 10,000 a day.
test('causes come by the pesos that each moves, and not by their names', async () => {
  const dearer = {
    'obligations.csv': ['plant,month,auction,energy_kwh,price_usd_per_kwh', 'HID,2024-03,S1,310000,0.05'],
  };
  expect(await weights(available('HID', '05', 1100), available('TER', '20', 100), dearer)).toEqual([
    ['availability', 'TER', '480000.00'],
    ['availability', 'HID', '0.00'],
    ['obligations', 'HID', '0.00'],
  ]);
});

test('a contract that is new is weighed with the rest of its batch', async () => {
  const contract = contractFiles({ contract: 'DDV1', from: '2024-03-01', to: '2024-03-30' });
  // 2,000 kWh on 30 days.
  const all = await weights(available('TER', '20', 100), contract);
  expect(all).toContainEqual(['ddv_contracts', 'DDV1', '6000000.00']);
  expect(all.findLast(([, , pesos]) => pesos !== '0.00')).toEqual(['availability', 'TER', '480000.00']);
});
