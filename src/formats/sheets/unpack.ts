import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip, createGzip } from 'node:zlib';
import { sortedBy } from '../../core/values/collections.js';
import { factOf, Refusal, refuse } from '../../core/values/findings.js';
import { type InputFile, isClutter, isWorkbook } from './input-file.js';
import { checkLimit, MAX_FILES } from './limits.js';
import { bytesOf, entriesOf, unpackedSizeOf } from './zip.js';

type Member = Pick<InputFile, 'size' | 'bytes'> & { name: string };

function refuseDamaged({ path }: InputFile, thrown: unknown): never {
  if (thrown instanceof Refusal) throw thrown;
  return refuse('bad-archive', { file: path, cause: factOf(thrown) });
}

// An error of either stream reaches the reader of the last.
const gunzipped = (bytes: AsyncIterable<Buffer> | Buffer[]): AsyncIterable<Buffer> =>
  pipeline(Readable.from(bytes), createGunzip(), () => undefined);

/** A .gz does not say how large it is, so it is measured before anything in it is read. */
async function gunzippedSize(archive: InputFile): Promise<number> {
  let size = 0;
  for await (const { length } of gunzipped(archive.bytes()))
    checkLimit('an unpacked archive', (size += length), archive.path);
  return size;
}

/** A tar can be read only from its start, so each of its files is kept in memory, packed again. */
async function membersOfTar(archive: InputFile): Promise<Member[]> {
  const { Parser } = await import('tar');
  const members: Promise<Member>[] = [];
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      if (!['File', 'OldFile'].includes(entry.type) || members.length > MAX_FILES) {
        entry.resume();
        return;
      }
      const packed = buffer(entry.pipe(createGzip({ level: 1 })));
      members.push(packed.then((kept) => ({ name: entry.path, size: entry.size, bytes: () => gunzipped([kept]) })));
    },
  });
  await new Promise((resolve, reject) => {
    parser.on('end', resolve).on('error', reject);
    Readable.from(gunzipped(archive.bytes()))
      .on('error', reject)
      .pipe(parser as unknown as NodeJS.WritableStream);
  });
  checkLimit('an import', members.length, archive.path);
  return Promise.all(members);
}

async function membersOf(archive: InputFile): Promise<Member[]> {
  if (/\.zip$/i.test(archive.path))
    return (await entriesOf(archive))
      .filter(({ fileName }) => !fileName.endsWith('/'))
      .map((entry) => ({ name: entry.fileName, size: entry.uncompressedSize, bytes: () => bytesOf(archive, entry) }));
  const size = await gunzippedSize(archive);
  return /\.(tar\.gz|tgz)$/i.test(archive.path)
    ? membersOfTar(archive)
    : [{ name: '', size, bytes: () => gunzipped(archive.bytes()) }];
}

function asFile(archive: InputFile, { name, size, bytes }: Member): InputFile {
  const inside = name.replace(/\p{Cc}/gu, ' ');
  async function* checked() {
    try {
      yield* bytes();
    } catch (thrown) {
      refuseDamaged(archive, thrown);
    }
  }
  const folder = archive.path.replace(/\.(zip|tar\.gz|tgz|gz)$/i, '');
  return { path: join(archive.path, inside), plainPath: join(folder, inside), size, bytes: checked, isPacked: true };
}

/** The files in a .zip, a .gz or a .tar.gz. Nothing is written to disk. A workbook among them counts at its unpacked size. */
export async function unpack(archive: InputFile): Promise<InputFile[]> {
  try {
    const members = (await membersOf(archive)).filter(
      ({ name }) => !name.replace(/^\.\//, '').split('/').some(isClutter),
    );
    const files = sortedBy(members, ({ name }) => name).map((member) => asFile(archive, member));
    let size = 0;
    for (const file of files) {
      checkLimit('an unpacked archive', (size += file.size), archive.path);
      if (!isWorkbook(file.plainPath)) continue;
      checkLimit('a workbook in an archive', file.size, file.path);
      // One that is damaged is refused when it is read.
      size += await entriesOf(file).then(unpackedSizeOf, () => 0);
      checkLimit('an unpacked archive', size, archive.path);
    }
    return files;
  } catch (thrown) {
    return refuseDamaged(archive, thrown);
  }
}
