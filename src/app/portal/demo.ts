import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DEFAULT_READINGS_DAYS, DEFAULT_RETEST_DAYS } from '../../core/timelines/ddv-contract/defaults.js';
import { contractId } from '../../core/timelines/kinds.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { addDays, type Day, daysFrom } from '../../core/values/calendar/dates.js';
import { CURVE_DAY_TYPES, DDV_DAY_TYPES } from '../../core/values/calendar/day-type-names.js';
import { HOUR_COLUMNS, HOUR_INDEXES } from '../../core/values/hours.js';
import type { Session } from '../../runtime/session.js';
import { readHead } from '../../store/timelines/heads.js';
import { markRevoked } from '../../store/users.js';
import { registerContracts } from '../timelines/contracts.js';
import { submit } from '../timelines/requests.js';
import { addUser, type NewUser } from './users.js';

const DEMO_USERS: NewUser[] = [
  { name: 'demo-generator', role: 'generator', agent: 'GASN' },
  { name: 'demo-retailer', role: 'retailer', agent: 'COM1' },
  { name: 'demo-cnd', role: 'cnd' },
  { name: 'demo-operator', role: 'operator' },
];

const DAYS_OF_READINGS = 21;

/** An invented contract from tomorrow, on a frontier whose load peaks in the evening. */
function contractTables(contract: string, today: Day): Record<string, string[]> {
  const frontier = `${contract}-F`;
  const load = HOUR_INDEXES.map((index) => 2400 - 60 * Math.abs(index - 18));
  const [hourColumns, hours, daily] = [HOUR_COLUMNS.join(), load.join(), load.reduce((all, kwh) => all + kwh)];
  return {
    ddv_contracts: [
      'contract,plant,retailer,registered_on,from,to,kwh_per_day',
      `${contract},TER1,COM1,${today},${addDays(today, 1)},${addDays(today, 30)},12000`,
    ],
    ddv_contract_frontiers: ['contract,frontier,test_first_hour,test_target_kwh', `${contract},${frontier},18,900`],
    ddv_frontiers: ['frontier,method,commercial_frontier', `${frontier},baseline,${frontier}`],
    baselines: ['frontier,from,day_type,kwh', ...DDV_DAY_TYPES.map((type) => `${frontier},${today},${type},${daily}`)],
    frontiers: [
      'frontier,kind,representative,from',
      `${frontier},consumption,COM1,${addDays(today, -DAYS_OF_READINGS)}`,
    ],
    initial_curves: [
      `frontier,day_type,${hourColumns}`,
      ...CURVE_DAY_TYPES.map((type) => `${frontier},${type},${hours}`),
    ],
    readings: [
      `frontier,date,${hourColumns}`,
      ...daysFrom(addDays(today, -DAYS_OF_READINGS), addDays(today, -1)).map((day) => `${frontier},${day},${hours}`),
    ],
  };
}

/** Gives the example's market a running contract whose test is tomorrow, and a user of each role with a new token. */
export async function prepareDemoPortal(session: Session) {
  const today = dayAt(session.now());
  const contract = `DEMO-${today.replaceAll('-', '')}`;
  const folder = join(session.settings.home, contract);
  await mkdir(folder, { recursive: true });
  for (const [table, lines] of Object.entries(contractTables(contract, today)))
    await writeFile(join(folder, `${table}.csv`), lines.join('\n'));
  if (!(await readHead(await session.database(), contractId(contract)))) {
    const { contracts } = await registerContracts(session, [folder], {
      by: 'demo',
      noticeHour: 9,
      retestDays: DEFAULT_RETEST_DAYS,
      readingsDays: DEFAULT_READINGS_DAYS,
    });
    const [date, drawn] = [addDays(today, 1), contracts[0]?.tests[0]?.day];
    // So that there is a test to show.
    if (drawn && drawn !== date)
      await submit(session, contractId(contract), 'moveTest', { date, reason: 'demo' }, 'demo-cnd');
  }
  const users = [];
  for (const user of DEMO_USERS) {
    await markRevoked(await session.database(), user.name, session.now());
    users.push(await addUser(session, user));
  }
  return { contract, users };
}
