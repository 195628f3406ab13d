import type { Side } from '../../core/audit/changed-inputs.js';
import { diffBetween, type RunDiff } from '../../core/audit/diff.js';
import { rowsChangedIn, unusedRows } from '../../core/audit/idle-rows.js';
import { splitDifference, splitFor } from '../../core/audit/split-difference.js';
import { screenedResultOf } from '../../core/audit/suspicions/suspicions.js';
import type { Inputs } from '../../core/inputs/inputs.js';
import type { InputRow } from '../../core/inputs/rows.js';
import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { partiesOf } from '../../core/settlement/balances.js';
import { resultOf, type RunResult } from '../../core/settlement/result.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import type { RunReference } from '../../core/settlement/stored-run.js';
import { type Finding, refuse } from '../../core/values/findings.js';
import type { ComparisonStatement } from '../../reports/comparison/tables.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { inputsFromFiles, type InputSource, inputsWithChanges } from '../inputs/input-source.js';
import { findRun } from '../runs/find-run.js';
import { retrace } from '../runs/recalculate.js';

export interface Comparand {
  /** A stored run, or the files of another calculation. */
  base: RunReference | string[];
  /** Whether the files go on top of the base's inputs. */
  overlay: boolean;
}

export type Calculated = RunResult & { diff?: RunDiff; comparison?: ComparisonStatement };

interface Sides {
  before: Side;
  result: RunResult;
  /** What the new calculation reads, and of that what its files bring. */
  inputs: Inputs;
  brought: InputRow[];
}

async function besideRun(
  session: Session,
  request: RunRequest,
  source: InputSource,
  base: RunReference,
  overlay: boolean,
): Promise<Sides> {
  const [files, database] = [await inputsFromFiles(session, source), await session.database()];
  const run = await findRun(session, base);
  const before = await retrace(database, run);
  // The difference is split under both sets of rules, and each may read rows that the other does not.
  const { period } = request;
  const [own, theirs] = [rulesFor(period, request), rulesFor(period, run)];
  const scope = (own.name === theirs.name && own.revision === theirs.revision ? [own] : [own, theirs]).flatMap(
    (rules) => scopeOfRun(period, rules),
  );
  const inputs = overlay ? await loadInputs(database, scope, run.batch, files) : files;
  // Whole files may also hold other months, which the stored run did not load.
  const brought = rowsChangedIn(files, before.inputs).filter((row) => overlay || before.inputs.has(row));
  return { before, result: run, inputs, brought };
}

async function besideFiles(
  session: Session,
  { period, version }: RunRequest,
  source: InputSource,
  input: string[],
  overlay: boolean,
): Promise<Sides> {
  const before = settle({ period, version }, await inputsFromFiles(session, { ...source, input }));
  const inputs = await inputsFromFiles(session, source, overlay ? before.inputs : undefined);
  return { before, result: resultOf(before), inputs, brought: rowsChangedIn(inputs, before.inputs) };
}

/** A terminal shows only the first warnings, and these are of what the user has just brought. */
const ledBy = (findings: Finding[], result: RunResult): RunResult => {
  const overridden = result.findings.filter(({ code }) => code === 'row-overridden');
  const others = result.findings.filter(({ code }) => code !== 'row-overridden');
  return { ...result, findings: [...findings, ...overridden, ...others] };
};

/** A run that is not stored, and what moves from another. */
export async function calculatePeriod(
  session: Session,
  request: RunRequest,
  source: InputSource,
  compare?: Comparand,
): Promise<Calculated> {
  if (!compare) {
    const { inputs, brought } = await inputsWithChanges(session, source);
    const settlement = settle(request, inputs);
    return ledBy(unusedRows(settlement, brought, { isWhole: true }), screenedResultOf(settlement));
  }
  const { base, overlay } = compare;
  const {
    before,
    result: earlier,
    inputs,
    brought,
  } = Array.isArray(base)
    ? await besideFiles(session, request, source, base, overlay)
    : await besideRun(session, request, source, base, overlay);
  const settlement = settle(request, inputs);
  const result = ledBy(unusedRows(settlement, brought), screenedResultOf(settlement));
  const findings = [...earlier.findings, ...result.findings].filter(({ code }) => code === RECONSTRUCTED).slice(0, 1);
  // A day and a month are worth different things.
  const comparison =
    earlier.period === request.period ? { ...splitDifference(earlier, settlement, result), findings } : undefined;
  return { ...result, diff: diffBetween(before, settlement), comparison };
}

/** With one agent's figures, and the market's totals. */
export function calculatedFor(agent: string, { diff, comparison, ...result }: Calculated): Calculated {
  if (!comparison && !partiesOf(result).includes(agent))
    refuse('no-such-agent.in-calculation', { agent, known: partiesOf(result) });
  const isOwn = (row: { agent?: string }) => row.agent === agent;
  const plants = new Set([...(result.plants ?? []), ...result.plantDays].filter(isOwn).map(({ plant }) => plant));
  return {
    ...result,
    plants: result.plants?.filter(isOwn),
    plantDays: result.plantDays.filter(isOwn),
    deviations: result.deviations.filter(({ party }) => party === agent),
    uncoveredCosts: result.uncoveredCosts.filter(({ plant }) => plants.has(plant)),
    ddvFrontiers: result.ddvFrontiers.filter(({ plant, retailer }) => plants.has(plant) || retailer === agent),
    demandResponse: result.demandResponse?.filter(({ retailer }) => retailer === agent),
    retailers: result.retailers?.filter(({ retailer }) => retailer === agent),
    diff: diff && {
      ...diff,
      agents: diff.agents.filter(isOwn),
      movements: diff.movements.filter((moved) => isOwn(moved) || moved.of === agent || moved.of === undefined),
    },
    comparison: comparison && { ...comparison, ...splitFor(agent, comparison), agent },
  };
}
