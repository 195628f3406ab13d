import { code, optional, text } from '../../../core/inputs/columns.js';
import { type CellsOf, type InputRow, rowOf } from '../../../core/inputs/rows.js';
import type { Records } from '../../records/records.js';
import { normalName } from '../../sheets/sheet.js';

type Plant = CellsOf<'plants'>;

const DISPATCH = new Map<string, Plant['dispatch']>([
  ['despachado_centralmente', 'central'],
  ['no_despachado_centralmente', 'non-central'],
]);

const TECHNOLOGIES = new Map<string, Plant['technology']>([
  ['termica', 'thermal'],
  ['hidraulica', 'hydro'],
  ['solar', 'solar'],
  ['eolica', 'wind'],
  ['cogenerador', 'cogeneration'],
]);

/** `ListadoRecursos`. */
export function readPlantList(records: Records): AsyncIterable<InputRow[]> {
  records.require(['values_code', 'values_companycode', 'values_disp', 'values_type']);
  return records.map((row) => {
    const plant = records.cell(row, 'values_code', code);
    const agent = records.cell(row, 'values_companycode', code);
    const dispatch = DISPATCH.get(normalName(records.raw(row, 'values_disp')));
    if (!dispatch)
      records.fail('bad-cell', row, 'values_disp', 'it is not DESPACHADO CENTRALMENTE or NO DESPACHADO CENTRALMENTE');
    if (!plant || !agent || !dispatch) return undefined;
    const technology = TECHNOLOGIES.get(normalName(records.raw(row, 'values_type'))) ?? 'other';
    const name = records.cell(row, 'values_name', optional(text));
    return rowOf('plants', { plant, agent, dispatch, technology, name }, records.origin(row));
  });
}
