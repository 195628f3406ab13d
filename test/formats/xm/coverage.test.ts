import { expect, test } from '@jest/globals';
import { calculate, findingsOfRefusal, inputsOf } from '../../support/calculate.js';
import { type Files, hours } from '../../support/files.js';
import { readFiles } from '../../support/reading.js';
import { XM_HOURLY, xmDownload, type XmEdits } from '../../support/xm-download.js';

const without = (pattern: RegExp) => (line: string) => (pattern.test(line) ? undefined : line);
const only = (pattern: RegExp) => (line: string) => (pattern.test(line) ? line : undefined);
const lastHoursEmpty = (line: string) => line.replace(/(,\d+){6}(,2024-03-15)/, ',,,,,,$2');
const [MIDDLE, LAST] = [without(/03-14/), without(/03-15/)];

test.each<[string, XmEdits, string, RegExp]>([
  ['backup sold that ends early', { VentContRespEner: LAST }, '15', /VentContRespEner has less backup sold/],
  ['backup bought with a hole', { ComContRespEner: MIDDLE }, '14', /ComContRespEner has less backup bought/],
  [
    'both sides of backup that end early',
    { ComContRespEner: LAST, VentContRespEner: LAST },
    '15',
    /ComContRespEner does not reach/,
  ],
  ['DDV with a hole', { DDVContratada: MIDDLE }, '14', /DDVContratada does not have the day/],
  [
    "DDV that lacks a plant's day",
    { DDVContratada: without(/T1.*03-14/) },
    '14',
    /plant T1 on 2024-03-14: DDVContratada/,
  ],
  ["no price for a plant's day", { PrecCargConf: without(/H1.*03-14/) }, '14', /plant H1 on 2024-03-14: PrecCargConf/],
  [
    'a price of zero',
    { PrecCargConf: (line) => line.replace('H1,70.5,2024-03-14', 'H1,0,2024-03-14') },
    '14',
    /plant H1 on 2024-03-14: PrecCargConf/,
  ],
  [
    "no obligation for a plant's day",
    { ObligEnerFirme: without(/H1.*03-14/) },
    '14',
    /plant H1 on 2024-03-14: ObligEnerFirme/,
  ],
  [
    "neither for a plant's last day",
    { ObligEnerFirme: without(/T2.*03-15/), PrecCargConf: without(/T2.*03-15/) },
    '15',
    /plant T2 on 2024-03-15/,
  ],
  ['no prices yet', { PrecCargConf: LAST }, '15', /XM had not yet published/],
  ['a spot price whose last hours are empty', { PrecBolsNaci: lastHoursEmpty }, '15', /spot_prices.*2024-03-15/],
  [
    'a spot price of zeros',
    { PrecBolsNaci: (line) => (line.endsWith('15') ? line.replaceAll('300', '0') : line) },
    '15',
    /spot_prices.*2024-03-15/,
  ],
  ['availability whose last hours are empty', { DispoCome: lastHoursEmpty }, '15', /availability.*H1 on 2024-03-15/],
  ['a scarcity price that ends early', { PrecEscaPon: LAST }, '15', /scarcity_prices.*2024-03-15/],
])('with %s, that day is refused and the first is not', async (_, edits, day, message) => {
  const files = xmDownload(edits);
  const findings = await findingsOfRefusal(calculate(`2024-03-${day}`, files));
  expect(findings.map((finding) => finding.message).join('\n')).toMatch(message);
  expect((await calculate('2024-03-13', files)).plantDays).toEqual(
    (await calculate('2024-03-13', xmDownload())).plantDays,
  );
});

test.each<[string, XmEdits]>([
  ['prices', { PrecCargConf: only(/T1/) }],
  ['prices and obligations', { PrecCargConf: only(/T1/), ObligEnerFirme: only(/T1/) }],
  ['DDV', { DDVContratada: only(/T1/) }],
])('%s that were filtered to one plant leave the others missing', async (_, edits) => {
  const findings = await findingsOfRefusal(calculate('2024-03-13', xmDownload(edits)));
  expect(findings.map(({ evidence }) => evidence.plant)).toEqual(['H1', 'T2']);
});

test('a day with no backup between days that have some is zero', async () => {
  const inputs = await inputsOf(xmDownload({ ComContRespEner: MIDDLE, VentContRespEner: MIDDLE }));
  expect(inputs.get('daily_cover', 'T1', '2024-03-14')?.cells).toMatchObject({
    backup_bought_kwh: '0',
    ddv_contracted_kwh: '200',
  });
});

test('a whole download mends the gaps of an earlier one', async () => {
  const spoilt = xmDownload({ VentContRespEner: LAST, PrecCargConf: without(/H1.*03-15/) });
  expect(await calculate('2024-03-15', spoilt, xmDownload())).toEqual(await calculate('2024-03-15', xmDownload()));
});

test('a plant that generation leaves out is idle only where the others, with imports, meet the demand', async () => {
  const generated = async (files: Files) =>
    (await inputsOf(files))
      .all('generation')
      .filter(({ period }) => period === '2024-03-13')
      .map(({ subject }) => subject);
  expect(await generated(xmDownload())).toEqual(['H1', 'N1', 'T1', 'T2']);
  const short = xmDownload({ Gene: without(/T1/) });
  expect(await generated(short)).toEqual(['H1', 'N1']);
  expect(
    await generated({ ...short, 'ImpoEner.csv': [XM_HOURLY, `Sistema,Sistema,${hours(100)},2024-03-13`] }),
  ).toEqual(['H1', 'N1', 'T1', 'T2']);
  expect(await generated(xmDownload({ DemaCome: () => undefined }))).toEqual(['H1', 'N1', 'T1']);
});

test.each<[string, XmEdits]>([
  ['exports that end early', { ExpoEner: LAST }],
  ['empty hours', { DemaCome: lastHoursEmpty }],
])('demand with %s is left missing, with a warning', async (_, edits) => {
  const { inputs, said } = await readFiles(xmDownload(edits));
  expect(inputs.all('demand').map(({ period }) => period)).toEqual(['2024-03-13', '2024-03-14']);
  expect(said('xm-series-incomplete')).toEqual([expect.stringContaining('2024-03-15')]);
});

test('demand that was downloaded apart, with no exports, is kept with a warning', async () => {
  const { inputs, said } = await readFiles({
    ...xmDownload(),
    '2023/DemaCome.csv': [XM_HOURLY, `Sistema,Sistema,${hours(800)},2023-01-01`],
  });
  expect(inputs.get('demand', '', '2023-01-01', 'domestic')?.hours).toBe(hours(800));
  expect(said('xm-series-absent')).toEqual([expect.stringMatching(/2023-01-01.*exports are still in/)]);
});
