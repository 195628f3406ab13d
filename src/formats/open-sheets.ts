import { fact } from '../core/values/facts.js';
import type { Skipped } from './records/layout.js';
import { openReply } from './replies.js';
import { openCsv } from './sheets/csv.js';
import { type InputFile, isWorkbook } from './sheets/input-file.js';
import type { Sheet } from './sheets/sheet.js';
import { hasAsicExtension } from './xm/asic/names.js';

/** A file's sheets. Empty for a kind of file that Firme does not read. */
export async function openSheets(file: InputFile, encoding?: string): Promise<Sheet[]> {
  const { plainPath } = file;
  if (/\.(csv|tsv|txt)$/i.test(plainPath) || hasAsicExtension(plainPath)) return [await openCsv(file, encoding)];
  if (/\.json$/i.test(plainPath)) return openReply(file, encoding);
  return isWorkbook(plainPath) ? (await import('./sheets/workbook/workbook.js')).openWorkbook(file) : [];
}

/** Files that may well hold what the user meant, in a form that Firme does not read. */
const UNREAD = [
  [/\.(xls|ods|xlsb)$/i, fact('skipped.old-workbook')],
  [/\.(parquet|pq)$/i, fact('skipped.parquet')],
  [/\.(jsonl|ndjson)$/i, fact('skipped.json-lines')],
  [/\.(zip|gz|tgz|tar|7z|rar|bz2|xz|zst)$/i, fact('skipped.archive')],
] as const;

export function whyUnread({ plainPath }: InputFile): Skipped {
  const [, advice] = UNREAD.find(([ending]) => ending.test(plainPath)) ?? [];
  return advice ? { skipped: advice, severity: 'warning' } : { skipped: fact('skipped.unused') };
}
