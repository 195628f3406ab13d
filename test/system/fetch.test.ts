import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { FetchReport } from '../../src/app/fetch/fetch-periods.js';
import { daysFrom } from '../../src/core/values/calendar/dates.js';
import type { InWords } from '../../src/messages/speaker.js';
import { calculate, findingsOfRefusal, inputsOf } from '../support/calculate.js';
import { type Env, firme, firmeJson } from '../support/command.js';
import { hours, scratchFolder } from '../support/files.js';
import { listenOnLoopback } from '../support/loopback.js';
import { after, lines } from '../support/meter-files.js';
import { MockPublishers, oneByOne } from '../support/publishers.js';
import { XM_DAYS, xmDownload } from '../support/xm-download.js';

const DAY = '2024-03-14';
const tablesOf = (files: Record<string, string[]>) =>
  Object.fromEntries(Object.entries(files).map(([name, lines]) => [name.replace('.csv', ''), lines.join('\n')]));
const RATES = daysFrom('2024-02-01', '2024-04-30').map((day) => ({
  valor: day === '2024-02-29' || day === '2024-03-31' ? '4400' : '4000',
  unidad: 'COP',
  vigenciadesde: `${day}T00:00:00.000`,
  vigenciahasta: `${day}T00:00:00.000`,
}));
const OFFERS = lines(24, (hour) => ({
  CodigoVariable: 'MPO_Nal',
  FechaHora: `${after(1440 + hour * 60)}:00`,
  Version: 'TX2',
  Valor: 280,
}));

let mocks: MockPublishers;
let output: string;
beforeEach(async () => {
  mocks = await new MockPublishers({ xm: tablesOf(xmDownload()), simem: { '03ba47': OFFERS }, rates: RATES }).start();
  output = join(scratchFolder(), 'fetched');
});
afterEach(() => mocks.stop());

const run = (args: string[], env: Env = {}) => firme(['fetch', ...args, '--output', output], { ...mocks.env, ...env });
const fetched = (...args: string[]) =>
  firmeJson<InWords<FetchReport>>(['fetch', ...args, '--output', output], mocks.env);
const askedFor = (what: string) =>
  mocks.asked.filter((asked) => asked.what === what).map(({ from, to }) => `${from} ${to}`);
// (100 × 24 + 500 + 200) × 70.5, moved from a TRM of 4,000 to one of 4,400.
const expectSettled = async (day = DAY) =>
  expect((await calculate(day, output)).plantDays.find(({ plant }) => plant === 'T1')?.rrid).toBe('240405.00000000');

test('a day is fetched through mishaps and pages, saved as it came, and settles', async () => {
  mocks.mishap = oneByOne({
    Gene: [{ status: 500 }, { body: '<html>Busy</html>' }, { body: '' }],
    TRM: [{ status: 429, headers: { 'retry-after': '1' } }],
  });
  const { status, stdout, stderr } = await run([DAY], { FIRME_TRM_TOKEN: 'a-token' });
  expect([status, stdout]).toEqual([0, expect.stringContaining(`firme import ${output}`)]);
  expect(stderr).toMatch(/\[\d+\/\d+\] XM's API: Gene_Recurso for 2024-03-14\n.*answered 500.\n.*not JSON/);
  await expectSettled();
  expect((await inputsOf(output)).get('marginal_prices', '', DAY, 'domestic')?.hours).toBe(hours(280));
  const files = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
  expect(files.filter((name) => !mocks.sent.has(readFileSync(join(output, name), 'utf8')))).toEqual([]);
  expect(askedFor('TRM').at(-1)).toBe('2024-03-01 2024-03-19');
  expect(askedFor('DemaCome')).toEqual(['2024-02-01 2024-02-15', '2024-02-16 2024-02-29', `${DAY} ${DAY}`]);
  expect(mocks.asked.filter(({ token }) => token).map(({ what, offset }) => `${what} ${offset}`)).toEqual(
    [0, 0, 0, 7, 14].map((offset) => `TRM ${offset}`),
  );
});

test('a fetch that failed says what it lacks, and the next asks only for that', async () => {
  mocks.mishap = ({ what }) => (what === 'DispoCome' ? { status: 500 } : undefined);
  const failed = await run([DAY]);
  expect([failed.status, failed.stderr]).toEqual([
    1,
    expect.stringMatching(/did not give DispoCome_Recurso for 2024-03-14: it answered 500/),
  ]);
  expect(askedFor('DispoCome')).toHaveLength(5);

  writeFileSync(join(output, 'xm', `Gene_Recurso_${DAY}_${DAY}.json`), '{"Metric": {"Id": "Ge');
  // As if it had been saved two days later, when it was preliminary.
  utimesSync(join(output, 'xm', `DemaCome_Sistema_${DAY}_${DAY}.json`), 0, new Date('2024-03-16T12:00Z'));
  mocks.mishap = () => undefined;
  mocks.asked.length = 0;
  await fetched(DAY);
  expect(['DispoCome', 'Gene', 'GeneIdea', 'TRM', 'ListadoRecursos'].map((what) => askedFor(what).length)).toEqual([
    1, 1, 0, 0, 0,
  ]);
  expect(askedFor('DemaCome')).toContain(`${DAY} ${DAY}`);
  await expectSettled();
});

test('a day that is not yet published is named, and all its series are asked for again', async () => {
  const early = xmDownload({
    PrecCargConf: (line) => (line.endsWith('15') ? undefined : line),
    ObligEnerFirme: (line) => line.replace(/\d+,2024-03-15/, '0,2024-03-15'),
    DemaCome: (line) => (line.endsWith('15') ? line.replaceAll('900', '200') : line),
  });
  mocks.holdings.xm = tablesOf(early);
  const { unpublished, findings } = await fetched(DAY, '--to', '2024-03-15');
  expect(unpublished.filter(({ dates }) => dates.join() === '2024-03-15').map(({ series }) => series)).toEqual([
    'ObligEnerFirme_Recurso',
    'MPO_03ba47',
    'PrecCargConf_Recurso',
  ]);
  expect(findings.map(({ message }) => message)).toContain(
    "XM's API has not published ObligEnerFirme_Recurso, PrecCargConf_Recurso for 2024-03-15.",
  );
  expect(await findingsOfRefusal(calculate('2024-03-15', output))).toMatchObject([
    { code: 'obligations-not-published' },
  ]);

  mocks.holdings.xm = tablesOf(xmDownload());
  await fetched('2024-03-15');
  await expectSettled('2024-03-15');
  expect((await inputsOf(output)).get('demand', '', '2024-03-15', 'domestic')?.hours).toMatch(/^850,900/);
});

test('a month is split, replaces the days that the folder had, and loses nothing to an empty reply', async () => {
  await fetched(DAY);
  mocks.asked.length = 0;
  mocks.holdings.xm = {
    ...tablesOf(xmDownload({ PrecBolsNaci: (line) => line.replaceAll('300', '310') })),
    DispoCome: '',
  };
  await fetched('2024-03');
  expect(askedFor('Gene')).toEqual(['2024-03-01 2024-03-15', '2024-03-16 2024-03-31']);
  expect((await inputsOf(output)).all('spot_prices').map((row) => row.hours)).toEqual(XM_DAYS.map(() => hours(310)));
  await expectSettled();
});

test("a service that keeps failing is left alone, and the others' replies are saved", async () => {
  mocks.mishap = ({ what }) =>
    /^[0-9a-f]{6}$/i.test(what) ? { status: 503 } : what === 'CERE' ? { status: 404 } : undefined;
  const { status, stderr } = await run([DAY]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('SIMEM keeps failing')]);
  expect([mocks.asked.filter(({ what }) => /^[0-9a-f]{6}$/i.test(what)).length, askedFor('CERE').length]).toEqual([
    10, 1,
  ]);
  await expectSettled();
});

