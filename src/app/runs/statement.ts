import { loadSeries, scopeOfLoads } from '../../core/audit/load-series.js';
import { rulesFor } from '../../core/rule-book/select.js';
import type { RunReference } from '../../core/settlement/stored-run.js';
import { addDays, isMonth, rangeOf } from '../../core/values/calendar/dates.js';
import { type Statement, statementOf } from '../../reports/statement/statement.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { findRun } from './find-run.js';
import { retrace } from './recalculate.js';

const DAYS_BEFORE_A_DAILY_RUN = 13;

/** A stored run's statement, for the market or for one agent. */
export async function statementFor(session: Session, reference: RunReference, agent?: string): Promise<Statement> {
  const database = await session.database();
  const run = await findRun(session, reference);
  const settlement = await retrace(database, run);
  const rules = rulesFor(run.period, run);
  const range = isMonth(run.period)
    ? rangeOf(run.period)
    : { from: addDays(run.period, -DAYS_BEFORE_A_DAILY_RUN), to: run.period };
  const inputs = await loadInputs(database, scopeOfLoads(range, rules), run.batch);
  const loads = loadSeries(
    inputs,
    range,
    rules,
    ({ plant, retailer }) =>
      agent === undefined || agent === retailer || agent === settlement.inputs.get('plants', plant)?.cells.agent,
  );
  return statementOf(run, settlement, loads, agent);
}
