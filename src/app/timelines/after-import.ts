import { randomUUID } from 'node:crypto';
import type { Reach } from '../../core/inputs/between-rows/reach.js';
import { CONTRACT_TERMS } from '../../core/inputs/between-rows/review.js';
import { Inputs } from '../../core/inputs/inputs.js';
import type { TableName } from '../../core/inputs/tables.js';
import { isResold, selectOwners } from '../../core/timelines/ddv-contract/parties.js';
import { isUndeclared } from '../../core/timelines/ddv-contract/stage.js';
import type { ContractState } from '../../core/timelines/ddv-contract/state.js';
import { awaitedIn } from '../../core/timelines/ddv-contract/steps/readings.js';
import { holderOn } from '../../core/timelines/ddv-frontier/retailer.js';
import type { FrontierState } from '../../core/timelines/ddv-frontier/state.js';
import { membershipsOf, scopeOfFrontiers } from '../../core/timelines/ddv-frontier/who-is-due.js';
import { contractId, type TimelineId } from '../../core/timelines/kinds.js';
import { METER_TABLES } from '../../core/topics/metering/scope.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { covers, type DayRange, earlier, later, overlap } from '../../core/values/calendar/dates.js';
import { distinct, isPresent, present } from '../../core/values/collections.js';
import { factOf, type Finding, warning } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { listBatches } from '../../store/inputs/batches.js';
import { loadInputs, rowsUpTo } from '../../store/inputs/load-inputs.js';
import { listHeads } from '../../store/timelines/heads.js';
import { temporalNow } from './clock.js';
import { barsAfter } from './frontiers.js';
import { programmesAfter } from './imported-programmes.js';
import { outdatedVerdicts } from './outdated-verdicts.js';
import { signalTimeline, submit } from './requests.js';
import { warningOfUnregistered } from './unregistered.js';

const DECIDE_VERDICTS: TableName[] = [...METER_TABLES, 'baselines', 'ddv_activations', 'ddv_frontiers', 'holidays'];
const CONCERN_CONTRACTS: TableName[] = [
  ...DECIDE_VERDICTS,
  'ddv_withdrawals',
  'ddv_test_results',
  'plants',
  'plant_agents',
];
// An import waits for the verdicts that it sets off, unless they are many.
const MAX_AWAITED = 25;

function daysReached(reach: Reach): DayRange | undefined {
  const ranges = DECIDE_VERDICTS.map((table) => reach[table]).filter(isPresent);
  return ranges[0] && ranges.reduce((all, { from, to }) => ({ from: earlier(all.from, from), to: later(all.to, to) }));
}

async function tell(session: Session, ids: TimelineId<'ddvContract' | 'ddvFrontier'>[], by: string): Promise<void> {
  for (const id of ids)
    if (ids.length > MAX_AWAITED) await signalTimeline(session, id, 'inputsChanged', { by, requestId: randomUUID() });
    else await submit(session, id, 'inputsChanged', {}, by);
}

/** Whether a batch may bring a contract its readings or a programme, or change its generator or who owes it a test. */
function isConcerned(state: ContractState, reach: Reach, owners?: Inputs): boolean {
  const days = daysReached(reach);
  return [
    days && awaitedIn(state).some(({ day }) => covers(days, day)),
    reach.ddv_activations && overlap(state, reach.ddv_activations),
    (reach.ddv_withdrawals ?? reach.ddv_test_results) && (state.tests.some(isUndeclared) || state.dropped.length > 0),
    owners && isResold(owners, state),
  ].some(Boolean);
}

async function tellContracts(session: Session, reach: Reach, by: string): Promise<void> {
  if (!CONCERN_CONTRACTS.some((table) => reach[table])) return;
  const database = await session.database();
  const open = await listHeads<ContractState>(database, { kind: 'ddvContract', open: true });
  const plants = distinct(open.map(({ state }) => state.plant));
  const owners =
    (reach.plants ?? reach.plant_agents) && (await loadInputs(database, [() => [selectOwners(...plants)]]));
  const concerned = open.filter(({ state }) => isConcerned(state, reach, owners));
  await tell(
    session,
    concerned.map(({ key }) => contractId(key)),
    by,
  );
}

/** A contract can give a frontier another retailer. */
async function tellFrontiers(session: Session, reach: Reach, by: string): Promise<void> {
  if (!CONTRACT_TERMS.some((table) => reach[table])) return;
  const database = await session.database();
  const heads = await listHeads<FrontierState>(database, { kind: 'ddvFrontier' });
  const open = heads.filter((head) => head.open || head.state.lowered);
  if (open.length === 0) return;
  const inputs = await loadInputs(
    database,
    scopeOfFrontiers(() => open.map(({ key }) => key)),
  );
  const today = dayAt(await temporalNow(session));
  const concerned = open.filter(({ key, state }) => {
    const { retailer, retailerChangesOn } = holderOn(inputs, key, today);
    const isLoweredByAnother =
      state.lowered &&
      membershipsOf(inputs, key).some(
        ({ contract, to }) => to >= today && contract.cells.retailer !== state.lowered?.sender,
      );
    return Boolean(isLoweredByAnother) || retailer !== state.retailer || retailerChangesOn !== state.retailerChangesOn;
  });
  await tell(
    session,
    concerned.map(({ key }) => ({ kind: 'ddvFrontier', key })),
    by,
  );
}

/** The batch is stored by now, so a Temporal that cannot be reached is only a warning. */
export async function timelinesAfter(session: Session, batch: number, { registers = false } = {}): Promise<Finding[]> {
  const database = await session.database();
  const { reach, by } = present((await listBatches(database, batch - 1))[0]);
  const bars = await barsAfter(session, reach, rowsUpTo(database, batch), { isStored: true }).catch(
    (thrown: unknown) => [warning('bars-unknown', { cause: factOf(thrown) })],
  );
  const days = daysReached(reach);
  const found = [...bars, ...(days ? await outdatedVerdicts(database, days) : [])];
  try {
    await tellContracts(session, reach, by ?? 'operator');
    await tellFrontiers(session, reach, by ?? 'operator');
    found.push(...(await programmesAfter(session, batch, reach.ddv_activations)));
    if (reach.ddv_contracts && !registers) found.push(...(await warningOfUnregistered(session)));
  } catch (thrown) {
    found.push(warning('contracts-not-told', { cause: factOf(thrown) }));
  }
  return found;
}
