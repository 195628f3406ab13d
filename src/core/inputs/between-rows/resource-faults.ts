import { type DayRange, overlap, rangeOf, yearFrom } from '../../values/calendar/dates.js';
import { isPresent } from '../../values/collections.js';
import type { Finding } from '../../values/findings.js';
import { describeOrigin } from '../../values/source-row.js';
import { cancellationOf } from '../ddv-terms.js';
import type { Inputs } from '../inputs.js';
import { type InputRow, type Row, rowError } from '../rows.js';

/** A resource's availability counts as its plant's, so it can have no obligation, contract or resource of its own. */
export function resourceFaults(
  inputs: Inputs,
  link: Row<'plant_resources'>,
  range: DayRange,
): { rows: InputRow[]; finding: Finding }[] {
  const { plant, resource } = link.cells;
  const inRange = ({ period }: InputRow) => overlap(rangeOf(period), range);
  const contracts = [
    ...inputs.all('backup_contracts').filter(({ cells }) => cells.seller === resource || cells.buyer === resource),
    ...inputs.all('ddv_contracts').filter((row) => row.cells.plant === resource && !cancellationOf(inputs, row)),
  ].filter(({ cells }) => overlap(cells, range));
  const obligations: InputRow[] = [
    ...[...inputs.of('obligations', resource), ...inputs.of('daily_obligations', resource)].filter(inRange),
    ...inputs.of('annual_obligations', resource).filter(({ cells }) => overlap(yearFrom(cells.first_month), range)),
  ];
  const fault = (other: InputRow, column: string, cause: string) => ({
    rows: [link, other],
    finding: rowError('bad-resource', link, column, `${cause} (${describeOrigin(other.origin)}).`),
  });
  return [
    ...obligations
      .slice(0, 1)
      .map((row) => fault(row, 'resource', `${resource} is a resource of ${plant}, and cannot have an obligation`)),
    ...contracts.map((row) =>
      fault(row, 'resource', `${resource} is a resource of ${plant}, and cannot be a party to contract ${row.subject}`),
    ),
    ...[inputs.get('plant_resources', plant)]
      .filter(isPresent)
      .map((row) => fault(row, 'plant', `${plant} is itself a resource`)),
  ];
}
