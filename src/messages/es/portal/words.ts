import type { TranslationOf } from '../../catalogue.js';
import type { words as english } from '../../en/portal/words.js';

export const words: TranslationOf<typeof english> = {
  'word.objection.open': 'Sin respuesta',
  'word.objection.upheld': 'Aceptada',
  'word.objection.rejected': 'Rechazada',
  'word.objection.mended': 'Corregida',
  'word.stage.active': 'Vigente',
  'word.stage.ended': 'Terminado',
  'word.stage.cancelled': 'Cancelado',
  'word.stage.drawn': 'Prueba sorteada',
  'word.stage.notified': 'Prueba avisada',
  'word.stage.awaiting-declaration': 'Falta declarar',
  'word.stage.awaiting-request': 'Falta solicitar prueba',
  'word.stage.verifying': 'En verificación',

  'word.test.drawn': 'Sorteada',
  'word.test.notified': 'Avisada',
  'word.test.declared': 'Declarada',
  'word.test.passed': 'Exitosa',
  'word.test.failed': 'Fallida',
  'word.test.cancelled': 'Cancelada',
  'word.test.void': 'Anulada',
  'word.test.retracted': 'En revisión',

  'word.test-kind.first': 'Primera',
  'word.test-kind.retest': 'Segunda',
  'word.test-kind.periodic': 'Periódica',
  'word.test-kind.shortfall': 'Por incumplimiento',

  'word.method.baseline': 'Línea base',
  'word.method.emergency-plant': 'Planta de emergencia',
  'word.method.independent-meter': 'Medición independiente',

  'word.meter.consumption': 'Consumo',
  'word.meter.own-consumption': 'Consumo propio',
  'word.meter.between-agents': 'Entre agentes',
  'word.meter.distribution': 'Distribución',
  'word.meter.international': 'Internacional',
  'word.meter.generation': 'Generación',

  'word.day.monday': 'Lunes',
  'word.day.tuesday': 'Martes',
  'word.day.wednesday': 'Miércoles',
  'word.day.thursday': 'Jueves',
  'word.day.friday': 'Viernes',
  'word.day.saturday': 'Sábado',
  'word.day.sunday': 'Domingo',
  'word.day.holiday': 'Festivo',
  'word.day.sunday-or-holiday': 'Domingo o festivo',
};
