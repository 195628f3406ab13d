import { describeDays } from '../../core/inputs/missing-rows.js';
import { BASELINE_DAYS, type BaselineMethod } from '../../core/topics/ddv/baseline-choices.js';
import {
  ALLOWED_ERROR,
  type BaselineEstimate,
  estimateBaseline,
  metersOfBaseline,
  TRIAL_WEEKS,
} from '../../core/topics/ddv/estimate-baseline.js';
import { METER_TABLES } from '../../core/topics/metering/scope.js';
import { addDays, type Day, earlier } from '../../core/values/calendar/dates.js';
import { decimal } from '../../core/values/decimal.js';
import { type Finding, info, refuse, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { inputsFor, type InputSource } from '../inputs/input-source.js';

const percent = (fraction: string): string => decimal(fraction).times(100).toFixed(1);

const SIXTY_DAYS_FROM = '2023-04';

function methodFinding({ method, trial }: BaselineEstimate): Finding {
  if (method === 'asic') return { ...info('baseline-method.market'), evidence: { method } };
  if (!trial) return info('baseline-method.untried', { method });
  const [own, other] = [percent(trial[method]), percent(trial[method === 'trend' ? 'mean' : 'trend'])];
  return info('baseline-method.tried', { method, weeks: TRIAL_WEEKS, own, other });
}

function findingsOf(estimate: BaselineEstimate): Finding[] {
  const { method, relativeRmse, daysKept, days, from } = estimate;
  const history = BASELINE_DAYS;
  const dates = describeDays(days.filter(({ why }) => why === 'incomplete').map(({ date }) => date));
  return [
    info('advisory', { isMarkets: method === 'asic', error: percent(relativeRmse), daysKept, history }),
    methodFinding(estimate),
    decimal(relativeRmse).gt(ALLOWED_ERROR) && warning('baseline-error', { allowed: percent(ALLOWED_ERROR) }),
    dates !== '' && warning('baseline-days-missing', { dates }),
    from >= SIXTY_DAYS_FROM && warning('baseline-method-changed', { from: SIXTY_DAYS_FROM, history }),
  ].filter((finding) => finding !== false);
}

export interface BaselineQuery extends InputSource {
  through?: Day;
  method?: BaselineMethod;
}

export async function advisoryBaseline(session: Session, frontier: string, query: BaselineQuery) {
  const range = query.through ? { from: addDays(query.through, -BASELINE_DAYS), to: query.through } : undefined;
  const inputs = await inputsFor(session, { ...query, soleMeter: frontier }, [
    () => [{ tables: ['holidays'] }, { tables: ['ddv_frontiers'], subjects: [frontier] }],
    (loaded) => [{ tables: METER_TABLES, subjects: metersOfBaseline(loaded, frontier), range }],
  ]);
  const lastDayOfMeter = (meter: string) =>
    inputs.of('readings', meter).at(-1)?.period ?? refuse('no-readings.of-meter', { frontier, meter });
  const through = query.through ?? metersOfBaseline(inputs, frontier).map(lastDayOfMeter).reduce(earlier);
  const estimate = estimateBaseline(inputs, frontier, through, query.method);
  return { estimate, findings: findingsOf(estimate) };
}
