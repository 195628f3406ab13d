import { CURVE_DAY_TYPES } from '../../core/values/calendar/day-type-names.js';
import { decimal } from '../../core/values/decimal.js';
import { tag } from './parts.js';
import type { Html, View } from './view.js';

// The core's names, as a page says them.
type Words = Record<string, [es: string, en: string, tone?: 'ok' | 'warn' | 'bad'] | undefined>;

const STAGE_WORDS: Words = {
  active: ['Vigente', 'Active', 'ok'],
  ended: ['Terminado', 'Ended'],
  cancelled: ['Cancelado', 'Cancelled', 'bad'],
  drawn: ['Prueba sorteada', 'Test drawn'],
  notified: ['Prueba avisada', 'Test notified', 'warn'],
  'awaiting-declaration': ['Falta declarar', 'To be declared', 'warn'],
  'awaiting-request': ['Falta solicitar prueba', 'A test is to be requested', 'warn'],
  verifying: ['En verificación', 'Being verified'],
};

const TEST_WORDS: Words = {
  drawn: ['Sorteada', 'Drawn'],
  notified: ['Avisada', 'Notified', 'warn'],
  declared: ['Declarada', 'Declared'],
  passed: ['Exitosa', 'Passed', 'ok'],
  failed: ['Fallida', 'Failed', 'bad'],
  cancelled: ['Cancelada', 'Cancelled'],
  void: ['Anulada', 'Void'],
  retracted: ['En revisión', 'Under review'],
};

const NAMES: Words = {
  first: ['Primera', 'First'],
  retest: ['Segunda', 'Second'],
  periodic: ['Periódica', 'Periodic'],
  shortfall: ['Por incumplimiento', 'After a shortfall'],
  baseline: ['Línea base', 'Baseline'],
  'emergency-plant': ['Planta de emergencia', 'Emergency plant'],
  'independent-meter': ['Medición independiente', 'Independent meter'],
  consumption: ['Consumo', 'Consumption'],
  'own-consumption': ['Consumo propio', 'Own consumption'],
  'between-agents': ['Entre agentes', 'Between agents'],
  distribution: ['Distribución', 'Distribution'],
  international: ['Internacional', 'International'],
  generation: ['Generación', 'Generation'],
  monday: ['Lunes', 'Monday'],
  tuesday: ['Martes', 'Tuesday'],
  wednesday: ['Miércoles', 'Wednesday'],
  thursday: ['Jueves', 'Thursday'],
  friday: ['Viernes', 'Friday'],
  saturday: ['Sábado', 'Saturday'],
  sunday: ['Domingo', 'Sunday'],
  holiday: ['Festivo', 'Holiday'],
  start: ['Registro del contrato', 'Registration of the contract'],
  declare: ['Declaración del resultado', 'Declaration of the result'],
  requestTest: ['Solicitud de prueba', 'Request for a test'],
  activate: ['Programa de desconexión', 'Disconnection programme'],
};

export function wordFor({ t }: View, name: string, words = NAMES): string {
  const [es = name, en = name] = words[name] ?? [];
  return t(es, en);
}

export const stageTag = (view: View, stage: string): Html =>
  tag(wordFor(view, stage, STAGE_WORDS), STAGE_WORDS[stage]?.[2]);
export const testTag = (view: View, state: string): Html =>
  tag(wordFor(view, state, TEST_WORDS), TEST_WORDS[state]?.[2]);

/** The seven types of day of an LBC. */
export const baselineDayNames = (view: View): string[] => [
  ...CURVE_DAY_TYPES.slice(0, 6).map((type) => wordFor(view, type)),
  view.t('Domingo o festivo', 'Sunday or holiday'),
];

/** With every decimal that it has. */
export const exactly = ({ wording }: View, value: string): string =>
  wording.number(value, decimal(value).decimalPlaces());