test("--refresh asks again, here at SIMEM's newer address and for its sets by plant too", async () => {
  await fetched(DAY);
  const { status } = await run([DAY, '--refresh', '--simem-plants'], {
    FIRME_SIMEM_URL: `${mocks.env.FIRME_SIMEM_URL ?? ''}/backend-files/api/datos-publicos`,
  });
  expect([status, askedFor('Gene').length, askedFor('055A4D')]).toEqual([0, 2, [`${DAY} ${DAY}`]]);
  expect((await inputsOf(output)).all('marginal_prices')).toHaveLength(1);
});

test('a remote service is reached through the proxy, and one on loopback is not', async () => {
  const tunnels = new Set<string | undefined>();
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.add(url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  const address = `http://${await listenOnLoopback(proxy)}`;
  const { stderr } = await run([DAY], {
    http_proxy: address,
    https_proxy: address,
    no_proxy: '',
    NO_PROXY: '',
    FIRME_TRM_URL: 'https://rates.invalid',
  });
  proxy.close();
  expect([[...tunnels], stderr]).toEqual([
    ['rates.invalid:443'],
    expect.stringContaining('rates.invalid gave no answer'),
  ]);
  expect(askedFor('Gene')).toHaveLength(1);
});

test("a file that was saved before its month's TXF is asked for again, and a later one is kept", async () => {
  await fetched(DAY);
  const askedAfterSavingOn = async (day: string) => {
    utimesSync(join(output, 'xm', `Gene_Recurso_${DAY}_${DAY}.json`), 0, new Date(`${day}T17:00Z`));
    mocks.asked.length = 0;
    await fetched(DAY);
    return askedFor('Gene').length;
  };
  expect([await askedAfterSavingOn('2024-04-06'), await askedAfterSavingOn('2024-04-16')]).toEqual([1, 0]);
});

test("a data set that is gone is named, with the service's reason and its cost, and fails only if a run needs it", async () => {
  const gone = { status: 400, body: '{"message": "El conjunto de datos no existe"}' };
  mocks.mishap = ({ what }) => (['EC6945', 'GeneIdea'].includes(what) ? gone : undefined);
  const said = (await fetched(DAY)).findings.map(({ message }) => message);
  expect(said).toContain(
    `SIMEM does not give PB_EC6945 for ${DAY}: it answered 400, "El conjunto de datos no existe". Nothing is lost: PrecBolsNaci_Sistema has the same.`,
  );
  expect(said).toContainEqual(expect.stringMatching(/GeneIdea_Recurso.*A scarcity day among them will not settle/));
  await expectSettled();

  mocks.holdings.xm.PrecEscaAct = '';
  output = join(scratchFolder(), 'fetched');
  expect(await run([DAY])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      `does not give PrecEscaAct_Sistema for ${DAY}: its reply is empty. No run of those days`,
    ),
  });
});

test('a settled day keeps its demand though no day has exports', async () => {
  mocks.holdings.xm.ExpoEner = '';
  await fetched(DAY);
  expect((await inputsOf(output)).get('demand', '', DAY, 'domestic')?.hours).toBe(hours(900));
});
