import { join } from 'node:path';
import { addDays, type Day, lastDayOf } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { firme, startService } from '../../test/support/command.js';
import { folderWith, HOURS, hours, scratchFolder } from '../../test/support/files.js';
import { createDatabase, Market } from '../../test/support/market.js';
import type { OwnServers } from '../../test/support/own-servers.js';
import { codes, MONTH, writeNationalMonth } from './national-month.js';
import { fillPast, type Past } from './past-years.js';
import { middleOf, ratio, succeeded, timed } from './timing.js';

const REPEATS = 3;

// The first has the days that a run must read, and 30 runs.
const FIRST_MONTH: Past = { months: 2, daysOfReadings: 165, firstRun: '2024-02-15' };
const FIFTH_YEAR: Past = { months: 61, daysOfReadings: 366, firstRun: '2019-03-01' };

/** The plants' series and the meters' readings of a day after the month. */
function filesOfDay(day: Day): string {
  const series = (key: string, subjects: string[]) => [
    `${key},date,${HOURS}`,
    ...subjects.map((code) => `${code},${day},${hours(512.25)}`),
  ];
  const plants = series('plant', codes('PL', 700));
  const readings = series('frontier', [...codes('DDV', 2000), ...codes('Frt', 5000)]);
  return folderWith({
    'availability.csv': plants,
    'generation.csv': plants,
    'ideal_generation.csv': plants,
    'readings.csv': readings,
  });
}

function filesOfContract(turn: number): string {
  const frontiers = codes('DDV', 4 * turn + 4).slice(-4);
  return folderWith({
    'ddv_contracts.csv': [
      'contract,plant,retailer,registered_on,from,to,kwh_per_day',
      `NEW${turn},PL00001,COM,2041-02-20,2041-03-01,2041-03-30,7000`,
    ],
    'ddv_contract_frontiers.csv': [
      'contract,frontier,test_first_hour,test_target_kwh',
      ...frontiers.map((code) => `NEW${turn},${code},9,80`),
    ],
  });
}

const scarcityDay = (turn: number): Day => addDays(`${MONTH}-19`, 3 * turn);

const COMMANDS: Record<string, (turn: number) => string[]> = {
  runs: () => ['runs'],
  deadlines: () => ['deadlines'],
  "a day's import": (turn) => ['import', filesOfDay(addDays(lastDayOf(MONTH), turn + 1))],
  'ddv register': (turn) => ['ddv', 'register', filesOfContract(turn)],
  "a day's run": (turn) => ['settle', scarcityDay(turn)],
  check: (turn) => ['check', scarcityDay(turn)],
  explain: (turn) => ['explain', scarcityDay(turn), 'rrid', '--plant', 'PL00001'],
  "a month's run": (turn) => ['settle', MONTH, '--version', present(['TXR', 'TXF', 'TX3'][turn])],
};

/** Each command's median seconds in a market's fifth year and in its first month, taken in turns. */
export async function measureHistory(servers: OwnServers): Promise<string> {
  const url = await createDatabase(servers.postgres);
  const files = writeNationalMonth(join(scratchFolder(), 'month'), 1, { users: 5000 });
  succeeded(await firme(['import', files.market, files.readings], { DATABASE_URL: `${url}?schema=pattern` }));
  const [first, fifth] = [
    await Market.open(servers.temporal, `${url}?schema=first_month`),
    await Market.open(servers.temporal, `${url}?schema=fifth_year`),
  ];
  const { pool } = fifth.database;
  try {
    await pool.query('ANALYZE');
    await Promise.all([fillPast(first, FIRST_MONTH), fillPast(fifth, FIFTH_YEAR)]);
    await pool.query('VACUUM ANALYZE');
    for (const market of [first, fifth]) {
      const worker = await startService(['worker'], market.env);
      market.onClose(() => worker.stop());
    }
    const mediansOf = async (...takes: [Market, (turn: number) => string[]][]) => {
      const seconds = takes.map((): number[] => []);
      for (let turn = 0; turn < REPEATS; turn++)
        for (const [index, [market, argsOf]] of takes.entries()) {
          const args = argsOf(turn);
          seconds[index]?.push((await timed(pool, () => market.run(...args).then(succeeded)))[0]);
        }
      return seconds.map(middleOf) as [number, number];
    };
    const [ofAYear, ofAll] = await mediansOf(
      [fifth, () => ['runs', '2023', '--json']],
      [fifth, () => ['runs', '--json']],
    );
    const runs = await fifth.count('runs');
    const rows = [];
    for (const [work, argsOf] of Object.entries(COMMANDS))
      rows.push({ work, seconds: await mediansOf([first, argsOf], [fifth, argsOf]) });
    const table = textTable(rows, [
      left('Work', (row) => row.work),
      right('First month', ({ seconds }) => seconds[0].toFixed(2)),
      right('Fifth year', ({ seconds }) => seconds[1].toFixed(2)),
      right('Ratio', ({ seconds }) => ratio(seconds[1], seconds[0])),
    ]);
    return `${table}\nruns --json took ${ofAll.toFixed(2)} s for ${runs} runs: ${ratio(ofAll, ofAYear)} its time for a fifth of them.`;
  } finally {
    await Promise.all([first.close(), fifth.close()]);
  }
}
