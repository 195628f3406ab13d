import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { fact } from '../../core/values/facts.js';
import { Fault } from '../../core/values/findings.js';
import type { InputFile } from './input-file.js';

const MAX_ENTRIES = 10_000;
const OPTIONS = { autoClose: false, lazyEntries: true };

const open = async ({ path, bytes, isPacked }: InputFile): Promise<ZipFile> =>
  isPacked
    ? promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(await buffer(bytes()), OPTIONS)
    : promisify<string, Options, ZipFile>(yauzl.open)(path, OPTIONS);

export async function entriesOf(file: InputFile): Promise<Entry[]> {
  const [zip, entries] = [await open(file), [] as Entry[]];
  try {
    if (zip.entryCount > MAX_ENTRIES) throw new Fault(fact('workbook.too-many-parts'));
    await new Promise((resolve, reject) => {
      zip
        .on('end', resolve)
        .on('error', reject)
        .on('entry', (entry: Entry) => {
          entries.push(entry);
          zip.readEntry();
        });
      zip.readEntry();
    });
    return entries;
  } finally {
    zip.close();
  }
}

/** The reader stops at an entry that is longer than it claims, so the claims can be trusted. */
export const unpackedSizeOf = (entries: Entry[]): number =>
  entries.reduce((bytes, { uncompressedSize }) => bytes + uncompressedSize, 0);

export async function* bytesOf(file: InputFile, entry: Entry): AsyncGenerator<Buffer> {
  const zip = await open(file);
  try {
    let checksum = 0;
    for await (const chunk of await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry)) {
      checksum = crc32(chunk as Buffer, checksum);
      yield chunk as Buffer;
    }
    if (checksum !== entry.crc32) throw new Fault(fact('archive.checksum'));
  } finally {
    zip.close();
  }
}
