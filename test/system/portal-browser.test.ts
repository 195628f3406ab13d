import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page as Tab } from 'playwright-core';
import { present } from '../../src/core/values/collections.js';
import { launchBrowser } from '../support/browser.js';
import { eventually } from '../support/command.js';
import { monthFiles, readingsOn } from '../support/ddv-files.js';
import { HOURS, hours } from '../support/files.js';
import { DESK, follow, look, PHONE, press } from '../support/pages.js';
import { type Caller, callersAt, meterFiles, servePortal, type UserName } from '../support/portal.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { ContractHandle, register } from '../support/timelines.js';

const TERM = { from: '2041-03-01', to: '2041-03-30' };

let market: SkippingMarket;
let browser: Browser;
let callers: Record<UserName, Caller>;
let portal: string;

beforeAll(async () => {
  market = await openSkippingMarket('2041-02-24 10:00');
  await market.startWorker();
  for (const contract of ['DDV-101', 'DDV-102', 'DDV-103'])
    await register(market, { contract, frontiers: [contract.replace('DDV', 'Frt')], ...TERM });
  await register(market, { contract: 'DDV-104', frontiers: ['Frt-104'], from: '2041-03-05', to: '2041-03-30' });
  await market.import({ ...monthFiles('2041-02', 28), ...meterFiles('Frt-101') });
  await market.skipTo('2041-03-01 13:00');
  await market.json('settle', '2041-02', '--version', 'TXF');
  portal = await servePortal(market);
  callers = await callersAt(market, portal);
  // The portal waits only a second for Temporal's clock, which is years ahead here.
  await eventually(async () => (await callers.generator.fetch('/')).text.includes('Quedan 10 h'), "the portal's clock");
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser.close();
  await market.close();
});

/** By the keyboard alone. */
async function signedIn(name: UserName, viewport: typeof PHONE): Promise<Tab> {
  const tab = await browser.newPage({ viewport });
  const own = portal;
  tab.on('request', (request) => expect(request.url().startsWith(own)).toBe(true));
  await tab.goto(portal);
  await tab.getByLabel('Token de acceso').focus();
  await tab.keyboard.type(present(callers[name].token));
  await tab.keyboard.press('Enter');
  await tab.getByRole('button', { name: 'Salir' }).waitFor();
  return tab;
}

test.each([
  ['DDV-101', PHONE],
  ['DDV-102', DESK],
])('a generator signs in, sees its notice, declares %s in time and gets a receipt', async (contract, viewport) => {
  const tab = await signedIn('generator', viewport);
  await tab.goto(`${portal}/declarations`);
  expect(await look(tab, 'Declarar los resultados')).toContain(contract);
  await follow(tab, 'Inicio');
  expect(await look(tab, 'Lo que debe hacer')).toMatch(
    /Quedan 10 h 5\d min.*La prueba 1 es el viernes 1 de marzo de 2041/s,
  );
  await tab
    .getByRole('listitem')
    .filter({ hasText: contract })
    .getByRole('link', { name: 'Declarar el resultado' })
    .click();
  await look(tab, 'Declarar el resultado');
  await tab.getByLabel('Exitosa').check();
  await press(tab, 'Revisar');
  expect(await look(tab, 'Revise antes de enviar')).toMatch(/Prueba 1 del viernes 1 de marzo de 2041.*Exitosa/s);
  expect(await new ContractHandle(market, contract).lastTest()).toMatchObject({ state: 'notified' });
  await press(tab, 'Enviar');
  expect(await look(tab, 'Aceptada')).toMatch(/Recibida el\s+vie 01\/03\/2041 13:0.*generator/s);
  expect(await new ContractHandle(market, contract).lastTest()).toMatchObject({ state: 'declared' });
});

