import { setTimeout as sleep } from 'node:timers/promises';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { eventually } from '../../test/support/command.js';
import { contractFiles, monthFiles, readingsOn } from '../../test/support/ddv-files.js';
import { folderWith, HOURS, hours } from '../../test/support/files.js';
import type { Market } from '../../test/support/market.js';
import { seedAwaitingDeclaration } from '../../test/support/seeded-contracts.js';
import { ContractHandle, TimelineHandle } from '../../test/support/timelines.js';

/** Relative, since the files' names are stored. */
export const SCRATCH = '.firme-release';

function keyPaths(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [path];
  // An explanation nests without end, and its depth is no promise.
  return Object.entries(value).flatMap(([key, item]) =>
    keyPaths(item, `${path}.${key}`.replace('.inputs[].inputs', '.inputs')),
  );
}

function writeInputs() {
  const curves = [`day_type,${HOURS}`, ...CURVE_DAY_TYPES.map((type) => `${type},${hours(20)}`)];
  const market = {
    ...monthFiles('2024-03', 31),
    ...contractFiles({ contract: 'OLD', from: '2024-03-01', to: '2024-03-30' }),
    ...readingsOn('2024-03-20', { OLD: 450, USER: 900 }),
    'ddv_activations.csv': [`contract,date,${HOURS}`, `OLD,2024-03-20,${hours(40)}`, `OLD,2024-03-21,${hours(40)}`],
    'daily_obligations.csv': [
      'plant,date,energy_kwh,price_cop_per_kwh',
      'TER,2024-03-20,10000,100',
      'HID,2024-03-20,10000,100',
    ],
    'frontiers.csv': ['frontier,kind,representative', 'USER,consumption,COM', 'LEAVER,consumption,COM'],
    'published_figures.csv': ['figure,date,value', 'cere,2024-03-01,80'],
    'generation.csv': (monthFiles('2024-03', 31)['generation.csv'] as string[]).map((line) =>
      line.startsWith('TER,2024-03-15') ? `TER,2024-03-15,${hours((hour) => (hour <= 4 ? 100 : 0))}` : line,
    ),
    'ddv_penalties.csv': ['contract,from', 'OLD,2024-03-10'],
  };
  const day = '2024-03-20';
  const scarcity = {
    'scarcity_prices.csv': ['date,activation_price', `${day},250`],
    'ideal_generation.csv': [`plant,date,${HOURS}`, `TER,${day},${hours(100)}`, `HID,${day},${hours(900)}`],
    'marginal_prices.csv': [`date,${HOURS}`, `${day},${hours(290)}`],
    'offers.csv': ['plant,date,offer_price,reconciliation_price', `TER,${day},290,300`],
    'start_ups.csv': ['plant,date,start,price_cop', `TER,${day},1,240000`],
  };
  const today = dayAt(Date.now());
  const future = contractFiles(
    { contract: 'NEW', from: addDays(today, 20), to: addDays(today, 40), frontierRegisteredOn: addDays(today, 15) },
    { contract: 'SELF', from: addDays(today, 20), to: addDays(today, 21), method: 'emergency-plant' },
  );
  return {
    today,
    market: folderWith(market, `${SCRATCH}/market`),
    scarcity: folderWith(scarcity, `${SCRATCH}/scarcity`),
    april: folderWith(monthFiles('2024-04', 10), `${SCRATCH}/april`),
    future: folderWith(future, `${SCRATCH}/contracts`),
    curve: `${folderWith({ 'curve.csv': curves }, SCRATCH)}/curve.csv`,
  };
}

/** Takes a market through every kind of workflow and command. Returns the JSON keys that each command printed. */
export async function exercise(market: Market): Promise<string[]> {
  const keys = new Set<string>();
  const run = async (command: string, ...args: string[]) => {
    for (const key of keyPaths(await market.json(...command.split(' '), ...args), `${command}: `)) keys.add(key);
  };
  const files = writeInputs();
  await run('import', files.market);
  await run('import', files.scarcity);
  await run('imports', '2');
  await run('check', '2024-03');
  await run('calculate', '2024-03', '--input', files.market, '--input', files.scarcity);
  await run('settle', '2024-03-20');
  await run('settle', '2024-03', '--version', 'TXF');
  await run('ddv register', files.future);
  await run('ddv generation-test', 'TER', '2024-03-15');
  await eventually(async () => (await market.count('publications')) === 3);

  for (const [code, terms] of [
    ['OLD', { from: '2024-03-01', to: '2024-03-30', kind: 'retest' }],
    ['AWAITING', {}],
  ] as const) {
    await seedAwaitingDeclaration(market.database, code, Date.now() + (code === 'OLD' ? 1000 : 3_600_000), terms);
    await new ContractHandle(market, code).start();
  }
  await run('ddv declare', 'AWAITING', 'passed', '--by', 'operator');
  await eventually(async () => (await market.count('publications')) === 4);
  await run('ddv self-generator', 'SELF');
  await run('ddv publish');
  await run('curves update', 'USER', '--from', files.today, '--input', files.curve);
  await run('curves apply', 'USER');
  await run('schedule backfill', 'TX2', 'curves', 'other-readings', '--from', '2024-03-21', '--to', '2024-03-21');
  await run('schedule backfill', 'curves', '--from', '2024-03', '--to', '2024-03');
  await eventually(
    async () => (await market.count('waiting_runs')) === 1 && (await market.count('reading_closes')) === 1,
  );
  await run('schedule backfill', 'TX1', '--from', '2024-04-02', '--to', '2024-04-02');
  await eventually(async () => (await market.count('waiting_runs')) === 2);
  await run('import', files.april);
  await eventually(async () => (await market.count('waiting_runs')) === 1);
  await run('ddv update-baseline', 'OLD', '--kwh', '1,2,3,4,5,6,7');
  await run('curves change-representative', 'LEAVER', 'NEW', '--from', files.today, '--input', files.curve);
  await new TimelineHandle(market, 'ddvBarCheck', '2024-04-06').start();
  await run('curves refresh', '--through', '2024-03');
  await run('readings close', '2024-03-27');

  const readers = [
    ...[
      'imports',
      'runs',
      'show 2024-03',
      'adjust 2024-03',
      'diff 2024-03/TXF 2024-03/TX4',
      'explain 2024-03/TXF --of TER',
      'verify',
      'reconcile 2024-03',
      'export 2024-03 --agent GEN',
      'inputs readings',
    ],
    ...[
      'deadlines',
      'notices',
      'doctor',
      'schedule list',
      'ddv list',
      'ddv status OLD',
      'ddv audit-draw OLD',
      'ddv results',
    ],
    ...[
      'curves calculate USER --through 2024-03',
      'curves show USER --date 2024-04-24',
      'readings show USER 2024-04-24',
      'readings report 2024-03-27',
    ],
  ];
  for (const line of readers) {
    const [, command = '', rest = ''] = /^((?:ddv |curves |readings |schedule )?\S+) ?(.*)$/.exec(line) ?? [];
    await run(command, ...rest.split(' ').filter(Boolean));
  }
  await sleep(1000);
  return [...keys].sort();
}
