import { expect, test } from '@jest/globals';
import { calculate } from '../support/calculate.js';
import type { Files } from '../support/files.js';
import { xmDownload, type XmEdits } from '../support/xm-download.js';

const DAY = '2024-03-14';

const added = (kwh: number) => ({
  'backup_contracts.csv': [
    'contract,seller,buyer,registered_at,from,to,kwh_per_day,added',
    `NEW,H1,T1,2024-03-01T00:00:00,2024-03-01,2024-03-31,${kwh},yes`,
  ],
});

const coverOf = async (changes: Files, edits?: XmEdits) =>
  (await calculate(DAY, xmDownload(edits), changes)).plantDays.map(
    ({ plant, ccr, vcp }) => `${plant} ${Number(ccr)} ${Number(vcp)}`,
  );

test("an added contract comes after the seller's published sales, and on a scarcity day after the published positions", async () => {
  // H1 has 19,200 kWh available, and has sold 500.
  expect(await coverOf(added(18_700))).toEqual(['H1 0 19200', 'T1 19200 0', 'T2 0 0']);
  expect(await coverOf(added(18_701))).toEqual(['H1 0 19201', 'T1 500 0', 'T2 0 0']);
  // T1 owes 4,000, and has 2,160 of ideal generation, 200 of DDV and 500 of backup.
  const scarce = { PrecBolsNaci: (line: string) => line.replaceAll('300', '1300') };
  expect(await coverOf(added(2000), scarce)).toEqual(['H1 0 2500', 'T1 1640 0', 'T2 0 0']);
});
