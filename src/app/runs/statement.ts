import { loadSeries, scopeOfLoads } from '../../core/audit/load-series.js';
import { ruleSetFor } from '../../core/rule-book/select.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { addDays, isMonth, rangeOf } from '../../core/values/calendar/dates.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { retrace } from './recalculate.js';

const DAYS_BEFORE_A_DAILY_RUN = 13;

/** What a statement shows besides the stored figures, from the inputs that the run saw. */
export async function backgroundOf(database: Database, run: StoredRun, agent?: string) {
  const settlement = await retrace(database, run);
  const rules = ruleSetFor(run.period, run.rules);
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
  return { settlement, loads };
}
