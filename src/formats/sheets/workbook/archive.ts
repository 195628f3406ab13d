import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import type { Entry } from 'yauzl';
import { fact } from '../../../core/values/facts.js';
import { factOf, Fault, Refusal, refuse } from '../../../core/values/findings.js';
import type { InputFile } from '../input-file.js';
import { checkLimit } from '../limits.js';
import { bytesOf, entriesOf, unpackedSizeOf } from '../zip.js';

const MAX_DEPTH = 64;

export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
}

function refuseDamaged(path: string, thrown: unknown): never {
  if (thrown instanceof Refusal) throw thrown;
  return refuse('bad-workbook.damaged', { file: path, cause: factOf(thrown) });
}

/** A workbook's parts, by their names in lower case. */
export interface Package {
  file: InputFile;
  parts: Map<string, Entry>;
}

export async function openPackage(file: InputFile): Promise<Package> {
  const entries = await entriesOf(file).catch((thrown: unknown) => refuseDamaged(file.path, thrown));
  checkLimit('an unpacked workbook', unpackedSizeOf(entries), file.path);
  return { file, parts: new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry])) };
}

function parserFor(visitor: XmlVisitor): { write(text: string | null): void; sinceTag: number } {
  const parser = new SaxesParser({ position: false });
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  const state = {
    sinceTag: 0,
    write(text: string | null) {
      state.sinceTag += text?.length ?? 0;
      parser.write(text);
    },
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Fault(fact('workbook.too-deep'));
    state.sinceTag = 0;
    visitor.open?.(local(name), attributes as Record<string, string>);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name));
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => visitor.text?.(text));
  return state;
}

/** One part's text, in chunks. A part that is absent is empty. */
export async function* partText(
  { file, parts }: Package,
  name: string,
  limit?: "a workbook's text",
): AsyncGenerator<string> {
  const part = parts.get(name.toLowerCase());
  if (!part) return;
  if (limit) checkLimit(limit, part.uncompressedSize, file.path);
  const decoder = new StringDecoder();
  try {
    for await (const chunk of bytesOf(file, part)) yield decoder.write(chunk);
  } catch (thrown) {
    refuseDamaged(file.path, thrown);
  }
}

/** Streams one part of a workbook through a visitor, and pauses after each chunk. */
export async function* visitPart(
  book: Package,
  name: string,
  visitor: XmlVisitor,
  limit?: "a workbook's text",
): AsyncGenerator<void> {
  const { path } = book.file;
  let parser: ReturnType<typeof parserFor> | undefined;
  try {
    for await (const text of partText(book, name, limit)) {
      (parser ??= parserFor(visitor)).write(text);
      checkLimit('a line', parser.sinceTag, path);
      yield;
    }
    parser?.write(null);
  } catch (thrown) {
    refuseDamaged(path, thrown);
  }
}

export async function visitWholePart(book: Package, name: string, visitor: XmlVisitor): Promise<void> {
  const chunks = visitPart(book, name, visitor, "a workbook's text");
  while (!(await chunks.next()).done);
}
