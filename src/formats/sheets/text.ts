import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal, refuse } from '../../core/values/findings.js';
import type { InputFile } from './input-file.js';

function utf16In(start: Buffer): string | undefined {
  const zerosAt = (parity: number) =>
    start.subarray(0, 64).filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const most = Math.min(start.length, 64) / 4;
  if ((start[0] === 0xff && start[1] === 0xfe) || (zerosAt(1) > most && zerosAt(0) === 0)) return 'utf-16le';
  return (start[0] === 0xfe && start[1] === 0xff) || (zerosAt(0) > most && zerosAt(1) === 0) ? 'utf-16be' : undefined;
}

// Spanish has no three accented letters in a row, and no such sign inside a word. Other code pages read as cp1252 do.
const NOT_CP1252 = /[^\0-\x7f\u00a0•…–—]{3}|\uFFFD|\p{L}[‚ƒ„†‡ˆ‰‹¡¢£¤¥Ž]\p{L}/u;

async function checkCp1252({ path, bytes }: InputFile): Promise<void> {
  for await (const chunk of bytes()) {
    const text = isAscii(chunk) ? '' : iconv.decode(chunk, 'cp1252');
    const found = NOT_CP1252.exec(text);
    if (!found || text.includes('\0')) continue;
    const around = text.slice(Math.max(0, found.index - 10), found.index + 15);
    refuse('bad-encoding.other', { file: path, text: around });
  }
}

/** UTF-8 if the whole file is, and otherwise cp1252. A mix of the two cannot be read as either. */
async function eightBitEncoding(file: InputFile): Promise<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const seen = { accents: false };
  try {
    for await (const chunk of file.bytes()) {
      // As Latin-1, this is an accented letter or a byte-order mark in UTF-8.
      seen.accents ||= !isAscii(chunk) && /Ã[\u0080-¿]|^ï»¿/.test(chunk.toString('latin1'));
      decoder.decode(chunk, { stream: true });
    }
    decoder.decode();
    return 'utf-8';
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    if (seen.accents) refuse('bad-encoding.mixed', { file: file.path });
    await checkCp1252(file);
    return 'cp1252';
  }
}

/** A file's text in chunks, with no byte-order mark. */
export async function* decodedText(file: InputFile, encoding?: string): AsyncGenerator<string> {
  if (encoding && !iconv.encodingExists(encoding)) refuse('bad-encoding.unknown');
  let decoder = encoding ? iconv.getDecoder(encoding) : undefined;
  let isStart = true;
  for await (const chunk of file.bytes()) {
    const known = decoder
      ? undefined
      : ((isStart ? utf16In(chunk) : undefined) ?? (isAscii(chunk) ? undefined : await eightBitEncoding(file)));
    if (known) decoder = iconv.getDecoder(known);
    isStart = false;
    const text = decoder ? decoder.write(chunk) : chunk.toString('latin1');
    if (text.includes('\0')) refuse('not-text', { file: file.path });
    yield text;
  }
  yield decoder?.end() ?? '';
}
