import type { TranslationOf } from '../../catalogue.js';
import type { frontiers as english } from '../../en/portal/frontiers.js';

export const frontiers: TranslationOf<typeof english> = {
  'frontier-page.type-of-day': 'Tipo de día',
  'frontier-page.withdrawn': 'Retirada',
  'frontier-page.meter': 'Medida',
  'frontier-page.search-by-code': 'Buscar por código',
  'frontier-page.withdrawn-from': 'Retirada desde',
  'frontier-page.baseline-lbc': 'Línea base de consumo (LBC)',
  'frontier-page.typical-curves': 'Curvas típicas',
  'frontier-page.no-curves': 'Aún no tiene.',

  'plot.consumption-so-far': 'Consumo acumulado',
  'plot.test-hours': 'En las horas de la prueba',
  'plot.curve': ({ dayType }) => `Curva: ${dayType}`,
  'plot.test-day': ({ frontier }) => `Consumo acumulado de ${frontier} en el día, frente al máximo para aprobar`,
};
