import { expect, test } from '@jest/globals';
import type { Calculated } from '../../src/app/settlement/calculate-period.js';
import { reconcile } from '../../src/core/audit/reconcile.js';
import type { InWords } from '../../src/messages/speaker.js';
import { calculate, inputsOf } from '../support/calculate.js';
import { firmeJson } from '../support/command.js';
import { type Files, folderWith, hours, HOURS } from '../support/files.js';
import { xmDownload, type XmEdits, xmMonth } from '../support/xm-download.js';

const DAY = '2024-03-14';

const contract = (kwh: number, added: string) => ({
  'backup_contracts.csv': [
    'contract,seller,buyer,registered_at,from,to,kwh_per_day,added',
    `NEW,H1,T1,2024-03-01T00:00:00,2024-03-01,2024-03-31,${kwh},${added}`,
  ],
});

const whatIf = (changes: Files, edits?: XmEdits, ...more: string[]) =>
  firmeJson<InWords<Calculated>>([
    'calculate',
    DAY,
    '--compare',
    folderWith(xmDownload(edits)),
    '--overlay',
    '--input',
    folderWith(changes),
    ...more,
  ]);

const said = ({ findings }: InWords<Calculated>, code: string) =>
  findings.filter((finding) => finding.code === code).map(({ message }) => message.replace(/^\S*\//, ''));

test('a contract that the published cover overrides is named, and counts on top of it once it is marked', async () => {
  expect(said(await whatIf(contract(600, '')), 'row-overridden')).toEqual([
    expect.stringMatching(
      /^backup_contracts.csv, row 2 .*on 2024-03-14, the totals in daily_cover replace it.*"added"/,
    ),
  ]);
  const { comparison, plantDays, findings } = await whatIf(contract(600, 'sí'), {}, '--agent', 'AT1');
  // T1 was 900 kWh short, at 70.5 COP each.
  expect([comparison?.agents, plantDays.map(({ plant }) => plant)]).toMatchObject([
    [{ agent: 'AT1', difference: '42300.00' }],
    ['T1'],
  ]);
  expect(findings.filter(({ code }) => code.startsWith('row-'))).toEqual([]);
});

test('rows that the run does not read are named, each with what to change', async () => {
  const result = await whatIf({
    'availability.csv': [
      `plant,date,${HOURS}`,
      `T9,${DAY},${hours(5)}`,
      `T1,2024-04-14,${hours(5)}`,
      `H1,${DAY},${hours(10)}`,
    ],
    'generation.csv': [`plant,date,${HOURS}`, `T1,${DAY},${hours(5)}`],
    'obligations.csv': ['plant,month,auction,energy_kwh,price_usd_per_kwh', 'T1,2024-03,A,100,0.02'],
  });
  expect(said(result, 'row-not-used')).toEqual([
    expect.stringMatching(/^availability.csv, row 3 .*not of 2024-03-14/),
    expect.stringMatching(/^availability.csv, row 2 .*T9.*T1/),
    expect.stringMatching(/^generation.csv, row 2 .*RRID depends on availability/),
  ]);
  expect(said(result, 'row-overridden')).toEqual([expect.stringContaining('daily_obligations replaces it')]);
  expect(said(result, 'ideal-above-availability')).toEqual([
    expect.stringContaining('18240 kWh is above its availability of 240'),
  ]);
});

test("a month of part of the market, or far from XM's CERE, says so", async () => {
  const month = (files: Files) =>
    firmeJson<InWords<Calculated>>(['calculate', '2024-03', '--input', folderWith(files)]);
  const cere = (value: number) => ({ 'published_figures.csv': ['figure,date,value', `cere,2024-03-01,${value}`] });
  // 70.5 × (15,000 + 3,100 + 2,000) over 850 × 24.
  const whole = await month({ ...xmMonth('2024-03'), ...cere(69.46) });
  expect([...said(whole, 'partial-market'), ...said(whole, 'cere-differs')]).toEqual([]);
  const part = await month({
    ...xmMonth('2024-03', { ListadoRecursos: (line) => line.replace(/(H1,TERMICA,)/, '$1NO ') }),
    ...cere(69.46),
  });
  expect([said(part, 'partial-market').length, said(part, 'cere-differs').length]).toEqual([1, 1]);
});

test("an agent's published RRID is set against its own", async () => {
  const figures = { 'published_figures.csv': ['figure,date,agent,value', `rrid,${DAY},AT1,218000`] };
  expect(reconcile([await calculate(DAY, xmDownload())], await inputsOf(figures))).toMatchObject([
    { agent: 'AT1', period: DAY, firme: '218550.00', difference: '550.00' },
  ]);
});
