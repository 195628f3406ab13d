import type { UnusedTable } from '../../../core/rule-book/rule-set.js';
import type { TranslationOf } from '../../catalogue.js';
import type { findings as english } from '../../en/calculation/findings.js';
import { storedCause } from '../timelines/stored-causes.js';
import { longDay, longDays, longTime, number } from '../values.js';
import { clockHour } from './names.js';

const PARTLY: Partial<Record<UnusedTable, string>> = {
  daily_cover: 'no usa su DDV',
  oef_sales: 'no las cuenta en la RRID',
};

const verifiesZero: (typeof english)['ddv-no-history'] = ({ frontier, date, cause }) =>
  `La frontera DDV ${frontier} verifica cero el ${longDay(date)}: ${cause}.`;

export const findings: TranslationOf<typeof english> = {
  'rules-reconstructed': ({ rules }) =>
    `El álgebra de ${rules} es una reconstrucción de Firme, a partir de un texto al que le faltaban las ecuaciones, y ninguna cifra publicada la ha confirmado. No se implementan: los numerales 11 y 12 del anexo 7, que ajustan cada planta a su propio precio de escasez; la indexación de los precios de subasta; ni los intereses de los ajustes.`,
  'own-scarcity-prices': ({ from, to }) =>
    `De ${longDay(from)} a ${longDay(to)}, la Resolución 101 066 hizo exigible cada obligación por encima de su propio precio de escasez. Firme no tiene sus ecuaciones, y usa un solo precio de activación para todas.`,
  'table-ignored': ({ table, rules }) =>
    `${table}.csv tiene filas para este periodo, y ${rules} ${PARTLY[table] ?? 'no las usa'}.`,

  'stale-rate': ({ table, from, monthEnd }) =>
    `La TRM del ${longDay(from)} hace las veces de la del ${longDay(monthEnd)}, pero una tasa solo se extiende desde un sábado, un domingo o un festivo. Falta importar esta última en ${table}.csv.`,
  'own-day-rate': ({ date, monthEnd, previousEnd }) =>
    `El ${longDay(date)} se liquida con la TRM de ese día. Falta importar en exchange_rates.csv la del ${longDay(monthEnd)} (o, mientras se conoce, la del ${longDay(previousEnd)}).`,
  'price-not-converted': ({ dates, previousEnd }) =>
    `Los precios publicados no se convierten a la TRM de la liquidación. Falta importar en exchange_rates.csv la TRM del ${longDays(dates)}${previousEnd ? ` (o, mientras se conoce, la del ${longDay(previousEnd)})` : ''}.`,
  'spot-price-differs': ({ date, hour, given, own }) =>
    `Se usa el precio de bolsa importado del ${longDay(date)}, que difiere de MPO + ΔI: ${number(given)} frente a ${number(own)} COP/kWh, ${clockHour(hour)}.`,
  'no-scarcity-price': ({ dates }) =>
    `Falta el precio de escasez del ${longDays(dates)} en scarcity_prices.csv, y las desviaciones se liquidan al precio de activación.`,
  'published-cover-on-scarcity-day': ({ date }) =>
    `El ${longDay(date)} hubo escasez, y los totales publicados de respaldo y DDV hacen las veces de los despachados y verificados.`,

  'plant-left-out': ({ plant, month }) =>
    `La planta ${plant} es despachada centralmente, pero no tiene obligación ni generación en ${longDay(month)} y queda por fuera.`,
  'unlisted-plants': ({ date, codes }) =>
    `Las desviaciones del ${longDay(date)} omiten la generación ideal de códigos que no están en la lista de plantas: ${codes}.`,
  'possible-plant-resource': ({ resource, agent, plants }) =>
    `El recurso ${resource} es despachado centralmente y tiene disponibilidad, pero no obligación, mientras que a su agente ${agent} le falta cobertura en ${plants}. Si hace parte de una de esas plantas, inclúyalo en plant_resources.csv.`,
  'estimated-generation': ({ plant, frontiers, dates, kwh }) =>
    `De la generación de la planta ${plant}, ${number(kwh)} kWh son estimados: faltaron lecturas de ${frontiers} (${longDays(dates)}).`,
  'above-reference-energy': ({ plant, date, sold, reference }) =>
    `La planta ${plant} vendió ${number(sold)} kWh de respaldo para el ${longDay(date)}, más que su energía de referencia, de ${number(reference)} kWh.`,
  'backup-registered-late': ({ contract, registeredOn, dates }) =>
    `El contrato de respaldo ${contract} se registró el ${longTime(registeredOn)}, y no rige en los días ya iniciados (${longDays(dates)}).`,

  'ddv-outside-run': ({ plant, month }) =>
    `La planta ${plant} tiene DDV en ${longDay(month)}, pero no obligación ni generación, y no paga cargo DDV.`,
  'ddv-no-frontiers': ({ contract }) => `El contrato DDV ${contract} no tiene fronteras, y aun así cuenta.`,
  'ddv-registered-late': ({ contract, registeredOn, dates }) =>
    `El contrato DDV ${contract} se registró el ${longDay(registeredOn)}, y no cuenta antes de esa fecha (${longDays(dates)}).`,
  'ddv-contract-cancelled': ({ contract, cancelledOn, dates }) =>
    `El contrato DDV ${contract} fue cancelado el ${longDay(cancelledOn)}, con efecto desde su registro, y no cuenta (${longDays(dates)}).`,
  'ddv-contract-reduced': ({ contract, frontier, withdrawnOn, dates }) =>
    `El contrato DDV ${contract} pierde la parte de la frontera ${frontier}, retirada el ${longDay(withdrawnOn)} (${longDays(dates)}).`,
  'ddv-reading-not-sent': verifiesZero,
  'ddv-no-history': verifiesZero,
  'ddv-no-baseline': verifiesZero,
  'ddv-frontier-withdrawn': verifiesZero,
  'ddv-penalty': ({ plant, contract, from, dates, reason }) =>
    `La planta ${plant} no recibe remuneración por la energía que respaldaba el contrato DDV ${contract} (${longDays(dates)}): está penalizada por el incumplimiento del ${longDay(from)}${reason ? ` (${storedCause(reason)})` : ''}.`,
  'generation-test-failed': ({ plant, contract, date, kwh }) =>
    `La prueba de generación de la planta ${plant} del ${longDay(date)} no termina la penalización del contrato ${contract}: no generó ${number(kwh)} kWh en cada una de cuatro horas seguidas.`,
  'own-scarcity-prices.days': ({ dates }) =>
    `El precio de bolsa superó el intermedio de los tres precios de escasez (${longDays(dates)}). Las obligaciones con ese precio fueron exigibles, así que la RRID y las desviaciones de XM pueden diferir de estas.`,
  'unlisted-plants.of-month': ({ codes }) =>
    `El mes omite la generación de códigos que no están en la lista de plantas: ${codes}. Agregue a plants.csv los que sean plantas.`,
};