test('the CND moves a coming test', async () => {
  const tab = await signedIn('cnd', DESK);
  await look(tab, 'Próximas pruebas');
  await tab.getByRole('listitem').filter({ hasText: 'DDV-104' }).getByRole('link', { name: 'Trasladar' }).click();
  await tab.getByLabel('Nuevo día').fill('2041-03-12');
  await tab.getByLabel('Motivo').fill('Mantenimiento de la red');
  await look(tab, 'Trasladar la prueba');
  await press(tab, 'Revisar');
  await press(tab, 'Enviar');
  await look(tab, 'Aceptada');
  expect(await new ContractHandle(market, 'DDV-104').lastTest()).toMatchObject({ day: '2041-03-12' });
});

test('a retailer updates an LBC, and a curve with the old and the new plotted', async () => {
  const tab = await signedIn('retailer', PHONE);
  await follow(tab, 'Fronteras');
  await look(tab, 'Fronteras');
  await follow(tab, 'Frt-101');
  await look(tab, 'Frt-101');
  await follow(tab, 'Actualizar la LBC');
  await tab.getByLabel('Lunes').fill('25.000');
  await press(tab, 'Revisar');
  await tab.getByRole('alert').waitFor();
  expect(await look(tab, 'Actualizar la LBC')).toContain('es ambiguo');
  await tab.getByLabel('Lunes').fill('25000,5');
  await press(tab, 'Revisar');
  await press(tab, 'Enviar');
  expect(await look(tab, 'Aceptada')).toContain('25.000,5');

  await follow(tab, 'Frontera Frt-101');
  await follow(tab, 'Actualizar la curva');
  await tab.getByLabel('Rige desde').fill('2041-03-05');
  await tab.getByLabel('Curvas').fill((await tab.getByLabel('Curvas').inputValue()).replaceAll(';900;', ';1200,5;'));
  await look(tab, 'Actualizar la curva');
  await press(tab, 'Revisar');
  expect(await look(tab, 'Revise antes de enviar')).toContain('17.880,00 kWh → 18.180,50 kWh');
  expect(await tab.getByRole('img').count()).toBe(8);
  await press(tab, 'Enviar');
  await tab.getByRole('heading', { name: 'Aceptada' }).waitFor();
});

test('a late generator is told why not, and what it can still do', async () => {
  const opened = await signedIn('generator', PHONE);
  await opened.goto(`${portal}/contracts/DDV-103/declaration`);
  await market.import(readingsOn('2041-03-01', { 'Frt-101': 130, 'Frt-102': 700 }));
  await market.skipTo('2041-03-02 09:00');
  // A portal asks for Temporal's time once a minute.
  portal = await servePortal(market);
  const tab = await signedIn('generator', PHONE);
  await tab.goto(`${portal}/contracts/DDV-103/declaration`);
  expect(await look(tab, 'Declarar el resultado')).toContain('Esto no se puede enviar ahora');
  await opened.getByLabel('Exitosa').check();
  await press(opened, 'Revisar');
  await press(opened, 'Enviar');
  await tab.goto((await opened.waitForURL(/receipts/).then(() => opened.url())).replace(/^.*(?=\/receipts)/, portal));
  expect(await look(tab, 'No aceptada')).toMatch(
    /las 12 horas para declarar la prueba 1 terminaron el sábado 2 de marzo de 2041 a las 00:00.*Lo que aún puede hacer.*Solicite una prueba/s,
  );
  await follow(tab, 'Solicitar una prueba');
  await press(tab, 'Revisar');
  await press(tab, 'Enviar');
  await follow(tab, 'Contrato DDV DDV-103');
  expect(await look(tab, 'DDV-103')).toMatch(/Rechazada.*las 12 horas.*sortea/s);
  await follow(tab, 'Activar la DDV');
  await look(tab, 'Activar la DDV');
  await tab.goto(`${portal}/contracts/DDV-101`);
  await follow(tab, 'Prueba 1');
  // 0.95 × 24,000 − (20,000 + 4 × 130)
  expect(await look(tab, 'Prueba 1 del viernes 1 de marzo de 2041')).toMatch(
    /2\.280,00 kWh Alcanza.*20\.520,00 kWh.*Máximo para aprobar.*20\.800,00 kWh/s,
  );
});

