import type { Side } from '../../core/audit/changed-inputs.js';
import { faultsOfMarket, faultsOfRun, faultsOfSlice } from '../../core/audit/verify.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { resultOf } from '../../core/settlement/result.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import { settleSlice, type Slice } from '../../core/settlement/slice.js';
import type { RunHeader, StoredRun } from '../../core/settlement/stored-run.js';
import { type Finding, isError, Refusal, refuse } from '../../core/values/findings.js';
import type { Database } from '../../store/database.js';
import { loadFrom, loadInputs, type RowSource, rowsUpTo } from '../../store/inputs/load-inputs.js';
import { marketFiguresOf } from '../../store/runs/market-figures.js';
import { readResultParts } from '../../store/runs/result-tables.js';

export async function settleFrom(source: RowSource, request: RunRequest): Promise<Side> {
  const inputs = await loadFrom(source, scopeOfRun(request.period, rulesFor(request.period, request)));
  return { ...settle(request, inputs), batch: source.upTo };
}

/** Calculates a run from the stored inputs as they stood after a batch. */
export const settleAsOf = (database: Database, request: RunRequest, batch: number): Promise<Side> =>
  settleFrom(rowsUpTo(database, batch), request);

export const orFindings = (thrown: unknown): Finding[] => {
  if (thrown instanceof Refusal) return thrown.findings.filter(isError);
  throw thrown;
};

/** A stored run's steps. They are not stored, so they are only shown if they give the stored digits. */
export async function retrace(database: Database, run: StoredRun): Promise<Side> {
  const settlement = await settleAsOf(database, run, run.batch);
  const [fault] = faultsOfRun(run, resultOf(settlement));
  return fault ? refuse('run-differs', { run: run.run, fault: fault.fact }) : settlement;
}

/** The same for one plant or agent, from its own rows. Undefined for a run that was stored without the market's figures. */
export async function retraceSlice(database: Database, run: RunHeader, owner: string): Promise<Slice | undefined> {
  const market = await marketFiguresOf(database, run.run);
  if (!market) return undefined;
  const inputs = await loadInputs(database, scopeOfRun(run.period, rulesFor(run.period, run), owner), run.batch);
  const slice = settleSlice(run, inputs, market, owner);
  const stored = { ...run, ...(await readResultParts(database, run.run, slice)), findings: [] };
  const [fault] = faultsOfSlice(stored, resultOf(slice));
  return fault ? refuse('run-differs', { run: run.run, fault: fault.fact }) : slice;
}

/** Empty if a stored run is what the inputs that it saw give. */
export async function faultsOfStored(database: Database, run: StoredRun): Promise<Finding[]> {
  try {
    const [settlement, market] = [await settleAsOf(database, run, run.batch), await marketFiguresOf(database, run.run)];
    const faults = faultsOfRun(run, resultOf(settlement));
    return faults.length === 0 && market ? faultsOfMarket(market, settlement.market) : faults;
  } catch (thrown) {
    return orFindings(thrown);
  }
}
