import { termOf } from '../../core/inputs/ddv-terms.js';
import { changedVerdicts, daysDecidedByReadings } from '../../core/timelines/ddv-contract/requests/corrections.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { scopeOfVerification } from '../../core/timelines/ddv-contract/verify-test.js';
import { BASELINE_DAYS } from '../../core/topics/ddv/baseline-choices.js';
import { addDays, ALL_DAYS, type Day, type DayRange } from '../../core/values/calendar/dates.js';
import { present, sortedBy } from '../../core/values/collections.js';
import { type Finding, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listHeads } from '../../store/timelines/heads.js';

// Contracts of about the same days are loaded together.
const CONTRACTS_AT_ONCE = 200;

/** A verdict stands until the operator verifies it again. A reading bears on its own day, and on the means of later ones. */
export async function outdatedVerdicts(database: Database, { from, to }: DayRange): Promise<Finding[]> {
  const isReached = (day: Day) => day >= from && addDays(day, -BASELINE_DAYS) <= to;
  const terms = await loadInputs(database, [
    () => [{ tables: ['ddv_contracts'], during: { from, to: ALL_DAYS.to } }, { tables: ['ddv_amendments'] }],
    (loaded) => [{ tables: ['ddv_contracts'], subjects: loaded.subjects('ddv_amendments') }],
  ]);
  const codes = terms
    .all('ddv_contracts')
    .filter((row) => termOf(terms, row).to >= from)
    .map(({ subject }) => subject);
  const decided = (await listHeads<ContractState>(database, { kind: 'ddvContract', key: { in: codes } }))
    .map(({ state }) => ({ state, days: daysDecidedByReadings(state).filter(isReached) }))
    .filter(({ days }) => days.length > 0);
  const inOrder = sortedBy(decided, ({ days }) => present(days[0]));
  const findings: Finding[] = [];
  for (let start = 0; start < inOrder.length; start += CONTRACTS_AT_ONCE) {
    const some = inOrder.slice(start, start + CONTRACTS_AT_ONCE);
    const inputs = await loadInputs(
      database,
      scopeOfVerification(
        some.map(({ state }) => state),
        some.flatMap(({ days }) => days),
      ),
    );
    for (const { state, days } of some)
      for (const date of changedVerdicts(state, inputs, days))
        findings.push(warning('verdict-would-change', { contract: state.contract, date }));
  }
  return findings;
}

export const recheckVerdicts = async (session: Session): Promise<Finding[]> =>
  outdatedVerdicts(await session.database(), ALL_DAYS);
