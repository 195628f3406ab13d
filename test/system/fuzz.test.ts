import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { Inputs } from '../../src/core/inputs/inputs.js';
import { tableOf } from '../../src/core/inputs/tables.js';
import { Findings, Refusal } from '../../src/core/values/findings.js';
import { readInputs } from '../../src/formats/read-inputs.js';
import { folderWith, hours, scenario, scratchFolder } from '../support/files.js';
import { after, lines, load } from '../support/meter-files.js';
import { rawWorkbook } from '../support/raw-workbook.js';
import { xmDownload } from '../support/xm-download.js';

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
  'NA',
  'Total',
  '="',
  ' PM',
  'Z',
  '+14:00',
  '1e308',
  '0000',
  'MWh',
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
  [
    'frontiers.txt',
    text(
      'Unidad: Wh',
      'Frontera;Desde;Hasta;kWh+;kWh-;Calidad',
      ...lines(8, (index) => `F1;${after(index * 15)};${after(index * 15 + 15)};${load(index)},5;0;OK`),
      'Total;;;9;0;',
    ),
  ],
  [
    'register.csv',
    text('Fecha,Hora,Duración,kWh acumulado', ...lines(4, (index) => `13/03/24,${index}:00 AM,1h,${index}e2`)),
  ],
  [
    'Frt1.csv',
    text('Date,Periodo,Medidor,unit,value', ...lines(24, (index) => `2024-03-13,${index + 1},M,Wh,${load(index)}`)),
  ],
  [
    'lecturas.csv',
    text(
      `frontera,fecha,${lines(48, (index) => after(index * 30).slice(11)).join()}`,
      `="07",2024-03-13,${lines(48, load).join()}`,
      '',
      'Fuente: x',
    ),
  ],
  ['generation.csv', text('plant,timestamp,kwh', ',,kWh', ...lines(24, (index) => `P,${after(index * 60)}Z,1`))],
  ['001/trsd0313.csv', text('FECHA_HORA,CODIGO,PRECIO', ...lines(3, (index) => `${after(index * 60)},PBNA,1`))],
  [
    'failures.csv',
    text('Código SIC,Equipo en Falla,Fecha de Reporte de la Falla', 'F1,Falla Contador Principal,2024-03-04 09:12:40'),
  ],
  [
    'sinergox.csv',
    text('Generación (MWh)', `Fecha,Recurso,${hours((hour) => hour - 1)},Version`, `2024-03-13,RIO,${hours(1)},TXF`),
  ],
  ['capacity.csv', text('Fecha,Código Recurso,Capacidad Efectiva Neta kW', '2024-03-13,P1,900')],
  [
    'Gene.csv',
    text(
      'Id,Values_code,Date,variable,value',
      ...lines(3, (index) => `Recurso,P,2024-03-13,Values_Hour0${index + 1},1`),
    ),
  ],
  [
    'monthly.csv',
    text('CodigoVariable,Fecha,CodigoDuracion,UnidadMedida,Valor', 'PrecioEscasezActivacion,2024-02-01,P1M,COP/MWh,1'),
  ],
  [
    'simem.json',
    text(
      JSON.stringify({
        result: {
          records: [{ CodigoVariable: 'GReal', CodigoPlanta: 'P', FechaHora: '2024-03-13T01:00:00', Valor: 1.5 }],
        },
      }),
    ),
  ],
  [
    'rates.json',
    text(
      JSON.stringify([
        { valor: '4000.5', vigenciadesde: '2024-03-16T00:00:00.000', vigenciahasta: '2024-03-18T00:00:00.000' },
      ]),
    ),
  ],
  ['bank.csv', text('Fecha (dd/mm/aaaa);Tasa Representativa del Mercado (TRM)', '03/04/2024;3.801,96')],
  ['CERE_Sistema.csv', text('Id,Value,Date', 'Sistema,1e-05,2024-04-01')],
  [
    'response.json',
    text(JSON.stringify({ Metric: { Id: 'DemaCome' }, Items: [{ Date: '2026-11-01', HourlyEntities: [entity] }] })),
  ],
];

const folder = scratchFolder();

/** The rows must be ones that Firme's own tables would take. */
async function expectRowsOrFindingsIn(path: string): Promise<void> {
  const outcome: unknown = await readInputs([path], new Findings()).catch((thrown: unknown) => thrown);
  if (outcome instanceof Refusal) expect(outcome.findings.length).toBeGreaterThan(0);
  else if (!(outcome instanceof Inputs)) throw outcome;
  else
    for (const { table, period, hours, withdrawn } of outcome) {
      expect(period).toMatch(tableOf(table).period ? /^\d{4}-\d\d(-\d\d)?$/ : /^$/);
      expect(hours).toMatch(tableOf(table).hours && !withdrawn ? /^[\d.]*(,[\d.]*){23}$/ : /^$/);
    }
}

const expectRowsOrFindings = (name: string, bytes: Uint8Array): Promise<void> =>
  expectRowsOrFindingsIn(join(folderWith({ [name]: bytes }, folder), name));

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
  const rows = [
    ['Fecha', 'TRM'],
    [45000, { xml: '<f>1+1</f><v>4000.5</v>' }],
    [45001, ''],
  ];
  const workbook = rawWorkbook(
    [
      { name: 'trm', rows, merges: ['B2:B3', 'C1:E2'] },
      { name: 'old', rows, hidden: true },
    ],
    '<calcPr fullCalcOnLoad="1"/>',
  );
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

test("a damaged series among XM's others gives rows or a finding", async () => {
  const download = Object.entries(xmDownload());
  const property = fc.asyncProperty(
    fc.constantFrom(...download),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    ([name, rows], edits) =>
      expectRowsOrFindingsIn(
        folderWith(
          { ...Object.fromEntries(download), [name]: mutated(text(...rows), edits) },
          join(folder, 'download'),
        ),
      ),
  );
  await fc.assert(property, { seed: 8, numRuns: RUNS / 4 });
});
