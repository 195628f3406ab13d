import { longDay } from '../values.js';
import type { TranslationOf } from '../../catalogue.js';
import type { cells as english } from '../../en/files/cells.js';

const AMBIGUOUS = 'en "Si un archivo es ambiguo"';

export const cells: TranslationOf<typeof english> = {
  'file-cell.fault': ({ text, cause }) => `la celda ${text === undefined ? '' : `${JSON.stringify(text)} `}${cause}.`,
  'file-cell.fault-in': ({ column, text, cause }) => `columna ${column}: la celda ${JSON.stringify(text)} ${cause}`,

  'file-cell.empty': 'está vacía',
  'file-cell.uncalculated':
    'tiene una fórmula que ninguna hoja de cálculo ha calculado. Abra el libro en Excel, o recalcúlelo en LibreOffice, y guárdelo',
  'file-cell.merged': 'está combinada con un número a su izquierda. Separe las celdas, y dé a cada una su valor',
  'file-cell.spreadsheet-error': 'es un error de la hoja de cálculo',
  'file-cell.damaged': 'tiene un carácter de control, un salto de línea o una letra dañada',
  'file-cell.long-code': 'supera los 100 caracteres que puede tener un código',
  'file-cell.not-a-choice': ({ choices }) => `no es uno de estos valores: ${choices.join(', ')}`,

  'file-cell.not-a-number': 'no es un número',
  'file-cell.negative': 'tiene un valor negativo',
  'file-cell.not-whole': ({ min, max }) => `no es un número entero de ${min} a ${max}`,
  'file-cell.unknown-mark': (_, { atTerminal }) =>
    `puede tener un separador decimal o uno de miles, y ni el archivo ni los que lo acompañan indican cuál. ${atTerminal ? 'Agregue --decimal point o --decimal comma' : `Elija el "Separador decimal" ${AMBIGUOUS}`}`,
  'file-cell.other-mark': ({ mark }) =>
    `no es un número con ${mark === 'comma' ? 'coma' : 'punto'} decimal, como los demás del archivo`,
  'file-cell.exponent': (_, { atTerminal }) =>
    `tiene un exponente, por lo que pudo perder dígitos. Guárdela como un número sin exponente${atTerminal ? ', o agregue --exponents exact si los conserva todos' : ''}`,
  'file-cell.too-large': 'tiene más de 18 dígitos enteros',
  'file-cell.too-many-digits': 'tiene más de 18 dígitos enteros, o más de 40 decimales',

  'file-cell.not-a-date': 'no es una fecha como 2024-04-29 o 29/04/2024',
  'file-cell.not-a-month': 'no es un mes como 2024-04',
  'file-cell.not-an-instant': 'no es una fecha y hora como 2024-04-29T16:15:00-05:00',
  'file-cell.has-time': 'tiene una hora, y aquí va solo una fecha',
  'file-cell.unknown-year': (_, { atTerminal }) =>
    `puede tener el año al principio o al final. ${atTerminal ? 'Agregue --date-order day-first, month-first o year-first' : `Escríbalo con cuatro dígitos o, si va al final, elija el "Orden de las fechas" ${AMBIGUOUS}`}`,
  'file-cell.unknown-order': (_, { atTerminal }) =>
    `puede tener primero el día o primero el mes, y ni el archivo ni los que lo acompañan lo indican. ${atTerminal ? 'Agregue --date-order day-first o --date-order month-first' : `Elija el "Orden de las fechas" ${AMBIGUOUS}`}`,
  'file-cell.other-order': ({ order }) =>
    `no es una fecha con el ${order === 'day-first' ? 'día' : 'mes'} primero, como las demás del archivo`,

  'file-cell.not-a-clock': 'no es una hora como 14:15, ni el número de una hora',
  'file-cell.not-a-length': 'no es la duración de un intervalo, como 15 min o 1 h',
  'file-cell.not-a-zone': 'no es UTC, America/Bogota ni una diferencia horaria como -05:00',
  'file-cell.not-yes-or-no': 'no dice sí o no',
  'file-cell.not-a-direction': 'no es I, de importación, ni E, de exportación',
  'file-cell.unknown-quality': (_, { atTerminal }) =>
    `es una calidad que Firme no conoce. ${atTerminal ? 'Agregue "--quality PALABRA=measured" o "--quality PALABRA=missing"' : 'Escriba en su lugar medido o faltante'}`,
  'excel.swapped': ({ day, meant }) =>
    `tiene el ${longDay(day)}, y encaja con las demás fechas de la columna como ${longDay(meant)}. Un Excel con otro orden de fecha invierte los días 1 a 12, y deja los demás como texto. Use el archivo como estaba antes de abrirlo en Excel, o escriba todas las fechas como 2024-04-29.`,
  'excel.all-swapped': ({ day, meant }) =>
    `tiene el ${longDay(day)}, y la columna tiene ese día de cada mes. Si era el ${longDay(meant)}, Excel invirtió días y meses: use el archivo como estaba antes de abrirlo en Excel.`,
  'excel.lost-mark': ({ number, text, row }) =>
    `tiene ${number}, junto al texto ${text} de la fila ${row}. Un Excel con otro separador decimal multiplica por 1.000 las cifras con tres decimales, y deja las demás como texto. Use el archivo como estaba antes de abrirlo en Excel, o convierta todas las cifras en números.`,
};
