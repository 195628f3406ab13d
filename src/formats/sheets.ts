import { extname } from 'node:path';
import { isAsicName } from './asic.js';
import { openCsv } from './csv.js';
import type { Sheet } from './sheet.js';
import { openResponse } from './xm-api/response.js';

/** A file's sheets. Empty for a kind of file that Firme does not read. */
export async function openSheets(path: string, encoding?: string): Promise<Sheet[]> {
  const extension = extname(path).toLowerCase();
  if (['.csv', '.tsv', '.txt'].includes(extension) || isAsicName(path)) return [await openCsv(path, encoding)];
  if (extension === '.json') return openResponse(path, encoding);
  if (extension !== '.xlsx' && extension !== '.xlsm') return [];
  return (await import('./workbook/workbook.js')).openWorkbook(path);
}
