import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { audienceOf } from '../../../../src/core/audit/audience.js';
import { identityOf, isGrave } from '../../../../src/core/audit/suspicions/grave.js';
import { screenedResultOf, suspicionsOfRun } from '../../../../src/core/audit/suspicions/suspicions.js';
import { Inputs } from '../../../../src/core/inputs/inputs.js';
import { type InputRow, madeBy } from '../../../../src/core/inputs/rows.js';
import { resultOf } from '../../../../src/core/settlement/result.js';
import { type RunRequest, settle, type Settlement } from '../../../../src/core/settlement/settle.js';
import type { StoredRun } from '../../../../src/core/settlement/stored-run.js';
import { daysOf, rangeOf } from '../../../../src/core/values/calendar/dates.js';
import { distinct, present } from '../../../../src/core/values/collections.js';
import type { Finding } from '../../../../src/core/values/findings.js';
import { english } from '../../../../src/messages/index.js';
import { statementOf } from '../../../../src/reports/statement/statement.js';
import { inputsOf } from '../../../support/calculate.js';
import { contractFiles, monthFiles, readingsOn } from '../../../support/ddv-files.js';
import { type Files, foldersOf, HOURS, hours, readJson, scenario } from '../../../support/files.js';
import { RANDOM_MONTH, randomMarket } from '../../../support/random-market.js';
import { slipped, withRows } from '../../../support/slips.js';

const DAYS = daysOf('2024-03');
const dry = await inputsOf(scenario('dry-month'));
const series = (key: string, code: string, kwh: (date: number) => number, days = DAYS) => [
  `${key},date,${HOURS}`,
  ...days.map((day) => `${code},${day},${hours(kwh(Number(day.slice(8))))}`),
];
const plant = (code: string, tables: Record<string, (date: number) => number>): Files =>
  Object.fromEntries(Object.entries(tables).map(([table, kwh]) => [`${table}.csv`, series('plant', code, kwh)]));
const owing = (code: string, kwh: number): Files => ({
  'obligations.csv': ['plant,month,auction,energy_kwh,price_usd_per_kwh', `${code},2024-03,S1,${kwh},0.02`],
});
const rate = (day: string, cop: number): Files => ({ 'exchange_rates.csv': ['date,cop_per_usd', `${day},${cop}`] });
const newPlant = (kind: string): Files => ({ 'plants.csv': ['plant,agent,dispatch,technology', `NEW,NUEV,${kind}`] });
const allThree = (kwh: (date: number) => number) => ({ availability: kwh, generation: kwh, ideal_generation: kwh });

const dryWith = async (changes: Files, period = '2024-03') =>
  settle({ period }, new Inputs([...dry, ...(await inputsOf(changes))]));
const graveIn = (settlement: Settlement) => suspicionsOfRun(settlement).filter(isGrave);
const tablesOf = (findings: Finding[]) => distinct(findings.map(({ evidence }) => String(evidence.table)));

test.each(readdirSync('test/scenarios'))('the scenario %s raises no suspicion', async (name) => {
  const inputs = await inputsOf(...foldersOf(name));
  const { period, rules, revision } = readJson(`test/scenarios/${name}/expected.json`) as RunRequest;
  expect(suspicionsOfRun(settle({ period, rules, revision }, inputs))).toEqual([]);
});

test('nor do the markets that other tests invoice', async () => {
  const small = {
    ...contractFiles({ contract: 'C', from: '2024-03-01', to: '2024-03-30' }),
    ...monthFiles('2024-03', 31),
    ...readingsOn('2024-03-20', { C: 0 }, 0),
    'ddv_activations.csv': series('contract', 'C', () => 40, ['2024-03-20']),
  };
  expect(suspicionsOfRun(settle({ period: '2024-03' }, await inputsOf(small)))).toEqual([]);
  expect(suspicionsOfRun(settle({ period: RANDOM_MONTH }, await inputsOf(randomMarket(1))))).toEqual([]);
});

const wakes = (idle: number) => (date: number) => (date < 27 ? idle : 90_000);

test.each<[string, Files]>([
  ['a thermal plant wakes after idle weeks', plant('TER4', { generation: wakes(0), ideal_generation: wakes(0) })],
  ['its meter ticked while it was idle', plant('TER4', { generation: wakes(90) })],
  ['it was hardly available either', plant('TER4', allThree(wakes(90)))],
  ['and it has a tiny obligation', { ...plant('TER4', allThree(wakes(90))), ...owing('TER4', 10) }],
  [
    'a plant is out of service all month',
    plant(
      'TER4',
      allThree((date) => (date === 9 ? 500 : 0)),
    ),
  ],
  ['a plant has a tiny obligation', owing('HID2', 100)],
  ['a plant has none', owing('HID2', 0)],
  ['a new plant ends its trials', { ...newPlant('central,solar'), ...plant('NEW', allThree(wakes(200))) }],
  [
    'a small plant starts',
    {
      ...newPlant('non-central,cogeneration'),
      ...plant('NEW', { generation: (date) => (date < 27 ? 2 : 9000), ideal_generation: () => 0 }),
    },
  ],
  ['a frontier disconnects all month', { 'readings.csv': series('frontier', 'DDV1F1', () => 2) }],
  [
    'an emergency plant runs for the first time',
    { 'readings.csv': series('frontier', 'DDV2F1', (date) => (date < 25 ? 0.5 : 1750)) },
  ],
  ['a rate that the month does not read is wrong', rate('2024-03-12', 3.91)],
  [
    'a capacity that the run does not read is in MW',
    { 'capacities.csv': ['plant,from,kw', 'TER4,2020-01-01,90', 'MEN2,2020-01-01,7'] },
  ],
  ["a small plant's availability, which it does not read, is in MWh", plant('MEN2', { availability: () => 7 })],
])('nothing is grave when %s', async (_, changes) => {
  expect(graveIn(await dryWith(changes)).map(({ fact }) => english(fact))).toEqual([]);
});

