import type { TranslationOf } from '../../catalogue.js';
import type { JsonForm, Limit, sheets as english } from '../../en/files/sheets.js';
import { place } from '../rows.js';
import { number } from '../values.js';

const LIMITS: Record<Limit, [what: string, unit: string]> = {
  'a file': ['un archivo', 'bytes'],
  'a JSON file': ['un archivo JSON', 'bytes'],
  'a line': ['una línea', 'caracteres'],
  'a cell': ['una celda', 'caracteres'],
  'a row': ['una fila', 'columnas'],
  'an unpacked workbook': ['un libro descomprimido', 'bytes'],
  'an unpacked archive': ['el contenido de un archivo comprimido', 'bytes'],
  'a workbook in an archive': ['un libro dentro de un archivo comprimido', 'bytes'],
  "a workbook's text": ['el texto de un libro', 'bytes'],
  "a sheet's merged cells": ['una hoja', 'rangos de celdas combinadas'],
  "a meter's export": ['el archivo de un medidor', 'filas'],
  'a file with a row for each interval': ['un archivo con una fila por intervalo', 'valores'],
  'an import': ['una importación', 'archivos'],
};

const FORMS: Record<JsonForm, string> = { xm: 'la API de XM', simem: 'SIMEM', records: 'una lista de registros' };

export const sheets: TranslationOf<typeof english> = {
  'unreadable-path': ({ file, cause }) => `No se puede leer ${file}: ${cause}.`,
  'path.absent': 'no existe ese archivo o carpeta',
  'path.special': 'no es un archivo normal ni una carpeta',
  'too-large.file': ({ file, row, limit, most }) =>
    `${row === undefined ? file : place({ file, row })}: ${LIMITS[limit][0]} puede tener como máximo ${number(most)} ${LIMITS[limit][1]}.`,

  'not-text': ({ file }) => `${file} no es un archivo de texto.`,
  'bad-encoding.unknown': (_, { atTerminal }) =>
    `${atTerminal ? '--encoding' : 'La codificación'} admite un nombre como utf-8, utf-16le, cp1252 o cp850.`,
  'bad-encoding.other': ({ file, text }, { atTerminal }) =>
    `${file} no está en UTF-8, y leído como cp1252 contiene ${JSON.stringify(text)}. ${atTerminal ? 'Indique su página de códigos con --encoding, como cp850 o macroman.' : 'Guárdelo de nuevo en UTF-8.'}`,
  'bad-encoding.mixed': ({ file }, { atTerminal }) =>
    `${file} mezcla UTF-8 con otra codificación. Guárdelo de nuevo${atTerminal ? ', o indique una con --encoding' : ''}.`,
  'bad-quotes': ({ file, row }) => `${place({ file, row })}: una celda entre comillas no está bien cerrada.`,

  'bad-json.file': ({ file, cause }) => `${file} no es un JSON válido: ${cause}`,
  'bad-json.form': ({ file, place: path, form, expected }) =>
    `${file}, en ${path}: ${FORMS[form]} lleva aquí ${expected}.`,

  'bad-workbook.damaged': ({ file, cause }) =>
    `${file} está dañado, o tiene contraseña (${cause}). Guárdelo de nuevo como .xlsx.`,
  'workbook.too-many-parts': 'tiene demasiadas partes',
  'workbook.too-deep': 'su XML tiene demasiados niveles',
  'bad-workbook.sheets': ({ file, most }) => `${file} no es un libro de 1 a ${most} hojas.`,
  'bad-workbook.lost-sheet': ({ sheet }) => `La hoja ${sheet} figura en el índice del libro, pero no está en él.`,
  'bad-archive': ({ file, cause }) =>
    `${file} está dañado, o tiene contraseña (${cause}). Descomprímalo, o descárguelo de nuevo.`,
  'archive.checksum': 'su contenido no coincide con su suma de verificación',
};
