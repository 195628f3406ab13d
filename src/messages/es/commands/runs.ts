import type { TranslationOf } from '../../catalogue.js';
import type { runs as english } from '../../en/commands/runs.js';
import { longDay, number, pesos } from '../values.js';

export const runs: TranslationOf<typeof english> = {
  'printed.run.heading': ({ run, period, version, rules, revision, hash }) =>
    `Cargo por Confiabilidad, ${longDay(period)}, ${version} (${rules}, revisión ${revision})\n${run === undefined ? 'Cálculo hecho con archivos, sin guardar' : `Liquidación ${run}`}. Huella de los datos: ${hash}.`,
  'printed.run.totals': ({ rrt, cere, ddvv, f, hasCharges }) =>
    `RRT ${pesos(rrt)}   CERE ${number(cere, 5)} COP/kWh   DDVV ${number(ddvv, 0)} kWh   Σ F${hasCharges ? ' − Σ cargos' : ''} ${pesos(f)}`,
  'printed.run.energy': ({ charged, estimated }) =>
    `Energía con cargo: ${number(charged, 0)} kWh, de los cuales ${number(estimated, 0)} kWh son estimados`,
  'printed.run.differences': ({ previousVersion }) =>
    `Diferencias frente a ${previousVersion}, por pagar o por recibir:`,
  'printed.run.sum-of-differences': ({ total }) => `Σ diferencias ${pesos(total)}`,
  'printed.run.reconstructed':
    'Estas reglas son una reconstrucción que ninguna cifra publicada ha confirmado, y dejan por fuera partes de la norma.',
  'printed.run.named': ({ period, version, run }) => `${period} ${version} (liquidación ${run})`,

  'printed.diff.between': ({ from, to }) => `De ${from} a ${to}`,
  'printed.diff.to-calculation': ({ run }) => `De la liquidación ${run} a este cálculo`,
  'printed.diff.files-to-calculation': ({ files }) => `De ${files} a este cálculo`,
  'printed.diff.nothing-moved': ({ title }) => `${title}: ninguna cifra varió.`,
  'printed.diff.more': ({ movements, inputs }) =>
    `--days muestra todas las variaciones diarias (${number(movements)}) y todos los datos cambiados (${number(inputs)}).`,
  'nothing-to-compare.in-statement': 'Un informe de comparación necesita dos cálculos del mismo periodo.',

  'printed.runs.more': ({ shown, total }) =>
    `Las últimas ${number(shown)} de ${number(total)} liquidaciones. Indique un año o un mes para ver otras.`,
  'printed.runs.none-yet': 'No hay liquidaciones guardadas. "firme settle" hace una.',
  'printed.runs.none': 'No hay liquidaciones guardadas.',
  'printed.runs.outdated': 'desactualizados',
  'printed.runs.current': 'vigentes',
  'printed.runs.verified': 'verificados',
  'printed.runs.not-verified': 'CON FALLAS',

  'printed.schedule.each-day': ({ day, at }) => `D+${day}, ${at}`,
  'printed.schedule.each-month': ({ day, at }) => `día ${day} del mes siguiente, ${at}`,
  'printed.schedule.requested': ({ name, first, last }) =>
    `Se solicitó ${name}: de ${longDay(first)} a ${longDay(last)}.`,
  'printed.schedule.follow': 'Siga su avance con "firme runs" y "firme deadlines".',
  'printed.schedule.no-month': 'Ese rango no tiene ningún mes completo.',
};
