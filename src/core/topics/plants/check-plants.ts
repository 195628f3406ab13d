import { KnownCodes } from '../../inputs/between-rows/references.js';
import type { Context } from '../../inputs/context.js';
import type { InputRow } from '../../inputs/rows.js';
import { instantAt } from '../../values/calendar/bogota.js';
import { covers, type DayRange, earlier, overlap } from '../../values/calendar/dates.js';

/** Refuses a run in which a row that would move money names a plant that is not listed. */
export function checkPlantsAreKnown({ inputs, findings }: Context, range: DayRange): void {
  const rows: InputRow[] = [
    ...inputs
      .all('backup_contracts')
      .filter(
        ({ cells }) =>
          overlap(cells, range) && instantAt(earlier(cells.to, range.to)) > Date.parse(cells.registered_at),
      ),
    ...inputs.all('oef_sales').filter(({ period }) => covers(range, period)),
    ...inputs.all('plant_agents').filter(({ cells }) => cells.from <= range.to),
    ...inputs.all('plant_resources'),
  ];
  const known = new KnownCodes(inputs);
  for (const fault of rows.flatMap((row) => known.faultsOf(row))) findings.add(fault);
}
