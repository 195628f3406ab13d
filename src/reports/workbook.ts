import writeXlsxFile, { type Cell } from 'write-excel-file/node';

export interface WorkbookSheet {
  name: string;
  rows: Cell[][];
  widths: number[];
  frozenRows?: number;
}

/** Stored as a string, so that nothing in it is ever run as a formula. */
export const textCell = (value: string): Cell => (value === '' ? null : { value, type: String });
export const headingCell = (value: string): Cell => ({ value, type: String, fontWeight: 'bold' });
export const headerCell = (value: string, align: 'left' | 'right' = 'left'): Cell => ({
  value,
  type: String,
  fontWeight: 'bold',
  backgroundColor: '#E4EAF0',
  align,
});
export const dateCell = (day: string, format: string): Cell => ({
  value: new Date(`${day}T00:00:00Z`),
  type: Date,
  format,
  align: 'left',
});

/** A workbook's numbers are doubles, which hold a sum of under ten million million pesos to the centavo. */
export const numberCell = (value: string, format?: string): Cell =>
  value === '' ? null : { value: Number(value), type: Number, format };

export const workbookOf = (sheets: WorkbookSheet[]): Promise<Buffer> =>
  writeXlsxFile(
    sheets.map(({ name, rows, widths, frozenRows }) => ({
      sheet: name,
      data: rows,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: frozenRows,
      orientation: 'landscape' as const,
    })),
    { fontFamily: 'Arial', fontSize: 10 },
  ).toBuffer();
