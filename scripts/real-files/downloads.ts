// The six real downloads, against the figures that their README gives.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InputRow } from '../../src/core/inputs/rows.js';
import { distinct, groupBy, present } from '../../src/core/values/collections.js';
import { decimal, sum } from '../../src/core/values/decimal.js';
import { Findings } from '../../src/core/values/findings.js';
import { sumOfHours } from '../../src/core/values/hours.js';
import { readInputs } from '../../src/formats/read-inputs.js';
import { english } from '../../src/messages/index.js';
import { inputsOf } from '../../test/support/calculate.js';
import { readJson } from '../../test/support/files.js';
import type { Holdings } from '../../test/support/publishers.js';

export const OPEN_DATA_RATES = 'Tasa_de_Cambio_Representativa_del__Mercado_-Historico.csv';

function checkRows(
  what: string,
  rows: InputRow[],
  expected: { count: number; from?: string; to?: string; total?: string; within?: string },
): void {
  const { count, total = '0', within = '0', ...range } = expected;
  const found = sum(rows.map(({ hours, cells }) => (hours ? sumOfHours(hours) : decimal(cells.cop_per_usd ?? 0))));
  const periods = distinct(rows.map(({ period }) => period));
  assert.equal(rows.length, count, what);
  if (range.from) assert.deepEqual({ from: periods[0], to: periods.at(-1) }, range, what);
  assert.ok(found.minus(total).abs().lte(within), `${what} adds up to ${found.toFixed()}, not ${total}`);
  console.log(`${what}: ${count} rows, adding up to ${found.toFixed()}.`);
}

async function checkRates(folder: string): Promise<void> {
  const open = await inputsOf(join(folder, OPEN_DATA_RATES));
  checkRows('The TRM of datos.gov.co', open.rows(), {
    count: 2269,
    from: '2019-12-31',
    to: '2026-03-17',
    total: '9103812.74',
  });
  const bank = (await inputsOf(join(folder, '1.1.1.TCM_Serie historica IQY.xlsx'))).rows();
  checkRows("The central bank's TRM", bank, { count: 431, from: '2022-01-01', to: '2023-03-07', total: '1867489.83' });
  for (const { period, cells } of bank) assert.deepEqual(open.get('exchange_rates', '', period)?.cells, cells);
}

/** Seven of its plants have since left XM's list, so they are left out, and named, until they are given codes. */
async function checkIdealGeneration(folder: string, list: string): Promise<void> {
  const file = join(folder, 'Generacion_Ideal_(kWh)_2000.xlsx');
  const findings = new Findings();
  await readInputs([list, file], findings);
  const said = findings.all.map(({ fact }) => english(fact)).join('\n');
  const unknown = present(/no listed plant is called (.+), so those rows/.exec(said)?.[1]).split(', ');
  assert.equal(unknown.length, 34 - 27);
  const retired = {
    'plants.csv': [
      'plant,agent,dispatch,technology,name',
      ...unknown.map((name, index) => `OLD${index},OLD,central,other,${name}`),
    ],
  };
  const rows = (await inputsOf(list, retired, file)).all('ideal_generation');
  checkRows("Sinergox's ideal generation", rows, { count: 208, total: '723316748.53', within: '0.005' });
  assert.equal(distinct(rows.map(({ subject }) => subject)).length, 34);
}

export async function checkDownloads(folder: string, data: string): Promise<void> {
  await checkRates(folder);
  for (const name of ['EC6945_request.json', 'EC6945_records.json'])
    checkRows(name, (await inputsOf(join(folder, name))).rows(), {
      count: 3,
      from: '2024-04-14',
      to: '2024-04-16',
      total: '76925.66',
      within: '0.01',
    });
  await checkIdealGeneration(folder, join(data, 'xm-api-2024-04-29/ListadoRecursos_Sistema.csv'));
  const failures = (await inputsOf(join(folder, 'PubFC_Falla-Hurto2023-10-01.XLSX')))
    .all('meter_failures')
    .map(({ cells }) => cells);
  assert.deepEqual(
    [...groupBy(failures, ({ meter, to }) => `${meter} ${to ?? 'open'}`)].map(
      ([kind, same]) => `${same.length} ${kind}`,
    ),
    ['67 main open', '3 backup open'],
  );
  console.log("ASIC's list: 67 failures of a main meter, and 3 of a backup.");
}

/** What the mocks serve: the real files, read with none of Firme's readers. */
export function holdingsOf(folder: string, data: string): Holdings {
  const api = join(data, 'xm-api-2024-04-29');
  const stamp = (date = '') => `${date.split('/').reverse().join('-')}T00:00:00.000`;
  const lines = readFileSync(join(folder, OPEN_DATA_RATES), 'utf8').trim().split(/\r?\n/).slice(1);
  return {
    xm: Object.fromEntries(
      readdirSync(api).map((name) => [name.split('_')[0] ?? '', readFileSync(join(api, name), 'utf8')]),
    ),
    simem: { ec6945: readJson(join(folder, 'EC6945_records.json')) as Record<string, unknown>[] },
    rates: lines
      .map((line) => line.split(','))
      .map(([valor = '', unidad = '', from, to]) => ({
        valor,
        unidad,
        vigenciadesde: stamp(from),
        vigenciahasta: stamp(to),
      })),
  };
}
