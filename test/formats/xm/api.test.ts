import { expect, test } from '@jest/globals';
import { calculate, inputsOf } from '../../support/calculate.js';
import { hours } from '../../support/files.js';
import { lines } from '../../support/meter-files.js';
import { readFiles, rowsOf } from '../../support/reading.js';
import { XM_HOURLY, xmDownload } from '../../support/xm-download.js';

test('an API response is known by its content, and other files are named and skipped', async () => {
  const values = Object.fromEntries(
    hours((hour) => `Hour${String(hour).padStart(2, '0')}`)
      .split(',')
      .map((name) => [name, name === 'Hour24' ? '' : '5.50000']),
  );
  const response = {
    Metric: { Id: 'Gene' },
    Items: [{ Date: '2026-11-01', HourlyEntities: [{ Id: 'Recurso', Values: { code: 'P1', ...values } }] }],
  };
  const { rows, skipped } = await readFiles({
    'r.json': JSON.stringify(response),
    'notes.pdf': 'x',
    'notes.txt': '"Sent" on Monday',
    'other.csv': ['a,b', '1,2'],
  });
  expect([rows, skipped.length]).toEqual([['generation P1 2026-11-01 5.5|0'], 3]);
});

test('a day settles on published figures, and domestic demand leaves exports out', async () => {
  // T1: (100 × 24 + 500 bought + 200 of DDV) × 70.5
  expect((await calculate('2024-03-14', xmDownload())).plantDays.find(({ plant }) => plant === 'T1')?.rrid).toBe(
    '218550.00000000',
  );
  expect((await inputsOf(xmDownload())).get('demand', '', '2024-03-14', 'domestic')?.hours).toBe(
    hours((hour) => (hour === 1 ? 850 : 900)),
  );
});

test.each([
  ['DispoCome.csv', true],
  ['df_dispocome_marzo.csv', true],
  ['2024-03 DispoCome_Recurso (2).csv', true],
  ['DispoCome202403.csv', true],
  ['DispoCome/marzo.csv', true],
  ['DispoReal.csv', false],
  ['Gene_Seguridad.csv', false],
  ['Gene y DispoCome.csv', false],
])('%s holds a metric: %s', async (name, isRead) => {
  const { inputs } = await readFiles({
    [name]: [`,${XM_HOURLY}`, `0,Recurso,H1,${hours(5)},2024-03-13`],
    'holidays.csv': ['date,name'],
  });
  expect(inputs.rows().map(({ table }) => table)).toEqual(isRead ? ['availability'] : []);
});

test('a metric by another entity is named and skipped', async () => {
  const { rows, skipped } = await readFiles({
    'Gene.csv': [XM_HOURLY, `Sistema,Sistema,${hours(5)},2024-03-13`],
    'DemaCome.csv': [XM_HOURLY, `Agente,AAAC,${hours(5)},2024-03-13`],
    'holidays.csv': ['date,name'],
  });
  expect([rows, skipped]).toEqual([
    [],
    [expect.stringContaining('this is by Agente'), expect.stringContaining('this is by Sistema')],
  ]);
});

test('a melted series is the same series', async () => {
  const melted = lines(
    24,
    (index) => `Recurso,H1,2024-03-13,Values_Hour${String(index + 1).padStart(2, '0')},${index === 0 ? '' : 5}`,
  );
  expect(await rowsOf({ 'Gene.csv': ['Id,Values_code,Date,variable,value', ...melted] })).toEqual([
    'generation H1 2024-03-13 0|5',
  ]);
});

test('of two lists of plants the later wins, whatever their names', async () => {
  const list = (agent: string, date: string) => [
    'Values_Code,Values_Type,Values_Disp,Values_CompanyCode,Date',
    `H1,HIDRAULICA,DESPACHADO CENTRALMENTE,${agent},${date}`,
  ];
  expect(await rowsOf({ 'a.csv': list('NEW', '2024-04-08'), 'b.csv': list('OLD', '2024-02-05') })).toEqual([
    'plants H1 NEW central hydro',
  ]);
});
