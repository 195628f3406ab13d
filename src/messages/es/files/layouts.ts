import type { TranslationOf } from '../../catalogue.js';
import { type Aside, type layouts as english, someNames } from '../../en/files/layouts.js';
import { allOf, counted, CURVE_DAYS, longDay, number } from '../values.js';
import { numbered, theHours } from './stretches.js';

const ASIDES: Record<Aside, string> = {
  title: 'un título',
  header: 'el encabezado repetido',
  units: 'las unidades',
  total: 'un total',
  note: 'una nota',
  'no-rate': 'un día sin TRM',
  'no-verdict': 'una prueba sin resultado',
  'other-quantity': 'una magnitud distinta de la energía activa',
  'other-failure': 'una falla de un equipo que no es un medidor',
  'unused-figure': 'una cifra que Firme no usa',
  'unused-variable': 'que Firme no usa',
  'unused-form': 'que Firme no usa en esta forma',
};

/** A file may have them so too. */
const OWN_UNITS = 'kWh, kW o un precio por kWh';

export const layouts: TranslationOf<typeof english> = {
  'no-input-files': ({ paths }, { atTerminal }) =>
    `No hay ningún archivo que Firme use en ${paths}. Si alguno contiene una tabla con otros nombres, ${atTerminal ? 'agregue --table NOMBRE y --column NOMBRE=ENCABEZADO' : 'póngale el nombre y los encabezados de la tabla'}.`,
  'unknown-heading': ({ name, paths, column }, { atTerminal }) =>
    `${atTerminal ? '--column' : 'Columna'} ${name}: ningún archivo de ${paths} tiene una columna con el encabezado ${column}.`,
  'file-recognised': ({ file, readAs }) => `${file} se lee como la tabla "${readAs}", por sus columnas.`,
  'empty-file.no-header': ({ file }) => `${file} está vacío: no tiene encabezado.`,
  'too-many-errors': ({ most }) => `La lectura se detuvo tras ${most} errores.`,

  'file-skipped': ({ file, cause }) => `Se omitió ${file}: ${cause}.`,
  'skipped.unused': 'no es un archivo que Firme use',
  'skipped.prose': 'no es una tabla que Firme pueda leer',
  'skipped.old-workbook': 'guárdelo como .xlsx o CSV',
  'skipped.parquet':
    'Firme no lee Parquet. Guárdelo como CSV, por ejemplo con pandas.read_parquet(ARCHIVO).to_csv(NUEVO)',
  'skipped.json-lines':
    'Firme no lee JSON Lines. Guárdelo como CSV, por ejemplo con pandas.read_json(ARCHIVO, lines=True).to_csv(NUEVO)',
  'skipped.archive': 'descomprímalo primero. Firme abre un .zip, un .gz o un .tar.gz, pero no uno dentro de otro',
  'skipped.hidden': 'es una hoja oculta. Muéstrela para que se lea',
  'skipped.no-rows': 'no tiene filas',
  'skipped.several-tables': ({ tables }, { atTerminal }) =>
    `sus columnas corresponden a ${allOf(tables.map((table) => `"${table}"`))}. Póngale el nombre de una de esas tablas${atTerminal ? `, o agregue "--table ${tables[0] ?? ''}"` : ''}`,
  'skipped.unknown-columns': ({ headings }, { atTerminal }) =>
    `no es un archivo que Firme use. Sus columnas son ${someNames(headings)}. Para que se lea, ${atTerminal ? 'agregue --table NOMBRE, y --column NOMBRE=ENCABEZADO por cada columna que tenga otro encabezado' : 'póngale el nombre y los encabezados de su tabla'}`,
  'skipped.lacks-columns': ({ table, lacked, headings, isHourly }, { atTerminal }) =>
    `para ser la tabla "${table}" necesita ${someNames(lacked)}. Sus columnas son ${someNames(headings)}. ${atTerminal ? `Indique cada una con --column ${lacked[0] ?? 'NOMBRE'}=ENCABEZADO` : 'Póngale a cada una su encabezado'}${isHourly ? '. Si hay una fila por hora, indique "time" (o "date" y "hour") y "value" en lugar de h1 a h24' : ''}`,

  'rows-skipped': ({ file, rows, aside, variable }) =>
    `${file}, ${numbered('fila', rows)}: se ${rows.count > 1 ? 'omitieron' : 'omitió'} por ser ${variable === undefined ? '' : `de ${variable}, `}${ASIDES[aside]}.`,
  'unused-column': ({ file, column }) => `${file}: la columna ${column} no se usa.`,
  'columns-skipped': ({ file, columns }) => `${file}: estas columnas no se usan: ${columns.join(', ')}.`,
  'not-measured.written': ({ file, written }) => `${file}: una lectura escrita como ${written} se toma como no medida.`,

  'header.lacks': 'falta en el encabezado.',
  'header.lacks-name': ({ column }, { atTerminal }) =>
    `falta en el encabezado. Si allí tiene otro nombre, ${atTerminal ? `agregue --column ${column}=ENCABEZADO` : `cámbielo por ${column}`}.`,
  'header.repeats': 'aparece dos veces en el encabezado.',
  'row.length': ({ cells, width }) =>
    `la fila tiene ${counted(cells, 'celda')}, pero el encabezado tiene ${number(width)}.`,
  'row.lacks-hours': ({ key, hours }) => `no hay fila para ${theHours(hours)} (${key}).`,

  'units.under-heading': ({ unit }) =>
    `${JSON.stringify(unit)} no es la unidad de Firme. Convierta la columna a ${OWN_UNITS}.`,
  'units.in-heading': `no está en la unidad de Firme. Conviértala a ${OWN_UNITS}.`,
  'bad-unit.of-sheet': ({ file, row, unit }) =>
    `${file}, ${row === undefined ? 'en su título' : `fila ${row}`}: dice que las cifras están en ${unit}, que no es la unidad de Firme. Conviértalas a ${OWN_UNITS}.`,

  'trm.not-cop': 'no es COP.',
  'trm.zero': 'la TRM no puede ser cero.',
  'trm.bad-days': ({ from, to }) => `una TRM no puede regir del ${longDay(from)} al ${longDay(to)}.`,

  'missing-column.of-curves': ({ file }) => `${file} no tiene un encabezado con day_type y h1 a h24.`,
  'bad-curve.rows': ({ file, frontier, dayType, rows }) =>
    `${file}, columna day_type: la frontera ${frontier} necesita una fila para ${CURVE_DAYS[dayType]}, y ${rows > 0 ? 'tiene varias' : 'no tiene ninguna'}.`,
  'summary-skipped': ({ file, column }) =>
    `${file}: la columna ${column} no tiene encabezado, y se omite por ser el promedio o el total de las horas.`,
};
