// Why a file cannot be opened, before anything in it is read.
import type { Messages, Said } from '../../catalogue.js';
import { place } from '../rows.js';

/** What has a limit, with its unit. Scripts read these names in a finding's evidence. */
const UNITS = {
  'a file': 'bytes',
  'a JSON file': 'bytes',
  'a line': 'characters',
  'a cell': 'characters',
  'a row': 'columns',
  'an unpacked workbook': 'bytes',
  'an unpacked archive': 'bytes',
  'a workbook in an archive': 'bytes',
  "a workbook's text": 'bytes',
  "a sheet's merged cells": 'ranges',
  "a meter's export": 'rows',
  'a file with a row for each interval': 'values',
  'an import': 'files',
};
export type Limit = keyof typeof UNITS;

const FORMS = { xm: "XM's API", simem: 'SIMEM', records: 'a list of records' };
export type JsonForm = keyof typeof FORMS;

export const sheets = {
  'unreadable-path': ({ file, cause }: { file: string; cause: Said }) => `Cannot read ${file}: ${cause}.`,
  'path.absent': 'there is no such file or folder',
  'path.special': 'it is not a regular file or a folder',
  'too-large.file': ({ file, row, limit, most }: { file: string; row?: number; limit: Limit; most: number }) =>
    `${row === undefined ? file : place({ file, row })}: ${limit} may have at most ${most.toLocaleString('en-US')} ${UNITS[limit]}.`,

  'not-text': ({ file }: { file: string }) => `${file} is not a text file.`,
  'bad-encoding.unknown': (_: unknown, { atTerminal }) =>
    `${atTerminal ? '--encoding' : 'The encoding'} takes a name such as utf-8, utf-16le, cp1252 or cp850.`,
  'bad-encoding.other': ({ file, text }: { file: string; text: string }, { atTerminal }) =>
    `${file} is not UTF-8, and as cp1252 it has ${JSON.stringify(text)}. ${atTerminal ? 'Name its code page with --encoding, such as cp850 or macroman.' : 'Save it again as UTF-8.'}`,
  'bad-encoding.mixed': ({ file }: { file: string }, { atTerminal }) =>
    `${file} mixes UTF-8 with another encoding. Save it again${atTerminal ? ', or name one with --encoding' : ''}.`,
  'bad-quotes': ({ file, row }: { file: string; row: number }) =>
    `${place({ file, row })}: a quoted cell is not closed properly.`,

  'bad-json.file': ({ file, cause }: { file: string; cause: Said }) => `${file} is not valid JSON: ${cause}`,
  'bad-json.form': ({
    file,
    place: path,
    form,
    expected,
  }: {
    file: string;
    place: string;
    form: JsonForm;
    expected: string;
  }) => `${file}, at ${path}: ${FORMS[form]} has ${expected} here.`,

  'bad-workbook.damaged': ({ file, cause }: { file: string; cause: Said }) =>
    `${file} is damaged, or has a password (${cause}). Save it again as .xlsx.`,
  'workbook.too-many-parts': 'it has too many parts',
  'workbook.too-deep': 'its XML is nested too deeply',
  'bad-workbook.sheets': ({ file, most }: { file: string; most: number }) =>
    `${file} is not a workbook of 1 to ${most} sheets.`,
  'bad-workbook.lost-sheet': ({ sheet }: { file: string; sheet: string }) =>
    `${sheet} is listed in the workbook, but is not in it.`,
  'bad-archive': ({ file, cause }: { file: string; cause: Said }) =>
    `${file} is damaged, or has a password (${cause}). Unpack it, or download it again.`,
  'archive.checksum': 'its content does not match its checksum',
} satisfies Messages;
