import { type Audience, audienceOf, scopeOfParties } from '../../core/audit/audience.js';
import { hourlyPricesOf } from '../../core/audit/hourly-prices.js';
import { loadSeries, scopeOfLoads } from '../../core/audit/load-series.js';
import { Inputs } from '../../core/inputs/inputs.js';
import type { Scope } from '../../core/inputs/scope.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { amountsBilled, dueDayOf } from '../../core/settlement/billing.js';
import { resultOf } from '../../core/settlement/result.js';
import type { RunHeader, RunReference, StoredRun } from '../../core/settlement/stored-run.js';
import { addDays, type DayRange, isMonth, rangeOf } from '../../core/values/calendar/dates.js';
import { isInvoice } from '../../core/values/calendar/versions.js';
import { present } from '../../core/values/collections.js';
import { factOf, warning } from '../../core/values/findings.js';
import { type PlotData, type Statement, statementOf } from '../../reports/statement/statement.js';
import type { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { storedCalendar } from '../settlement/invoice-notices.js';
import { findRun } from './find-run.js';
import { retrace } from './recalculate.js';

const DAYS_BEFORE_A_DAILY_RUN = 13;

const plottedDays = (period: string): DayRange =>
  isMonth(period) ? rangeOf(period) : { from: addDays(period, -DAYS_BEFORE_A_DAILY_RUN), to: period };

async function plotsOf(session: Session, run: StoredRun, audience?: Audience): Promise<PlotData> {
  const database = await session.database();
  const orLeftOut = <T>(plot: 'prices' | 'DDV loads', make: () => Promise<T>) =>
    make().catch((thrown: unknown) => {
      session.report([warning('plot-left-out', { plot, cause: factOf(thrown) })]);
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

/** 0.1.0 did not store each frontier's energy. If its run still calculates, that gives it. */
async function withFrontiers(session: Session, run: StoredRun): Promise<StoredRun> {
  if (run.ddvFrontiers.length > 0 || run.revision > 1) return run;
  const steps = await retrace(await session.database(), run).catch(() => undefined);
  return steps ? { ...run, ddvFrontiers: resultOf(steps).ddvFrontiers } : run;
}

async function standingOfRun(
  database: Database,
  header: RunHeader,
): Promise<Pick<Statement, 'dueOn' | 'supersededBy'>> {
  const { run, version } = present((await listRuns(database, { period: header.period })).at(-1));
  const calendar = isInvoice(header.version) ? await storedCalendar(database, header.batch) : undefined;
  return {
    dueOn: calendar && dueDayOf(calendar, Date.parse(header.publishedAt)),
    supersededBy: run === header.run ? undefined : { run, version },
  };
}

/** A run's statement, for the market or for one agent. Its figures are the stored ones. */
export async function statementFor(
  session: Session,
  reference: RunReference,
  { agent, withPlots, mayBeEmpty }: { agent?: string; withPlots: boolean; mayBeEmpty?: boolean },
): Promise<Statement> {
  const stored = await findRun(session, reference);
  const parties =
    agent === undefined
      ? new Inputs()
      : await loadInputs(await session.database(), scopeOfParties(plottedDays(stored.period)), stored.batch);
  const audience = agent === undefined ? undefined : audienceOf(agent, parties, plottedDays(stored.period));
  const isRetailer = parties.all('ddv_contracts').some(({ cells }) => cells.retailer === agent);
  const run = isRetailer ? await withFrontiers(session, stored) : stored;
  return {
    ...statementOf(run, audience, { mayBeEmpty }),
    ...(await standingOfRun(await session.database(), run)),
    ...(withPlots && (await plotsOf(session, run, audience))),
  };
}

/** The statement of every agent that a run has figures of, one at a time. */
export async function* everyStatementOf(session: Session, reference: RunReference, withPlots: boolean) {
  const stored = await findRun(session, reference);
  for (const { agent } of amountsBilled(await withFrontiers(session, stored)))
    yield await statementFor(session, { run: stored.run }, { agent, withPlots, mayBeEmpty: true });
}
