import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { daysFrom, daysOf } from '../../src/core/values/calendar/dates.js';
import { firme, firmeJson } from '../support/command.js';
import { folderWith, hours, scratchFolder } from '../support/files.js';
import { withMarket } from '../support/market.js';
import { MockPublishers } from '../support/publishers.js';
import { XM_HOURLY, xmMonth } from '../support/xm-download.js';

const PRICES = { PrecEsca: 673.7357, PrecEscaSup: 858.7901, PrecEscaInf: 345.376 };
const VARIABLES = {
  PrecEsca: 'PrecioEscasez',
  PrecEscaSup: 'PrecioEscasezSuperior',
  PrecEscaInf: 'PrecioEscasezInferior',
};

/** With no activation price. The 10th is above the middle price and the 20th is scarce. A stray code generates, and N1 rests on the 20th. */
function publishersOf(month: string, source: 'SIMEM' | 'the API'): MockPublishers {
  const days = daysOf(month);
  const files = xmMonth(month, { PrecEscaAct: () => undefined, ExpoEner: () => undefined });
  const xm = Object.fromEntries(
    Object.entries(files).map(([name, lines]) => [name.replace('.csv', ''), lines.join('\n')]),
  );
  const spot = (day: string) => (day.endsWith('10') ? 700 : day.endsWith('20') ? 1000 : 300);
  xm.PrecBolsNaci = [XM_HOURLY, ...days.map((day) => `Sistema,Sistema,${hours(spot(day))},${day}`)].join('\n');
  for (const series of ['Gene', 'GeneIdea'])
    xm[series] = (xm[series] ?? '').replace(new RegExp(`N1(,.*${month}-20)`), '0$1');
  const ae3f23 = [];
  for (const [metric, Valor] of Object.entries(PRICES))
    if (source === 'SIMEM')
      ae3f23.push({
        CodigoVariable: VARIABLES[metric as keyof typeof PRICES],
        Fecha: `${month}-01`,
        CodigoDuracion: 'P1M',
        Valor,
      });
    else xm[metric] = ['Id,Value,Date', ...days.map((day) => `Sistema,${Valor},${day}`)].join('\n');
  const rates = daysFrom('2025-05-01', '2026-10-31').map((day) => ({
    valor: '4000',
    unidad: 'COP',
    vigenciadesde: day,
    vigenciahasta: day,
  }));
  return new MockPublishers({ xm, simem: { ae3f23 }, rates });
}

test.each([
  ['2025-06', 'SIMEM', 'On 2025-06-10, 2025-06-20 the spot price rose above the middle'],
  ['2026-09', 'the API', 'rules-reconstructed'],
] as const)('%s goes from a fetch to a statement, with the prices from %s', (month, source, caveat) =>
  withMarket(async (market) => {
    const [mocks, folder] = [await publishersOf(month, source).start(), scratchFolder()];
    const fetched = await firme(['fetch', month, '--output', folder], mocks.env).finally(() => mocks.stop());
    expect(fetched).toMatchObject({ status: 0 });
    const settled = await market.run('settle', month, '--input', folder);
    expect(settled).toMatchObject({ status: 0, stderr: expect.stringContaining(caveat) });
    const file = join(folder, 'T1.json');
    await market.run('export', month, '--agent', 'AT1', '--output', file);
    // 30 days of (100 × 24 + 500 + 200) × 70.5.
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
      plants: [{ plant: 'T1', vd: '6556500.00' }],
      days: expect.arrayContaining([
        expect.objectContaining({ date: `${month}-20`, scarcity: true, activationPrice: '858.79010000' }),
      ]),
    });
    const cere = folderWith({ 'published_figures.csv': ['figure,date,value', `cere,${month}-01,70`] });
    // T1 generated 100 kWh in each of 720 hours.
    expect(await firmeJson(['shadow', month, '--agent', 'AT1', '--input', folder, '--input', cere])).toMatchObject({
      plants: [{ plant: 'T1', vd: '6556500.00', vr: '5040000.00' }],
    });
  }),
);
