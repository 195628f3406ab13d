import Papa from 'papaparse';

// A spreadsheet runs a cell that begins with one of these, unless it is only a negative number.
const LOOKS_LIKE_FORMULA = /^(?!-\d+([.,]\d+)?$)[=+\-@\t\r]/;

/** With a byte-order mark, which Excel needs to read UTF-8. */
export const csvOf = (rows: (readonly string[])[], delimiter = ','): string =>
  `\uFEFF${Papa.unparse(rows as string[][], { delimiter, escapeFormulae: LOOKS_LIKE_FORMULA, newline: '\r\n' })}\r\n`;
