import type { Context } from '../inputs/context.js';
import { cancellationOf } from '../inputs/ddv-terms.js';
import { rowError } from '../inputs/rows.js';
import { type DayRange, overlap } from '../values/calendar/dates.js';

/** A resource's availability counts as its plant's, so one that stood on its own too would be paid for none of it. */
export function checkResources(context: Context, range: DayRange, plants: string[], obliged: string[]): void {
  const { inputs } = context;
  const links = inputs
    .all('plant_resources')
    .filter(({ cells }) => plants.includes(cells.plant) || plants.includes(cells.resource));
  if (links.length === 0) return;
  const contracts = [
    ...inputs.all('backup_contracts').map(({ cells }) => ({ ...cells, parties: [cells.seller, cells.buyer] })),
    ...inputs
      .all('ddv_contracts')
      .filter((row) => !cancellationOf(inputs, row))
      .map(({ cells }) => ({ ...cells, parties: [cells.plant] })),
  ].filter((contract) => overlap(contract, range));
  for (const link of links) {
    const { plant, resource } = link.cells;
    const contract = contracts.find(({ parties }) => parties.includes(resource));
    const fault = (column: string, cause: string) =>
      context.findings.add(rowError('bad-resource', link, column, cause));
    if (obliged.includes(resource))
      fault('resource', `${resource} is a resource of ${plant}, and cannot have an obligation of its own.`);
    if (contract)
      fault(
        'resource',
        `${resource} is a resource of ${plant}, and cannot be a party to contract ${contract.contract}.`,
      );
    if (inputs.get('plant_resources', plant))
      fault('plant', `${plant} is itself a resource. Name the plant that holds the obligation.`);
  }
}