const onOneDay = (kwh: number) => (date: number) => (date === 9 ? kwh * 1000 : kwh);
const small = { ...newPlant('central,hydro'), ...owing('NEW', 300_000) };
const capacity = { 'capacities.csv': ['plant,from,kw', 'NEW,2020-01-01,600'] };

test.each<[string, Files, string[]]>([
  [
    'for a day, against its obligation and other days',
    { ...small, ...plant('NEW', allThree(onOneDay(500))) },
    ['availability', 'generation'],
  ],
  [
    'for a month, against its capacity',
    {
      ...small,
      ...capacity,
      ...plant(
        'NEW',
        allThree(() => 500_000),
      ),
    },
    ['availability', 'generation', 'ideal_generation'],
  ],
  [
    'in its generation, against its availability',
    { ...small, ...plant('NEW', { ...allThree(() => 500_000), availability: () => 600 }) },
    ['generation'],
  ],
  [
    'for a day, with no other table',
    {
      ...newPlant('central,hydro'),
      ...plant('NEW', { availability: () => 0, generation: onOneDay(500), ideal_generation: () => 0 }),
    },
    ['generation'],
  ],
  [
    'for a month, against the system',
    {
      ...newPlant('central,hydro'),
      ...plant(
        'NEW',
        allThree(() => 5_000_000),
      ),
    },
    ['generation', 'ideal_generation'],
  ],
])('a small plant is ×1000 %s', async (_, changes, tables) => {
  expect(tablesOf(graveIn(await dryWith(changes)))).toEqual(expect.arrayContaining(tables));
});

test('a slip that could be a tiny obligation, or a surplus of generation, is a warning', async () => {
  const found = suspicionsOfRun(
    await dryWith({
      ...small,
      ...plant(
        'NEW',
        allThree(() => 2_000_000),
      ),
    }),
  );
  expect(found.map((finding) => [finding.evidence.table, isGrave(finding)])).toEqual([
    ['availability', false],
    ['generation', false],
  ]);
});

test("last month's rate is grave for the day that is priced at it, and an unread one is a warning", async () => {
  const inputs = new Inputs([
    ...[...dry].filter(({ table }) => table !== 'exchange_rates'),
    ...(await inputsOf(rate('2024-02-29', 3.91))),
  ]);
  expect(tablesOf(graveIn(settle({ period: '2024-03-25' }, inputs)))).toEqual(['exchange_rates']);
  expect(tablesOf(suspicionsOfRun(await dryWith(rate('2024-03-12', 3.91))))).toEqual(['exchange_rates']);
  expect(suspicionsOfRun(await dryWith(rate('2024-01-12', 3.91)))).toEqual([]);
});

test('an LBC that a timeline wrote is a warning, and the same one imported is grave', () => {
  const settlement = settle({ period: '2024-03' }, dry);
  const imported = slipped(present(settlement.used.find(({ table }) => table === 'baselines')), 1000, 'kwh');
  const verdicts = (row: InputRow) => suspicionsOfRun(withRows(settlement, [row])).map(isGrave);
  expect([verdicts(imported), verdicts({ ...imported, origin: madeBy('a timeline') })]).toEqual([[true], [false]]);
});

test('an identity is that of the rows and their values, and a finding counts the rows that it does not name', async () => {
  const wrongOn = (days: string[], kwh = 9e7) => ({ 'generation.csv': series('plant', 'TER4', () => kwh, days) });
  const identities = async (changes: Files) => graveIn(await dryWith(changes)).map(identityOf);
  const first = await identities(wrongOn(DAYS.slice(0, 13)));
  // From another file, in another order, and beside a correction of something else.
  expect(await identities({ ...wrongOn(DAYS.slice(0, 13).reverse()), ...rate('2024-03-31', 4000) })).toEqual(first);
  const others = [
    ...(await identities(wrongOn(DAYS.slice(0, 14)))),
    ...(await identities(wrongOn(DAYS.slice(0, 13), 8e7))),
  ];
  expect(new Set([...first, ...others]).size).toBe(3);

  const [finding] = graveIn(await dryWith(wrongOn(DAYS.slice(0, 13))));
  expect(english(present(finding).fact)).toMatch(
    /^Grave: .*generation.csv, row 2 \(plant TER4, date 2024-03-01\): h1 is 90000000 kWh, far above .* Also 12 more rows \(3, 4, 5, 6, 7, 8, 9, 10, 11, 12, …\)\.$/,
  );
});

test("suspicions leave the run's rows and digits alone, and reach no agent", async () => {
  const settlement = await dryWith({
    ...plant('TER4', { generation: onOneDay(90_000) }),
    ...rate('2024-03-31', 3.91),
    'readings.csv': series('frontier', 'DDV1F1', onOneDay(6000)),
  });
  const before = resultOf(settlement);
  const result = screenedResultOf(settlement);
  expect(resultOf(settlement)).toEqual(before);
  expect({ ...result, findings: result.findings.filter(({ code }) => code !== 'suspicious-unit') }).toEqual(before);
  expect(result.findings.slice(0, 2).map(isGrave)).toEqual([true, true]);

  const run = { ...result, run: 1, batch: 1 } as StoredRun;
  for (const agent of ['RIOS', 'GASN', 'COM1']) {
    const { findings } = statementOf(run, audienceOf(agent, settlement.inputs, rangeOf('2024-03'))).run;
    expect(JSON.stringify(findings)).not.toMatch(/suspicious-unit|\.csv/);
  }
});
