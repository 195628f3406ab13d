import { strToU8, zipSync } from 'fflate';

/** Text, a number, or the XML of a cell's attributes and content, as some program writes them. */
export type RawCell = string | number | { type?: string; xml: string };

export interface RawSheet {
  name: string;
  rows: RawCell[][];
  hidden?: boolean;
  merges?: string[];
}

const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cellXml(cell: RawCell, place: string): string {
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${place}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
  return cell === '' ? '' : `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function sheetXml({ rows, merges = [] }: RawSheet): string {
  const cells = (row: RawCell[], number: number) =>
    row.map((cell, index) => cellXml(cell, `${letters(index)}${number}`)).join('');
  const data = rows.map((row, index) => `<row r="${index + 1}">${cells(row, index + 1)}</row>`).join('');
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${data}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

/** A workbook with what Firme's own writer never leaves in one. */
export function rawWorkbook(sheets: RawSheet[], settings = ''): Uint8Array {
  const listed = sheets.map(
    ({ name, hidden }, id) => `<sheet name="${name}" state="${hidden ? 'hidden' : 'visible'}" r:id="s${id}"/>`,
  );
  const links = sheets.map((_, id) => `<Relationship Id="s${id}" Target="worksheets/sheet${id + 1}.xml"/>`);
  return zipSync({
    'xl/workbook.xml': strToU8(`<workbook><sheets>${listed.join('')}</sheets>${settings}</workbook>`),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${links.join('')}</Relationships>`),
    ...Object.fromEntries(sheets.map((sheet, id) => [`xl/worksheets/sheet${id + 1}.xml`, strToU8(sheetXml(sheet))])),
  });
}