test.each([
  ['500', 'TX3', DESK],
  ['350', 'TX4', PHONE],
])('the operator uploads a correction to %s, previews it and approves %s', async (kwh, version, viewport) => {
  const tab = await signedIn('operator', viewport);
  await follow(tab, 'Cargar');
  await look(tab, 'Cargar archivos');
  const buffer = Buffer.from(`plant,date,${HOURS}\nTER,2041-02-10,${hours(kwh)}\n`);
  await tab.getByLabel('Archivos').setInputFiles({ name: 'availability.csv', mimeType: 'text/csv', buffer });
  const batches = await market.count('batches');
  await press(tab, 'Ver qué cambiaría');
  // TER earns 100 COP on each kWh of its 10,000 that is available: 7,200 at first, then all, and then 8,400.
  const gain = version === 'TX3' ? '280.000,00' : '-160.000,00';
  expect(await look(tab, 'Vista previa')).toContain(`GEN\t${gain}`);
  expect(await market.count('batches')).toBe(batches);
  await tab.getByLabel('Motivo').fill('Corrección del CND');
  await press(tab, 'Importar');
  await look(tab, 'Se guardó el lote');
  await follow(tab, 'Plazos');
  await look(tab, 'Plazos');
  await follow(tab, 'Inicio');
  expect(await look(tab, 'Febrero de 2041')).toContain('Desactualizada');
  await follow(tab, 'Revisar el ajuste');
  expect(await look(tab, 'Ajuste de febrero de 2041')).toContain(`GEN\t${gain}`);
  await press(tab, `Aprobar y publicar ${version}`);
  await look(tab, `Liquidación ${version} de febrero de 2041`);
  expect(await tab.locator('main').textContent()).toContain('Aprobado por operator.');

  expect((await market.json<object[]>('imports')).at(-1)).toMatchObject({
    by: 'operator',
    reason: 'Corrección del CND',
    files: ['availability.csv'],
  });
});

test('an agent opens a figure down to its row, in English too, and downloads its statement', async () => {
  const tab = await signedIn('generator', DESK);
  for (const [link, heading] of [
    ['Avisos', 'Avisos'],
    ['Contratos', 'Contratos DDV'],
    ['Liquidaciones', 'Liquidaciones'],
  ] as const) {
    await follow(tab, link);
    await look(tab, heading);
  }
  await follow(tab, 'febrero de 2041 TXF');
  await look(tab, 'Liquidación TXF de febrero de 2041');
  const [download] = await Promise.all([tab.waitForEvent('download'), follow(tab, 'Excel')]);
  expect(download.suggestedFilename()).toBe('firme-2041-02-TXF-GEN.xlsx');
  await follow(tab, /^20\.160\.000,00$/);
  for (const step of ['F', 'VD', 'RRID', 'factor de cobertura']) await follow(tab, new RegExp(`^${step} ·`));
  await follow(tab, 'English');
  expect(await look(tab, 'cover factor')).toMatch(/7,200 kWh\s+availability\.csv, row 2/);
});

test('anyone reads the published results, each with its draw', async () => {
  await market.json('ddv', 'publish');
  const tab = await browser.newPage({ viewport: PHONE });
  await tab.goto(`${portal}/contracts`);
  await look(tab, 'Ingresar a Firme');
  await tab.goto(`${portal}/nothing`);
  await look(tab, 'No existe');
  await follow(tab, 'Resultados');
  await tab.getByText('Comprobar el sorteo').first().click();
  const { seed } = present((await new ContractHandle(market, 'DDV-101').state()).tests[0]).draw;
  expect(await look(tab, 'Resultados de las pruebas')).toMatch(
    new RegExp(`Frt-101 Exitosa.*${seed}.*Coincide.*Frt-103 Fallida`, 's'),
  );
});
