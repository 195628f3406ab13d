import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { importEach, importFiles } from '../../src/app/inputs/import-files.js';
import { statementFor } from '../../src/app/runs/statement.js';
import { adjustPeriod, settlePeriod } from '../../src/app/settlement/settle-period.js';
import type { RunResult } from '../../src/core/settlement/result.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { daysFrom } from '../../src/core/values/calendar/dates.js';
import { decimal, least, sum } from '../../src/core/values/decimal.js';
import { warning } from '../../src/core/values/findings.js';
import type { Language } from '../../src/messages/speaker.js';
import { statementPage } from '../../src/reports/statement/as-page.js';
import { wordingIn } from '../../src/reports/statement/language.js';
import { statementOf } from '../../src/reports/statement/statement.js';
import { reasonsOf } from '../../src/reports/statement/tables.js';
import { departures } from '../support/expected.js';
import { foldersOf, folderWith, readJson } from '../support/files.js';
import { Market, sessionOn } from '../support/market.js';

const expected = readJson('test/scenarios/changing-month/expected.json') as Required<RunResult>;
const market = await Market.open();
const session = sessionOn(market);
let invoice: StoredRun;

beforeAll(async () => {
  await market.startWorker();
  await importEach(session, { input: foldersOf('changing-month'), by: 'ana' });
  invoice = await settlePeriod(session, { period: '2024-03', version: 'TXF', revision: 2 });
  const changes = {
    'ddv_penalties.csv': ['contract,from', 'DDV2,2024-03-20'],
    'exchange_rates.csv': ['date,cop_per_usd', '2024-03-31,4000'],
  };
  await importFiles(session, [folderWith(changes)], { by: 'ana', reason: 'acta 17' });
  await adjustPeriod(session, '2024-03', {});
});
afterAll(() => market.close());

const statement = (version: string, agent: string) =>
  statementFor(session, { period: '2024-03', version }, { agent, withPlots: true });
const why = async (version: string, agent: string, language: Language) =>
  reasonsOf(await statement(version, agent), wordingIn(language)).join('\n');

test('the month with a sale and late paperwork settles as calculated apart', () => {
  expect(departures({ ...expected, version: 'TXF' }, invoice)).toEqual([]);
});

test.each([
  ['GASN', '2024-03-01', '2024-03-17'],
  ['NUEV', '2024-03-18', '2024-03-31'],
])('%s has TER1 from %s to %s, with its own line and balance', async (agent, first, last) => {
  const { run, balances } = await statement('TXF', agent);
  const lines = expected.plants.filter((row) => row.agent === agent);
  const amounts = [
    ...lines.map(({ f }) => f),
    ...expected.deviations.filter(({ party }) => party === agent).map(({ amount }) => amount),
  ];
  expect(departures(lines, run.plants)).toEqual([]);
  expect(balances).toMatchObject([{ party: agent, net: sum(amounts.map(decimal)).toFixed(2) }]);
  const ofPlant = ({ plant }: { plant: string }) => plant === 'TER1';
  expect(run.plantDays.filter(ofPlant).map(({ date }) => date)).toEqual(daysFrom(first, last));
  expect(run.ddvFrontiers.filter(ofPlant).filter(({ date }) => date < first || date > last)).toEqual([]);
});

test("a late registration and a cancellation are in the statement of those days' agent, in its language", async () => {
  expect(await why('TXF', 'GASN', 'es')).toMatch(
    /respaldo RES1 se registró el jueves 14 de marzo de 2024 a las 21:30.*domingo 3 de marzo de 2024 al jueves 14/,
  );
  expect(await why('TXF', 'GASN', 'es')).toContain('DDV4 fue cancelado el viernes 15 de marzo de 2024');
  expect(await why('TXF', 'CARB', 'en')).toContain('DDV2 was registered on 2024-03-12');
  expect(await why('TXF', 'NUEV', 'en')).not.toMatch(/RES1|DDV4|DDV2/);
});

test("a penalty and an adjustment's causes are told to their agent, and to the others with no name", async () => {
  expect(await why('TX3', 'CARB', 'es')).toMatch(
    /penalización del contrato DDV: DDV2\. Lote 3\. Mueve[^]*TER3 no recibe remuneración/,
  );
  const page = statementPage(await statement('TX3', 'SOLA'), wordingIn('es'));
  expect(page).toMatch(
    /Por qué.*la TRM \(domingo 31 de marzo de 2024\).*penalización del contrato DDV, de otros agentes/,
  );
  expect(page).not.toMatch(/DDV2|TER3|acta 17|por ana/);
});

test("a retailer has each frontier's verified energy, which its contract's cap then limits", async () => {
  const { run } = await statement('TXF', 'COM1');
  const ofDay = (rows: { plant: string; date: string; ddvv: string }[]) =>
    sum(rows.filter(({ plant, date }) => plant === 'TER3' && date === '2024-03-15').map(({ ddvv }) => decimal(ddvv)));
  expect(run.plants).toEqual([]);
  expect(least(ofDay(run.ddvFrontiers), decimal(84_000)).toFixed(6)).toBe(ofDay(expected.plantDays).toFixed(6));
  expect(statementPage(await statement('TXF', 'COM1'), wordingIn('en'))).toMatch(
    /Verified DDV by frontier[^]*<td>DDV2F1<\/td><td>DDV2<\/td>/,
  );
});

test.each(['stale-rate', 'no-scarcity-price', 'own-scarcity-prices'])('every agent is told of %s', (code) => {
  const nothingIsIts = () => false;
  const audience = {
    agent: 'GASN',
    frontiers: new Set<string>(),
    ownsPlant: nothingIsIts,
    isPartyTo: nothingIsIts,
    isAbout: nothingIsIts,
  };
  const findings = [code, 'ddv-registered-late'].map((each) => ({ ...warning('refused'), code: each }));
  expect(statementOf({ ...invoice, findings }, audience).run.findings).toEqual([findings[0]]);
});
