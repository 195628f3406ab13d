import { readingsOfTest, type TestReadings } from '../../core/audit/test-readings.js';
import { placeOf } from '../../core/inputs/rows.js';
import { asKnownTo } from '../../core/timelines/ddv-contract/parties.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { programmeOn, scopeOfVerification, shortfallOn } from '../../core/timelines/ddv-contract/verify-test.js';
import {
  byTimeliness,
  contractsByMeter,
  faultsOfReadings,
  MOST_METER_DAYS,
  type Reading,
  readingRows,
  scopeOfReadings,
} from '../../core/timelines/sent-readings.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Day } from '../../core/values/calendar/dates.js';
import { distinct, present } from '../../core/values/collections.js';
import { findingOf, Findings, Refusal, refuse } from '../../core/values/findings.js';
import { splitHours } from '../../core/values/hours.js';
import { checkRole, type User } from '../../core/values/users.js';
import { readBatch } from '../../formats/read-inputs.js';
import { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listHeads } from '../../store/timelines/heads.js';
import { advisoryBaseline } from '../metering/baseline.js';
import { frontierToChange } from './frontiers.js';
import { type Upload, withoutFolder } from './uploads.js';

/** The readings in a retailer's files. Files with anything else are refused whole. */
export function readUploadedReadings(
  _session: Session,
  user: User,
  { folder, paths, options }: Upload,
): Promise<Reading[]> {
  checkRole(user, ['retailer']);
  return withoutFolder(folder, async () => {
    const findings = new Findings();
    const readings: Reading[] = [];
    for await (const rows of (await readBatch(paths, findings, options)).rows)
      for (const { table, subject, period, hours, withdrawn, origin } of rows) {
        if (table !== 'readings' || withdrawn) refuse('not-readings', { ...placeOf(origin), table });
        if (readings.length === MOST_METER_DAYS) refuse('too-many-readings', { most: MOST_METER_DAYS });
        readings.push({ frontier: subject, date: period, kwh: splitHours(hours).map((kwh) => kwh || null) });
      }
    // An import would only warn of it, and its sender must not think that it was sent.
    const skipped = findings.all.filter(({ code }) => code === 'file-skipped');
    if (skipped.length > 0) throw new Refusal(skipped.map(({ fact }) => findingOf('error', fact)));
    return readings;
  });
}

/** What some readings would give the retailer's tests and programmes of their days. Throws unless its meters are the retailer's. */
export async function outlookOfReadings(session: Session, user: User, readings: Reading[], now: Instant) {
  checkRole(user, ['retailer']);
  const database = await session.database();
  if (readings.length === 0) refuse('too-many-readings', { most: MOST_METER_DAYS });
  const stored = await loadInputs(database, scopeOfReadings(readings));
  const faults = faultsOfReadings(stored, present(user.agent), readings, now);
  if (faults.length > 0) throw new Refusal(faults);
  const { late } = byTimeliness(stored, readings, now);

  const contractsOfMeter = contractsByMeter(stored);
  const contracts = distinct(
    readings.flatMap(({ frontier }) => contractsOfMeter(frontier).flat()).map(({ contract }) => contract.subject),
  );
  const heads = await listHeads<ContractState>(database, { kind: 'ddvContract', key: { in: contracts } });
  const days = distinct(readings.map(({ date }) => date));
  const tests: { contract: string; number: number; day: Day; frontiers: TestReadings[] }[] = [];
  const programmes: { contract: string; day: Day; kwh: string; verifiedKwh?: string }[] = [];
  for (const state of heads.flatMap((head) => asKnownTo(user, head.state) ?? [])) {
    const { contract } = state;
    const own = state.tests.filter(({ day, stage }) => days.includes(day) && stage.is !== 'cancelled');
    const activated = state.activations.map(({ day }) => day).filter((day) => days.includes(day));
    if (own.length + activated.length === 0) continue;
    const scope = scopeOfVerification([state], [...own.map(({ day }) => day), ...activated]);
    const inputs = await loadInputs(database, scope, undefined, readingRows(readings, ''));
    for (const test of own)
      tests.push({ contract, number: test.number, day: test.day, frontiers: readingsOfTest(inputs, state, test) });
    for (const day of activated)
      programmes.push({
        contract,
        day,
        kwh: programmeOn(inputs, contract, day).toFixed(),
        verifiedKwh: shortfallOn(inputs, contract, day)?.verified,
      });
  }
  return { late: late.length, tests, programmes };
}

/** The LBC that a frontier's stored readings give, by the market's method. */
export async function baselineFromReadings(session: Session, user: User, frontier: string, today: Day) {
  await frontierToChange(session, user, { kind: 'ddvFrontier', key: frontier }, today);
  const { estimate, findings } = await advisoryBaseline(session, frontier, {});
  return { kwh: estimate.kwh, findings };
}
