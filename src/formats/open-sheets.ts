import { extname } from 'node:path';
import { openReply } from './replies.js';
import { openCsv } from './sheets/csv.js';
import type { Sheet } from './sheets/sheet.js';
import { hasAsicExtension } from './xm/asic/names.js';

/** A file's sheets. Empty for a kind of file that Firme does not read. */
export async function openSheets(path: string, encoding?: string): Promise<Sheet[]> {
  const extension = extname(path).toLowerCase();
  if (['.csv', '.tsv', '.txt'].includes(extension) || hasAsicExtension(path)) return [await openCsv(path, encoding)];
  if (extension === '.json') return openReply(path, encoding);
  if (extension !== '.xlsx' && extension !== '.xlsm') return [];
  return (await import('./sheets/workbook/workbook.js')).openWorkbook(path);
}
