import type { Finding } from '../../core/values/findings.js';
import { grouped } from '../text/table.js';
import { spanishOf } from './spanish-findings.js';

export const LANGUAGES = ['es', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each phrase in Spanish and in English. */
const PHRASES = {
  title: ['Liquidación del Cargo por Confiabilidad', 'Reliability charge settlement'],
  market: ['Todo el mercado', 'The whole market'],
  period: ['Periodo', 'Period'],
  version: ['Versión', 'Version'],
  rules: ['Reglas', 'Rule set'],
  revision: ['Revisión del cálculo', 'Revision'],
  inputHash: ['Huella de los datos', 'Input hash'],
  summary: ['Resumen', 'Summary'],
  balances: ['Quién paga y quién recibe', 'Who pays and who receives'],
  noBalances: [
    'Una liquidación diaria solo liquida las desviaciones. El saldo F se liquida con el mes.',
    'A daily run settles only deviations. The balance F is settled with the month.',
  ],
  adjustment: ['Ajuste frente a', 'Adjustment against'],
  plants: ['Plantas', 'Plants'],
  days: ['Días', 'Days'],
  plantDays: ['Detalle diario', 'Daily detail'],
  deviations: ['Desviaciones', 'Deviations'],
  findings: ['Hallazgos', 'Findings'],
  why: ['Por qué', 'Why'],
  ddvFrontiers: ['DDV verificada por frontera', 'Verified DDV by frontier'],
  frontier: ['Frontera', 'Frontier'],
  contract: ['Contrato', 'Contract'],
  retailers: ['Comercializadores', 'Retailers'],
  retailer: ['Comercializador', 'Retailer'],
  demandResponse: ['Respuesta de la demanda', 'Demand response'],
  responseCharge: ['Cargo por RDV', 'RDV charge'],
  responseKey: [
    'Cada comercializador paga el CERE por su respuesta de la demanda verificada (RDV).',
    'Each retailer pays CERE on its verified demand response (RDV).',
  ],
  caveat: ['Aviso', 'Caveat'],
  comparison: ['Comparación de dos liquidaciones', 'Comparison of two settlements'],
  gainsAndLosses: ['Quién gana y quién pierde', 'Who gains and who loses'],
  split: ['Qué aporta cada cambio', 'What each change brings'],
  gains: ['Gana', 'Gains'],
  loses: ['Pierde', 'Loses'],
  before: ['Antes', 'Before'],
  after: ['Después', 'After'],
  millions: ['Millones de COP', 'Million COP'],
  worthOfMonth: [
    'Cada cifra es F más las desviaciones, menos el cargo por RDV. Si es positiva, se le debe al agente.',
    'Each figure is F plus deviations, less the RDV charge. If positive, it is owed to the party.',
  ],
  worthOfDay: [
    'Cada cifra es la RRID del día más sus desviaciones.',
    "Each figure is the day's RRID plus its deviations.",
  ],
  orderOfSteps: [
    'Los cambios se hacen uno por uno, de izquierda a derecha, y suman la diferencia. En otro orden, el reparto puede ser otro.',
    'The changes are made one at a time, from left to right, and add up to the difference. Another order may split it otherwise.',
  ],
  none: ['Ninguno.', 'None.'],
  agent: ['Agente', 'Agent'],
  demand: ['Demanda', 'Demand'],
  plant: ['Planta', 'Plant'],
  date: ['Fecha', 'Date'],
  pays: ['Paga', 'Pays'],
  receives: ['Recibe', 'Receives'],
  result: ['Resultado', 'Result'],
  net: ['Neto', 'Net'],
  difference: ['Diferencia', 'Difference'],
  amount: ['Valor', 'Amount'],
  ddvCharge: ['Cargo DDV', 'DDV charge'],
  energy: ['Energía', 'Energy'],
  estimated: ['Energía estimada', 'Estimated energy'],
  availability: ['Disponibilidad', 'Availability'],
  scarcity: ['Escasez', 'Scarcity'],
  yes: ['Sí', 'Yes'],
  no: ['No', 'No'],
  highestSpotPrice: ['Precio de bolsa máximo', 'Highest spot price'],
  spotPrice: ['Precio de bolsa', 'Spot price'],
  activationPrice: ['Precio de activación', 'Activation price'],
  scarcityPrice: ['Precio de escasez', 'Scarcity price'],
  systemRrid: ['RRID del sistema', 'System RRID'],
  rrt: ['Remuneración total del mercado (RRT)', "The market's total remuneration (RRT)"],
  cere: ['Costo equivalente real (CERE)', 'Real equivalent cost (CERE)'],
  key: [
    'VD es lo que la planta gana por su obligación; VR, lo que recauda con su energía. F = VD − VR − cargo DDV: si es positivo, se le debe al generador.',
    'VD is what a plant earns for its obligation, and VR what it collects with its energy. F = VD − VR − DDV charge: if positive, it is owed to the generator.',
  ],
  severity: ['Gravedad', 'Severity'],
  error: ['Error', 'Error'],
  warning: ['Advertencia', 'Warning'],
  info: ['Nota', 'Note'],
  code: ['Código', 'Code'],
  message: ['Descripción', 'Description'],
  coverPlots: ['Cobertura frente a la obligación, por día', 'Cover against obligation, by day'],
  covered: ['Cobertura suficiente', 'Cover is enough'],
  short: ['Cobertura insuficiente', 'Cover falls short'],
  owed: ['Obligación más respaldo vendido', 'Obligation plus backup sold'],
  pricePlot: ['Precio de bolsa frente al precio de escasez', 'Spot price against the scarcity price'],
  loadPlots: ['Consumo de cada frontera DDV frente a su línea base', "Each DDV frontier's load against its baseline"],
  load: ['Consumo', 'Load'],
  activated: ['Consumo en día activado', 'Load on an activated day'],
  baseline: ['Línea base (LBC) o promedio (PC)', 'Baseline (LBC) or mean (PC)'],
  noPlot: [
    'No se pudo hacer esta gráfica. Las cifras son las guardadas, y no dependen de ella.',
    'This plot could not be made. The figures are the stored ones, and do not depend on it.',
  ],
  noReadings: ['Sin lecturas completas en el periodo.', 'No complete readings in the period.'],
} as const;

export type Phrase = keyof typeof PHRASES;

export function wordingIn(language: Language) {
  const isSpanish = language === 'es';
  return {
    language,
    say: (phrase: Phrase): string => PHRASES[phrase][isSpanish ? 0 : 1],
    number: (value: string, places: number): string =>
      isSpanish
        ? grouped(value, places).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))
        : grouped(value, places),
    date: (day: string): string => (isSpanish ? day.split('-').reverse().join('/') : day),
    finding: (finding: Finding): string => (isSpanish ? spanishOf(finding) : undefined) ?? finding.message,
  };
}

export type Wording = ReturnType<typeof wordingIn>;
