import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { Findings, Refusal } from '../../src/core/values/findings.js';
import { readInputs } from '../../src/formats/read-inputs.js';
import { numberCell, textCell, workbookOf } from '../../src/reports/workbook.js';
import { folderWith, hours, scenario, scratchFolder } from '../support/files.js';

const RUNS = Number(process.env.FIRME_FUZZ_RUNS ?? 400);
const TOKENS = [
  '"',
  ',',
  ';',
  '\n',
  '\r',
  '\t',
  '\0',
  '.',
  '-',
  'e99',
  '99999999999999999999',
  '1.234',
  '1,234',
  '31/02/2024',
  '24:00',
  'T99:99+99:99',
  '\uFEFF',
  'é',
  '<',
  '&#0;',
  '__proto__',
  'constructor',
  'null',
  '[]',
  'r="XFE9"',
];

const edit = fc.tuple(
  fc.nat(),
  fc.nat(6),
  fc.oneof(
    fc.constantFrom(...TOKENS).map((token) => Buffer.from(token)),
    fc.uint8Array({ maxLength: 4 }),
  ),
);
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

const mutated = (bytes: Uint8Array, edits: Edit[]): Uint8Array =>
  edits.reduce((sofar, [position, cut, inserted]) => {
    const at = position % (sofar.length + 1);
    return Buffer.concat([sofar.subarray(0, at), inserted, sofar.subarray(at + cut)]);
  }, bytes);

const text = (...lines: string[]) => Buffer.from(lines.join('\n'));
const entity = {
  Id: 'Sistema',
  Values: Object.fromEntries(
    hours((hour) => `Hour${hour}`)
      .split(',')
      .map((name) => [name, '5.5']),
  ),
};
const SAMPLES: [string, Uint8Array][] = [
  ...readdirSync(scenario('dry-month')).map((name): [string, Uint8Array] => [
    name,
    text(...readFileSync(join(scenario('dry-month'), name), 'utf8').split('\n', 3)),
  ]),
  [
    '2023-10/trsd1001.tx2',
    text(`CODIGO;${hours((hour) => `HORA ${hour}`).replaceAll(',', ';')}`, `PBNA;${hours('.5').replaceAll(',', ';')}`),
  ],
  ['trsm10.txf', text('FECHA;CODIGO;DESCRIPCION;VALOR', '2023-10-01;TRMD;x;4000.5')],
  ['simem.csv', text('CodigoVariable,FechaHora,Version,Valor', 'PB_Nal,2025-07-01 01:00,TX1,5')],
  ['meter.csv', text('date,kWh', '14/01/2018 00:00,1', '14/01/2018 23:45,2')],
  ['CERE_Sistema.csv', text('Id,Value,Date', 'Sistema,1e-05,2024-04-01')],
  [
    'response.json',
    text(JSON.stringify({ Metric: { Id: 'DemaCome' }, Items: [{ Date: '2026-11-01', HourlyEntities: [entity] }] })),
  ],
];

const folder = scratchFolder();

async function expectRowsOrFindings(name: string, bytes: Uint8Array): Promise<void> {
  const outcome: unknown = await readInputs([join(folderWith({ [name]: bytes }, folder), name)], new Findings()).catch(
    (thrown: unknown) => thrown,
  );
  if (outcome instanceof Error && !(outcome instanceof Refusal)) throw outcome;
  expect(outcome instanceof Refusal ? outcome.findings.length : 1).toBeGreaterThan(0);
}

test('a damaged file of any layout gives rows or a finding', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...SAMPLES),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    ([name, bytes], edits) => expectRowsOrFindings(name, mutated(bytes, edits)),
  );
  await fc.assert(property, { seed: 8, numRuns: 3 * RUNS });
});

test('any bytes under any name give rows or a finding', async () => {
  const names = fc.constantFrom('readings.csv', 'x.xlsx', 'x.json', 'aenc1001.tx2');
  await fc.assert(fc.asyncProperty(names, fc.uint8Array({ maxLength: 300 }), expectRowsOrFindings), {
    seed: 8,
    numRuns: RUNS,
  });
});

test('a workbook damaged inside or outside its archive gives rows or a finding', async () => {
  const workbook = await workbookOf([
    {
      name: 'trm',
      widths: [],
      rows: [['Fecha', 'TRM'].map(textCell), ['45000', '4000.5'].map((value) => numberCell(value))],
    },
  ]);
  const parts = unzipSync(workbook);
  const property = fc.asyncProperty(
    fc.constantFrom('', ...Object.keys(parts).filter((name) => /sheet1|workbook|shared/.test(name))),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    (name, edits) =>
      expectRowsOrFindings(
        'book.xlsx',
        name ? zipSync({ ...parts, [name]: mutated(parts[name] ?? workbook, edits) }) : mutated(workbook, edits),
      ),
  );
  await fc.assert(property, { seed: 8, numRuns: RUNS });
});
