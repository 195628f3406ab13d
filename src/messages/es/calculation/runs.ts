import type { ScheduleName } from '../../../core/values/calendar/schedules.js';
import type { TranslationOf } from '../../catalogue.js';
import type { Change, runs as english } from '../../en/calculation/runs.js';
import { theTable } from '../tables.js';
import { allOf, longDay, longDays, pesos } from '../values.js';

const WORK: Record<ScheduleName, string> = {
  TX1: 'Primera liquidación',
  TX2: 'Segunda liquidación',
  TXR: 'Resumen mensual',
  TXF: 'Factura',
  'generation-readings': 'Cierre de las lecturas de generación y DDV',
  'other-readings': 'Cierre de las demás lecturas',
  curves: 'Curvas típicas',
};

/** The evidence has the rules as English describes them. */
const accented = (rules: string): string => rules.replace(', revision ', ', revisión ');

const SHARED = {
  table: ' Con las demás filas de esa tabla en su lote, mueve',
  batch: ' Con el resto de su lote, mueve',
};

const weight = ({ pesos: moved, shared }: Change): string =>
  moved ? `${shared ? SHARED[shared] : ' Mueve'} ${pesos(moved)}.` : '';

/** Firme signs the batches that it stores by itself. */
const SIGNERS = new Map([
  ['timer', 'vencimiento de un plazo'],
  ['calculateCurves', 'el cálculo de las curvas típicas'],
]);

function change({ table, subject, days, reason, batch, by }: Change): string {
  const signed = batch ? ` Lote ${batch}${by ? `, por ${SIGNERS.get(by) ?? by}` : ''}.` : '';
  return `${theTable(table)}${subject && `: ${subject}`}${days && ` (${longDays(days)})`}.${signed}${reason && ` Motivo: ${reason.replace(/\.?$/, '.')}`}`;
}

export const runs: TranslationOf<typeof english> = {
  'rules-and-revision': ({ rules, revision }) => `${rules}, revisión ${revision}`,
  'scheduled-work': ({ name }) => WORK[name],
  settling: ({ period, version, workflow }) => `Liquidando la ${version} (${longDay(period)}) en el flujo ${workflow}…`,
  'no-such-run': ({ wanted }, { atTerminal }) =>
    `No está guardada la liquidación ${wanted}.${atTerminal ? ' Consúltelas con "firme runs".' : ''}`,
  'no-such-agent.in-either': ({ agent, known }) =>
    `Ninguno de los dos cálculos tiene un agente ${agent}. Tienen: ${allOf(known)}.`,
  'plot-left-out': ({ plot, cause }) =>
    `El informe no trae la gráfica de ${plot === 'prices' ? 'los precios' : 'los consumos DDV'}. ${cause}`,
  'prices-differ': ({ date }) =>
    `Los precios de bolsa guardados del ${longDay(date)} no son los que tomó la liquidación.`,

  'nothing-to-adjust': ({ version }) =>
    `No hay nada que ajustar: los datos y las reglas de la ${version} no han cambiado.`,
  'adjustment-approved': ({ by }) => `Aprobado por ${by}.`,
  'adjustment-rules': ({ previous, before, after }) =>
    `Desde ${previous} cambian las reglas: de ${accented(before)} a ${accented(after)}.`,
  'adjustment-cause': (values) => `Cambio desde ${values.previous} en ${change(values)}${weight(values)}`,
  'adjustment-held': (values) => `Cambio en ${change(values)}${weight(values)}`,
  'causes-unknown': ({ previous, cause }) =>
    `La ${previous} ya no se puede calcular, así que no se detalla lo que cambió: ${cause}`,

  'nothing-to-compare': ({ one, other }) =>
    `Los dos periodos no tienen ningún día en común: ${longDay(one)} y ${longDay(other)}.`,
  'difference.rules': ({ before, after }) => `Las reglas cambian de ${before} a ${after}.`,
  'difference.revision': ({ before, after }) => `La revisión del cálculo cambia de la ${before} a la ${after}.`,
  'difference.basis':
    'Una liquidación diaria estima las obligaciones con la demanda del mes anterior, y puede tomar una TRM previa. Una mensual toma las de su propio mes.',

  'of-run': ({ run, fault }) => `Liquidación ${run}: ${fault}`,
  'run-differs': ({ run, fault }, { atTerminal }) =>
    `La liquidación ${run} no es la que resulta de sus datos${atTerminal ? `; consulte "firme verify ${run}"` : ''}. ${fault}`,
  'batch-hash-differs': ({ batch }) => `La huella del lote ${batch} no es la de sus archivos.`,
  'hash-differs': ({ stored, recomputed }) =>
    `La huella de sus datos es ${stored}, pero las filas que usó dan ahora ${recomputed}.`,
  'figure-differs': ({ row, field, stored, recomputed }) =>
    `${row}, ${field}: valor guardado ${stored ?? 'ausente'}, y recalculado ${recomputed ?? 'ausente'}.`,
  'out-of-balance': ({ what, total, expected }) => `La suma de ${what} es ${pesos(total)}, y no ${pesos(expected)}.`,
  'sum.collected': 'VR y los cargos',
  'sum.deviations': ({ date }) => `las desviaciones del ${longDay(date)}`,
  'nothing-published':
    'No se ha importado ninguna cifra de XM para ese periodo: RemuRealIndiv, CERE, DeltaNal, DeltaInt, trsm ni afac.',
  'no-such-agent.in-calculation': ({ agent, known }) =>
    `El cálculo no tiene un agente ${agent}. Tiene: ${allOf(known) || 'ninguno'}.`,
  'market-figure-differs': ({ key }) =>
    `La cifra del mercado "${key}", tal como se guardó con la liquidación, no es la que resulta de los datos.`,
  'explaining-whole': ({ run }) => `Calculando de nuevo toda la liquidación ${run}…`,
};
