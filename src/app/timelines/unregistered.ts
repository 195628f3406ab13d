import { contractsToRegister } from '../../core/timelines/ddv-contract/unregistered.js';
import { contractId, workflowNameOf } from '../../core/timelines/kinds.js';
import { dayAt } from '../../core/values/calendar/bogota.js';
import { addDays, type Day } from '../../core/values/calendar/dates.js';
import { present } from '../../core/values/collections.js';
import { type Finding, warning } from '../../core/values/findings.js';
import { Session } from '../../runtime/session.js';
import { contractsWithoutTimeline, loadInputs } from '../../store/inputs/load-inputs.js';
import { runningAs } from '../workflows/start-workflow.js';
import { temporalNow } from './clock.js';

// Temporal's clock decides. This machine's only spares asking it about contracts that ended long ago.
const CLOCK_SLACK_DAYS = 30;

/** Started, though no worker may have opened it yet. */
async function isStarted(session: Session, contract: string): Promise<boolean> {
  const { client, id } = await session.temporal();
  return (await runningAs(client, id(workflowNameOf(contractId(contract))))) !== undefined;
}

/** The stored contracts that are in force from today on and have no timeline, with their first days. */
export async function unregisteredContracts(session: Session): Promise<{ contract: string; from: Day }[]> {
  const database = await session.database();
  const recently = addDays(dayAt(session.now()), -CLOCK_SLACK_DAYS);
  const subjects = await contractsWithoutTimeline(database, recently);
  const inputs = await loadInputs(database, [
    () => [{ tables: ['ddv_contracts', 'ddv_cancellations', 'ddv_amendments'], subjects }],
  ]);
  const lackingFrom = (day: Day) => contractsToRegister(inputs, day);
  if (lackingFrom(recently).length === 0) return [];
  const lacking = lackingFrom(dayAt(await temporalNow(session)));
  const started = await Promise.all(lacking.map((contract) => isStarted(session, contract)));
  return lacking
    .filter((_, index) => !started[index])
    .map((contract) => ({ contract, from: present(inputs.get('ddv_contracts', contract)).cells.from }));
}

export async function warningOfUnregistered(session: Session): Promise<Finding[]> {
  const contracts = (await unregisteredContracts(session)).map(({ contract }) => contract);
  return contracts.length > 0
    ? [warning('contract-not-registered', { contracts: contracts.join(', '), count: contracts.length })]
    : [];
}
