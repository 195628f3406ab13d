import { isMonth } from '../../../core/values/calendar/dates.js';
import type { TranslationOf } from '../../catalogue.js';
import type { usage as english } from '../../en/commands/usage.js';
import { anyOf } from '../values.js';

export const usage: TranslationOf<typeof english> = {
  'usage.language': ({ given, languages }) => `FIRME_LANG debe ser ${anyOf(languages)}, y no "${given}".`,

  'usage.is-not': ({ wanted }) => `No es ${wanted}.`,
  'usage.a-day': 'una fecha como 2024-04-29',
  'usage.a-month': 'un mes como 2024-04',
  'usage.a-year': 'un año como 2024',
  'usage.a-period': 'un mes ni un día',
  'usage.a-time': 'una hora como 11:00',
  'usage.numbers': 'una lista de números como 1250.5,900',
  'usage.a-code': 'un código',
  'usage.codes': 'una lista de códigos como F1,F2',
  'usage.an-instant': 'una fecha con hora como "2024-04-29 21:30" o 2024-04-29T21:30:00-05:00',
  'usage.an-expiry': 'una fecha como 2027-06-30, ni una fecha con hora como 2027-06-30T18:00:00-05:00',
  'usage.a-column': 'NOMBRE=ENCABEZADO, como "date=Día de operación"',
  'usage.a-quality': '"PALABRA=measured" ni "PALABRA=missing"',
  'usage.an-interval': 'varying, ni un número de minutos que divida una hora',
  'usage.a-table': ({ tables }) => `ninguna de estas tablas: ${tables.join(', ')}`,

  'usage.not-a-version': ({ version }) => `"${version}" no es una versión.`,
  'usage.not-a-run': ({ reference, run }) => `"${reference}" debe ser ${run}.`,
  'usage.format': ({ formats }) =>
    `Indique --format, o un --output que termine en ${anyOf(formats.map((format) => `.${format}`))}.`,
  'usage.late-needs-reason': '--received-at necesita un motivo, con --reason.',
  'usage.hours': ({ text }) => `--hours admite un rango dentro de 1-24, y no "${text}".`,
  'usage.programme': '--kwh admite 24 valores, o uno solo para todas las horas de --hours.',
  'usage.frontiers-failed': '--frontiers nombra las que fallaron, así que el resultado debe ser "failed".',
  'usage.last-period': ({ first }) =>
    `--to admite un ${isMonth(first) ? 'mes' : 'día'} que no sea anterior a ${first}.`,
  'usage.rules-need-input':
    '--rules y --revision van con --input. Una liquidación guardada se explica con sus propias reglas.',
  'usage.no-input':
    'Indique los archivos con --input, o parta de una liquidación o de otros archivos con --compare y --overlay.',
  'usage.format-needs-output': '--format es para el archivo que escribe --output.',
  'usage.output-needs-compare': '--output escribe el informe de un --compare, y --format es para ese informe.',
  'usage.backfill-span': ({ days }) => `--from y --to deben abarcar de 1 a ${days} días.`,
  'usage.timing-needs-name': '--day y --at necesitan el nombre de una sola programación.',
  'usage.steps-need-explain': '--of, --date, --depth y --all van con --explain.',
};
