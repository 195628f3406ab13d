import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { addDays, daysFrom, daysOf } from '../../src/core/values/calendar/dates.js';
import { HOURS, hours } from '../../test/support/files.js';
import { seededRandom } from '../../test/support/random.js';

export const MONTH = '2024-03';
const DAYS = daysOf(MONTH);
const SCARCITY_DAYS = DAYS.filter((_, index) => index % 3 === 0);
const METHODS = ['baseline', 'emergency-plant', 'independent-meter'];

function writeCsv(
  path: string,
  header: string,
  keys: string[],
  linesOf: (key: string, index: number) => string[],
): void {
  const file = openSync(path, 'w');
  writeSync(file, `${header}\n`);
  keys.forEach((key, index) =>
    writeSync(
      file,
      linesOf(key, index)
        .map((line) => `${line}\n`)
        .join(''),
    ),
  );
  closeSync(file);
}

export const codes = (prefix: string, count: number): string[] =>
  Array.from({ length: Math.round(count) }, (_, index) => `${prefix}${String(index).padStart(5, '0')}`);

/**
 * At scale 1: 700 plants, 2,000 DDV frontiers with 105 days of history, and 50,000 frontiers' readings. Every third day
 * is a scarcity day, on which every DDV contract is activated.
 */
export function writeNationalMonth(
  folder: string,
  scale: number,
  { users: userCount = 50_000 * scale } = {},
): Record<'market' | 'readings' | 'corrections', string> {
  const random = seededRandom(2024);
  const upTo = (most: number) => (Math.floor(random() * most * 100) / 100).toFixed(2);
  const day = (least: number, spread: number) =>
    hours(() => (least + Math.floor(random() * spread * 100) / 100).toFixed(2));
  const [plants, ddv, users] = [codes('PL', 700 * scale), codes('DDV', 2000 * scale), codes('Frt', userCount)];
  const contracts = codes('CT', ddv.length / 4);
  const obliged = plants.slice(0, Math.ceil(plants.length / 7));
  const [market, readings, corrections] = [
    join(folder, 'market'),
    join(folder, 'readings'),
    join(folder, 'corrections'),
  ];
  for (const path of [market, readings, corrections]) mkdirSync(path, { recursive: true });
  const table = (name: string, header: string, keys: string[], linesOf: (key: string, index: number) => string[]) =>
    writeCsv(join(market, `${name}.csv`), header, keys, linesOf);
  const methodOf = (index: number) => METHODS[index % METHODS.length] ?? '';
  const plantAt = (index: number) => obliged[index % obliged.length] ?? '';

  table('plants', 'plant,agent,dispatch,technology', plants, (plant, index) => [
    `${plant},AG${index % 60},central,hydro`,
  ]);
  table('obligations', 'plant,month,auction,energy_kwh,price_usd_per_kwh', plants, (plant) => [
    `${plant},${MONTH},S1,${upTo(2e7)},0.0185`,
  ]);
  table('exchange_rates', 'date,cop_per_usd', DAYS, (date) => [`${date},3900.12`]);
  table('demand', `date,${HOURS}`, DAYS, (date) => [`${date},${day(8e6 * scale, 2e6 * scale)}`]);
  table('spot_prices', `date,${HOURS}`, DAYS, (date) => [
    `${date},${day(300, SCARCITY_DAYS.includes(date) ? 1500 : 500)}`,
  ]);
  table('scarcity_prices', 'date,activation_price', DAYS, (date) => [`${date},1000`]);
  for (const name of ['availability', 'generation', 'ideal_generation'])
    table(name, `plant,date,${HOURS}`, plants, (plant) => DAYS.map((date) => `${plant},${date},${day(0, 26_000)}`));
  table('backup_contracts', 'contract,seller,buyer,registered_at,from,to,kwh_per_day', obliged, (plant, index) => [
    `R${plant},${plants.at(-1 - index) ?? ''},${plant},2024-02-01,${MONTH}-01,${MONTH}-31,${upTo(9e4)}`,
  ]);
  table('ddv_contracts', 'contract,plant,retailer,registered_on,from,to,kwh_per_day', contracts, (contract, index) => [
    `${contract},${plantAt(index)},COM,2024-02-20,${MONTH}-01,${MONTH}-30,9000`,
  ]);
  table('ddv_activations', `contract,date,${HOURS}`, contracts, (contract) =>
    SCARCITY_DAYS.slice(0, -1).map((date) => `${contract},${date},${hours(300)}`),
  );
  table('ddv_contract_frontiers', 'contract,frontier,test_first_hour,test_target_kwh', ddv, (frontier, index) => [
    `${contracts[index >> 2] ?? ''},${frontier},9,80`,
  ]);
  table('ddv_frontiers', 'frontier,method,commercial_frontier', ddv, (frontier, index) => [
    `${frontier},${methodOf(index)},${frontier}${methodOf(index) === 'baseline' ? '' : 'C'}`,
  ]);
  table('baselines', 'frontier,from,day_type,kwh', ddv, (frontier) =>
    [1, 2, 3, 4, 5, 6, 7].map((type) => `${frontier},2024-02-20,${type},14400`),
  );
  const history = daysFrom(addDays(`${MONTH}-01`, -105), `${MONTH}-31`);
  table('readings', `frontier,date,${HOURS}`, ddv, (frontier, index) =>
    history.flatMap((date) => {
      const consumed = day(SCARCITY_DAYS.includes(date) ? 350 : 500, 200);
      return methodOf(index) === 'baseline'
        ? [`${frontier},${date},${consumed}`]
        : [`${frontier},${date},${day(60, 40)}`, `${frontier}C,${date},${consumed}`];
    }),
  );
  table('frontiers', 'frontier,kind,representative', users, (frontier, index) => [
    `${frontier},consumption,COM${index % 90}`,
  ]);
  writeCsv(join(readings, 'readings.csv'), `frontier,date,${HOURS}`, users, (frontier) =>
    DAYS.map((date) => `${frontier},${date},${day(0, 9000)}`),
  );
  // Every plant's and every meter's figures of one scarcity day.
  const corrected = (name: string, key: string, codes: string[], spread: number) =>
    writeCsv(join(corrections, `${name}.csv`), `${key},date,${HOURS}`, codes, (code) => [
      `${code},${MONTH}-16,${day(0, spread)}`,
    ]);
  for (const name of ['availability', 'generation', 'ideal_generation']) corrected(name, 'plant', plants, 26_000);
  corrected('readings', 'frontier', [...ddv, ...users], 500);
  return { market, readings, corrections };
}
