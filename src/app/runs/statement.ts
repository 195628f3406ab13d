import { type Audience, audienceOf } from '../../core/audit/audience.js';
import { hourlyPricesOf } from '../../core/audit/hourly-prices.js';
import { DDV_TERMS, loadSeries, scopeOfLoads } from '../../core/audit/load-series.js';
import type { Scope } from '../../core/inputs/scope.js';
import { rulesFor } from '../../core/rule-book/select.js';
import type { RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { addDays, type DayRange, isMonth, rangeOf } from '../../core/values/calendar/dates.js';
import { messageOf, warning } from '../../core/values/findings.js';
import { type PlotData, type Statement, statementOf } from '../../reports/statement/statement.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { findRun } from './find-run.js';

const DAYS_BEFORE_A_DAILY_RUN = 13;

const plottedDays = (period: string): DayRange =>
  isMonth(period) ? rangeOf(period) : { from: addDays(period, -DAYS_BEFORE_A_DAILY_RUN), to: period };

async function plotsOf(session: Session, run: StoredRun, audience?: Audience): Promise<PlotData> {
  const database = await session.database();
  const orLeftOut = <T>(plot: string, make: () => Promise<T>) =>
    make().catch((thrown: unknown) => {
      session.report([
        warning('plot-left-out', `The statement has no plot of ${plot}. ${messageOf(thrown)}`, { plot }),
      ]);
      return undefined;
    });
  const hourlyPrices = await orLeftOut('prices', async () => {
    const scope: Scope = [() => [{ tables: ['spot_prices'], range: rangeOf(run.period) }]];
    return hourlyPricesOf(run, await loadInputs(database, scope, run.batch));
  });
  const loads = await orLeftOut('DDV loads', async () => {
    const [range, rules] = [plottedDays(run.period), rulesFor(run.period, run)];
    const inputs = await loadInputs(database, scopeOfLoads(range, rules), run.batch);
    return loadSeries(inputs, range, rules, audience?.isPartyTo ?? (() => true));
  });
  return { hourlyPrices, loads };
}

/** A run's statement, for the market or for one agent. Its figures are the stored ones: nothing is calculated again. */
export async function statementFor(
  session: Session,
  reference: RunReference,
  { agent, withPlots }: { agent?: string; withPlots: boolean },
): Promise<Statement> {
  const run = await findRun(session, reference);
  const parties = async () =>
    loadInputs(await session.database(), [() => [DDV_TERMS, { tables: ['plants'] }]], run.batch);
  const audience = agent === undefined ? undefined : audienceOf(agent, await parties(), plottedDays(run.period));
  return { ...statementOf(run, audience), ...(withPlots && (await plotsOf(session, run, audience))) };
}
