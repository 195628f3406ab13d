import { createReadStream } from 'node:fs';

/** A file on disk, or one in an archive. */
export interface InputFile {
  /** How findings name it, such as `march.zip/readings.csv`. */
  path: string;
  /** Where it would be if it were unpacked, such as `march/readings.csv`. Its name and its folders may say what it holds. */
  plainPath: string;
  size: number;
  /** From the start each time. */
  bytes: () => AsyncIterable<Buffer>;
  isPacked?: true;
}

export const fileOnDisk = (path: string, size: number): InputFile => ({
  path,
  plainPath: path,
  size,
  bytes: () => createReadStream(path, { highWaterMark: 1 << 16 }),
});

// Hidden files, and the lock files that Excel leaves beside an open workbook.
export const isClutter = (name: string): boolean => /^(\.|~\$|node_modules$|__MACOSX$)/.test(name);

export const isArchive = (path: string): boolean => /\.(zip|gz|tgz)$/i.test(path);
export const isWorkbook = (path: string): boolean => /\.xls[xm]$/i.test(path);
