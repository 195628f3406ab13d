import type { TranslationOf } from '../../catalogue.js';
import type { checks as english } from '../../en/calculation/checks.js';

const CELLS: Partial<Record<string, string>> = {
  date: 'fecha',
  verdict: 'veredicto',
  declaration: 'declaración',
  target: 'desconexión objetivo',
};

export const checks: TranslationOf<typeof english> = {
  'test-check.reasons': ({ reasons }) => reasons.join('; '),
  'test-check.lacks': ({ what }) => `no tiene ${CELLS[what] ?? what}`,
  'test-check.no-tests-then': 'en esa fecha no había pruebas',
  'test-check.both-references': 'tiene a la vez LBC y PC',
  'test-check.no-reference': 'no tiene LBC ni PC',
  'test-check.no-claim': 'junto a su PC necesita una GPE, o bien un PDDV con su MeDDV',
  'test-check.doubtful-neighbour': ({ row }) =>
    `la fila ${row} es del mismo predio, y no se sabe cuánto declara haber desconectado`,
  'test-check.another-energy': 'sus cifras dan otra energía',
  'test-check.declared-failed': 'se declaró fallida',
  'test-check.reaches': 'alcanza su desconexión objetivo',
  'test-check.below': 'no alcanza su desconexión objetivo',
};
