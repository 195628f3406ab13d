import { parse, posix } from 'node:path';
import { refuse } from '../../../core/values/findings.js';
import type { InputFile } from '../input-file.js';
import type { Sheet } from '../sheet.js';
import { openPackage, type Package, visitWholePart } from './archive.js';
import { mergeFiller, mergesIn } from './merged-cells.js';
import { sheetRows } from './sheet-rows.js';
import { textGatherer } from './text-gatherer.js';

const MAX_SHEETS = 500;

const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true';

async function sharedStrings(book: Package): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = textGatherer();
  const close = (name: string) => (name === 'si' ? void strings.push(gatherer.take()) : gatherer.close(name));
  await visitWholePart(book, 'xl/sharedStrings.xml', { ...gatherer, close });
  return strings;
}

/** The sheets of an .xlsx file. Their rows stream. */
export async function openWorkbook(file: InputFile): Promise<Sheet[]> {
  const [{ path, plainPath }, book] = [file, await openPackage(file)];
  const listed: { name: string; id?: string; isHidden: boolean }[] = [];
  const targets = new Map<string | undefined, string>();
  const settings = { epoch: '1899-12-30', awaitsCalculation: false };
  await visitWholePart(book, 'xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'sheet')
        listed.push({
          name: attributes.name ?? '',
          isHidden: /hidden/i.test(attributes.state ?? ''),
          id: Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
        });
      if (element === 'workbookPr' && isTrue(attributes.date1904)) settings.epoch = '1904-01-01';
      if (element === 'calcPr') settings.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
    },
  });
  if (listed.length === 0 || listed.length > MAX_SHEETS)
    refuse('bad-workbook.sheets', { file: path, most: MAX_SHEETS });
  await visitWholePart(book, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const { epoch, awaitsCalculation } = settings;
  const workbook = { book, strings: await sharedStrings(book), awaitsCalculation };
  return listed.map(({ name, id, isHidden }) => {
    const label = `${path} [${name}]`;
    const part = targets.get(id) ?? refuse('bad-workbook.lost-sheet', { file: path, sheet: label });
    let merges: ReturnType<typeof mergesIn> | undefined;
    async function* rows() {
      yield* sheetRows(workbook, part, label, mergeFiller(await (merges ??= mergesIn(book, part))));
    }
    return { label, names: [name, parse(plainPath).name], epoch, isHidden, rows };
  });
}
