import { expect, test } from '@jest/globals';
import { reconcile } from '../../../src/core/audit/reconcile.js';
import { suspicionsOf } from '../../../src/core/audit/suspicions/suspicions.js';
import * as library from '../../../src/index.js';
import type { SaidFinding } from '../../../src/messages/speaker.js';
import { calculate, inputsOf } from '../../support/calculate.js';
import { firme, firmeJson } from '../../support/command.js';
import { contractFiles, monthFiles } from '../../support/ddv-files.js';
import { editedScenario, HOURS, hours, scenario } from '../../support/files.js';

const suspicions = async (edits: Parameters<typeof editedScenario>[1]) =>
  suspicionsOf(await inputsOf(editedScenario('dry-month', edits)), '2024-03').map(
    ({ code, evidence }) => `${code} ${String(evidence.file).replace(/.*\//, '')}`,
  );
const inMwh = (text: string) => text.replace(/(?<=,)[\d.]+(?=,|$)/gm, (value) => (Number(value) / 1000).toFixed(5));

test('a clean month raises no suspicion, and MWh, a price per MWh and a partial day each do', async () => {
  expect(await suspicions({})).toEqual([]);
  expect(await suspicions({ 'generation.csv': inMwh })).toEqual(['suspicious-unit generation.csv']);
  expect(await suspicions({ 'availability.csv': (text) => text.replace(/^TER1.*$/gm, inMwh) })).toEqual([
    'suspicious-unit availability.csv',
  ]);
  expect(await suspicions({ 'obligations.csv': (text) => text.replace('0.019998', '19.998') })).toEqual([
    'suspicious-unit obligations.csv',
  ]);
  expect(
    await suspicions({ 'demand.csv': (text) => text.replace(/^(2024-03-31,(?:[a-z]+,)?).*$/m, `$1${hours(400_000)}`) }),
  ).toEqual(['partial-day demand.csv']);
});

test('check exits 1 with what a run lacks, and 0 when it is ready', async () => {
  const lacking = await firme(['check', '2024-04-30', '--input', scenario('dry-month'), '--json']);
  expect([lacking.status, JSON.parse(lacking.stdout)]).toMatchObject([
    1,
    { ready: false, tables: expect.arrayContaining([{ table: 'spot_prices', rows: 0, days: 0, complete: false }]) },
  ]);
  expect(await firme(['check', '2024-03', '--input', scenario('dry-month')])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('can be settled'),
  });
});

test('check and calculate give the same grave suspicion, and neither fails for it', async () => {
  const folder = editedScenario('dry-month', {
    'exchange_rates.csv': (text) => text.replace(/^(2024-03-(?:12|31)),.*$/gm, '$1,3.91'),
  });
  const given = ['2024-03', '--input', folder];
  const [checked, text, calculated] = await Promise.all([
    firmeJson<{ ready: boolean; grave: number; findings: SaidFinding[] }>(['check', ...given]),
    firme(['check', ...given]),
    library.calculate({ period: '2024-03' }, [folder]),
  ]);
  const suspicious = (findings: SaidFinding[]) => findings.filter(({ code }) => code === 'suspicious-unit');
  expect(checked).toMatchObject({ ready: true, grave: 1 });
  expect(suspicious(checked.findings).map(({ evidence }) => evidence.grave)).toEqual(['yes', undefined]);
  expect(suspicious(calculated.findings)).toEqual(suspicious(checked.findings));
  expect(text).toMatchObject({ status: 0, stdout: expect.stringContaining('2 suspicious values. 1 is grave') });
});

test('reconcile puts the largest difference first', async () => {
  const published = [
    'figure,date,agent,value',
    'rrid,2041-03-02,,1700000',
    'vd,2041-03-01,GEN,22000000',
    'vr,2041-03-01,IDLE,0',
    'cere,2041-03-01,,71',
    'deltaINational,2041-03-02,,10',
  ];
  const files = {
    ...contractFiles(),
    ...monthFiles('2041-03', 31),
    'published_figures.csv': published,
    'marginal_prices.csv': [`date,${HOURS}`, `2041-03-02,${hours(290)}`],
  };
  // A day earns (7,200 + 10,000) × 100, and CERE is that over 24,000 kWh.
  const comparisons = reconcile([await calculate('2041-03', files)], await inputsOf(files));
  expect(comparisons.map(({ figure, difference }) => `${figure} ${difference}`)).toEqual([
    'vd 320000.00',
    'rrid 20000.00',
    'cere 0.666667',
    'deltaINational 0.000000',
  ]);
});
