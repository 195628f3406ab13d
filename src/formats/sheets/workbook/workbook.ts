import { parse, posix } from 'node:path';
import { refuse } from '../../../core/values/findings.js';
import type { Sheet } from '../sheet.js';
import { visitWholePart } from './archive.js';
import { sheetRows } from './sheet-rows.js';
import { textGatherer } from './text-gatherer.js';

const MAX_SHEETS = 500;

async function sharedStrings(path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = textGatherer();
  const close = (name: string) => (name === 'si' ? void strings.push(gatherer.take()) : gatherer.close(name));
  await visitWholePart(path, 'xl/sharedStrings.xml', { ...gatherer, close });
  return strings;
}

/** The sheets of an .xlsx file. Their rows stream. */
export async function openWorkbook(path: string): Promise<Sheet[]> {
  const listed: { name: string; id?: string }[] = [];
  const targets = new Map<string | undefined, string>();
  let epoch = '1899-12-30';
  await visitWholePart(path, 'xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'sheet')
        listed.push({
          name: attributes.name ?? '',
          id: Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
        });
      if (element === 'workbookPr' && ['1', 'true'].includes(attributes.date1904 ?? '')) epoch = '1904-01-01';
    },
  });
  if (listed.length === 0 || listed.length > MAX_SHEETS)
    refuse('bad-workbook', `${path} is not a workbook of 1 to ${MAX_SHEETS} sheets.`, { file: path });
  await visitWholePart(path, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const strings = await sharedStrings(path);
  return listed.map(({ name, id }) => {
    const label = `${path} [${name}]`;
    const part =
      targets.get(id) ??
      refuse('bad-workbook', `${label} is listed in the workbook, but is not in it.`, { file: path });
    return { label, names: [name, parse(path).name], epoch, rows: () => sheetRows(path, part, label, strings) };
  });
}
