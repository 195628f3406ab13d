import { createReadStream } from 'node:fs';
import Papa from 'papaparse';
import { codeOf, refuse } from '../core/findings.js';
import { isBlank, type RawRow, type Sheet } from './sheet.js';

async function* decodedChunks(path: string): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of createReadStream(path)) yield decoder.decode(chunk as Buffer, { stream: true });
    yield decoder.decode();
  } catch (thrown) {
    if (codeOf(thrown) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw thrown;
    refuse('bad-encoding', `${path} is not UTF-8 text.`, { file: path });
  }
}

async function* parsedRows(path: string): AsyncGenerator<RawRow[]> {
  let pending = '';
  let rowsRead = 0;
  const take = (isLast: boolean): RawRow[] => {
    const text = pending.replaceAll('\r\n', '\n');
    const parsed = new Papa.Parser({ delimiter: ',', newline: '\n' }).parse(text, 0, !isLast) as Papa.ParseResult<
      string[]
    >;
    const fault = parsed.errors.find(({ row = 0 }) => row < parsed.data.length);
    if (fault) {
      const row = rowsRead + (fault.row ?? 0) + 1;
      refuse('bad-quotes', `${path}, row ${row}: a quoted cell is not closed properly.`, { file: path, row });
    }
    pending = text.slice(parsed.meta.cursor);
    return parsed.data.map((cells) => ({ number: ++rowsRead, cells })).filter((row) => !isBlank(row));
  };
  for await (const chunk of decodedChunks(path)) {
    pending += chunk;
    yield take(false);
  }
  yield take(true);
}

export const openCsv = (path: string): Sheet => ({ label: path, rows: () => parsedRows(path) });
