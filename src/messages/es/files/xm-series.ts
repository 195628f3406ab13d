import type { TranslationOf } from '../../catalogue.js';
import {
  type Consequence,
  GAPS as STORED_GAPS,
  type SeriesGap,
  type xmSeries as english,
} from '../../en/files/xm-series.js';
import { counted, longDays } from '../values.js';
import { theHours } from './stretches.js';

const GAPS: Record<SeriesGap, string> = {
  'less-sold': 'tiene menos respaldo vendido que el comprado',
  'less-bought': 'tiene menos respaldo comprado que el vendido',
  'too-short': 'no llega hasta ese día',
  'lacks-day': 'no tiene ese día',
  'lacks-priced-plant': 'no incluye una planta que tiene precio',
  'lacks-price': 'no tiene el precio de una planta con obligación',
  'lacks-plant': 'no incluye una planta que está en las demás series',
};

/** The cause of a row of `series_gaps`, which is stored in English. */
export function storedGap(cause: string): string {
  const gap = (Object.keys(GAPS) as SeriesGap[]).find((each) => STORED_GAPS[each] === cause);
  return gap ? GAPS[gap] : cause;
}

const CONSEQUENCES: Record<Consequence, string> = {
  unused: 'no se usa',
  'prices-unused': 'sus precios no se usan',
  unpriced: 'sus obligaciones no tienen precio y no se remuneran',
  'cover-from-contracts': 'esa cobertura se toma de los contratos importados, si los hay',
  'exports-in-demand': 'las exportaciones siguen incluidas en la demanda doméstica',
  'activation-price': 'el precio de escasez de activación hace las veces del ponderado',
};

const NOT_IDLE = 'así que una planta que no aparece queda sin dato, y no se toma como apagada';

export const xmSeries: TranslationOf<typeof english> = {
  'xm-series-absent': ({ came, series, consequence }) =>
    `${came} llegó sin ${series}, así que ${CONSEQUENCES[consequence]}.`,
  'xm-series-incomplete': ({ series, plants, morePlants, dates, cause }) =>
    `${series}${plants.length > 0 ? ` de ${plants.join(', ')}${morePlants > 0 ? ` y ${counted(morePlants, 'planta')} más` : ''}` : ''}, ${longDays(dates)}: la serie ${cause}.`,

  'series.gap': ({ gap, lacks }) =>
    `${GAPS[gap]}, así que la ${lacks === 'cover' ? 'cobertura' : 'obligación'} queda sin dato`,
  'series.differs': ({ api, other, taken }) => `difiere entre ${api} y ${other}, y se toma de ${taken}`,
  'series.earlier-version': 'está en una versión anterior a la de las demás plantas',
  'series.no-figure': ({ file }) => `no tiene cifra en ${file}, así que el día queda sin dato`,
  'series.lacks-hours': ({ file, hours }) =>
    `no tiene cifra para ${hours ? theHours(hours) : 'algunas horas'} en ${file}, así que el día queda sin dato`,
  'series.cut-short': 'no tiene la última hora de ninguna planta, así que el día queda sin dato',
  'series.below-demand': `no alcanza DemaCome menos ImpoEner, ${NOT_IDLE}`,
  'series.without-demand': `llegó sin DemaCome, que mostraría si está completa, ${NOT_IDLE}`,
  'series.without-exports': `llegó sin ExpoEner, así que ${CONSEQUENCES['exports-in-demand']}`,
  'series.partial-demand': 'está muy por debajo de la generación, como ocurre mientras XM no la publica completa',
  'series.no-exports': 'no tiene ese día, así que su demanda queda sin dato',
  'series.no-scarcity-price': 'no tiene ese día, así que sus precios de escasez quedan sin dato',
  'series.upper-stands': 'no tiene ese día, así que PrecEscaSup se toma como el mayor de los tres precios',
  'series.before-invoice': 'está en una versión anterior a la factura, aunque otros días de su mes ya tienen la TXF',
};
