import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import type { Browser, Page as Tab } from 'playwright-core';
import { addUser } from '../../src/app/portal/users.js';
import { HOUR_INDEXES } from '../../src/core/values/hours.js';
import { freePort, LOOPBACK } from '../../src/runtime/ports.js';
import { launchBrowser } from '../support/browser.js';
import { eventually, startService } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { HOURS, hours } from '../support/files.js';
import { linkIn, startMailServer } from '../support/mail.js';
import { sessionOn } from '../support/market.js';
import { DESK, follow, look, PHONE, press } from '../support/pages.js';
import { Caller } from '../support/portal.js';
import { startProvider } from '../support/provider.js';
import { openSkippingMarket, type SkippingMarket } from '../support/skipping-market.js';
import { ContractHandle } from '../support/timelines.js';

const [OLGA, GLORIA, RAMIRO] = ['olga@xm.test', 'gloria@gen.test', 'ramiro@com.test'];

let market: SkippingMarket;
let browser: Browser;
let mail: Awaited<ReturnType<typeof startMailServer>>;
let provider: Awaited<ReturnType<typeof startProvider>>;
let portal: string;
let stopPortal = (): Promise<unknown> => Promise.resolve();

/** A portal asks for Temporal's time once a minute, so one is started again after each leap. */
async function leapTo(clock: string): Promise<void> {
  await stopPortal();
  await market.skipTo(clock);
  stopPortal = (await startService(['serve', '--port', new URL(portal).port], { ...market.env, ...provider.env })).stop;
}

// The operator has listed the plants, a frontier with its LBC, and the users, and has February's files.
beforeAll(async () => {
  market = await openSkippingMarket('2041-02-24 09:00');
  const mailPort = await freePort();
  portal = `http://${LOOPBACK}:${await freePort()}`;
  [mail, provider] = [await startMailServer(mailPort), await startProvider(`${portal}/sign-in/callback`)];
  await market.startWorker({
    mail: { smtpUrl: `smtp://${LOOPBACK}:${mailPort}`, from: 'firme@xm.test', portalUrl: portal },
  });
  const listed = contractFiles({ contract: 'none', frontiers: ['Frt-7'], from: '2041-03-01', to: '2041-03-01' });
  const files = Object.entries({ ...listed, ...monthFiles('2041-02', 28) }).filter(
    ([name]) => !name.startsWith('ddv_contract'),
  );
  await market.import(Object.fromEntries(files));
  const session = sessionOn(market);
  await addUser(session, { name: 'olga', role: 'operator', email: OLGA });
  await addUser(session, { name: 'gloria', role: 'generator', agent: 'GEN', email: GLORIA });
  await addUser(session, { name: 'ramiro', role: 'retailer', agent: 'COM', email: RAMIRO });
  await leapTo('2041-02-24 10:00');
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser.close();
  await stopPortal();
  await market.close();
  await Promise.all([mail.stop(), provider.stop()]);
});

async function signInAt(address: string, account: string, viewport = PHONE): Promise<Tab> {
  const tab = await browser.newPage({ viewport });
  provider.account = account;
  await tab.goto(address);
  await follow(tab, 'Ingresar con la cuenta de su empresa');
  return tab;
}

async function send(tab: Tab): Promise<string> {
  await press(tab, 'Revisar');
  const review = await look(tab, 'Revise antes de enviar');
  await press(tab, 'Enviar');
  await tab.getByRole('heading', { level: 1, name: 'Aceptada' }).waitFor();
  return review;
}

async function fill(tab: Tab, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await tab.getByLabel(label, { exact: true }).first().fill(value);
}

test.each(['nadie@gen.test', `unverified ${GLORIA}`])('%s does not get in', async (account) => {
  const tab = await signInAt(portal, account);
  await tab.getByRole('alert').waitFor();
  expect(await look(tab, 'Ingresar a Firme')).toContain('no tiene una dirección verificada');
  // Nor does an answer that this browser did not ask for.
  expect((await new Caller(portal).fetch(new URL(tab.url()).pathname + new URL(tab.url()).search)).status).toBe(401);
});

let gloria: Tab;
let olga: Tab;

test('the generator proposes a contract, and the retailer confirms it from its e-mail', async () => {
  gloria = await signInAt(portal, 'Gloria@GEN.test');
  await follow(gloria, 'Contratos');
  await follow(gloria, 'Proponer un contrato');
  await fill(gloria, { 'Código del contrato': 'DDV-7', Planta: 'TER', 'Energía diaria (kWh)': '2.000' });
  await press(gloria, 'Revisar');
  await gloria.getByRole('alert').waitFor();
  await look(gloria, 'Proponer un contrato');
  expect(await gloria.locator('[aria-invalid]').count()).toBe(6);

  await fill(gloria, {
    Comercializador: 'COM',
    Desde: '2041-03-01',
    Hasta: '2041-03-30',
    'Energía diaria (kWh)': '2000',
  });
  await fill(gloria, { 'Su código': 'Frt-7', 'Objetivo horario (kWh)': '5' });
  await press(gloria, 'Revisar');
  expect(await look(gloria, 'Revise antes de enviar')).toContain('Tal como está, se rechazaría');
  await press(gloria, 'Cambiar');
  expect(await gloria.getByLabel('Código del contrato').inputValue()).toBe('DDV-7');
  await fill(gloria, { 'Objetivo horario (kWh)': '500' });
  expect(await send(gloria)).not.toContain('se rechazaría');

  const ramiro = await signInAt(linkIn(await mail.mailTo(RAMIRO, /GEN lo propone/)), RAMIRO, DESK);
  expect(await look(ramiro, 'Propuesta del contrato DDV DDV-7')).toMatch(/2\.000 kWh.*Frt-7\s+08:00–12:00\s+500/s);
  await follow(ramiro, 'Confirmar el contrato');
  await send(ramiro);
  await mail.mailTo(GLORIA, /queda registrado/);
  await eventually(async () => (await new ContractHandle(market, 'DDV-7').state()).reviewedAt, 'the draw');
  expect(mail.inbox.map(({ subject }) => subject).join()).not.toContain('Prueba');
});

test('the retailer follows the link of its notice, signs in and sends its readings, and the test passes', async () => {
  await leapTo('2041-03-01 13:00');
  await gloria.goto(portal);
  await follow(gloria, 'Declarar el resultado');
  await gloria.getByLabel('Exitosa').check();
  await send(gloria);

  await leapTo('2041-03-02 07:00');
  const ramiro = await signInAt(linkIn(await mail.mailTo(RAMIRO, /prueba 1.*viernes 1 de marzo/s)), RAMIRO);
  await look(ramiro, 'DDV-7');
  await follow(ramiro, 'Enviar las lecturas');
  await look(ramiro, 'Enviar las lecturas');
  // A meter's own export, with a row for each hour. It draws 100 kWh in the test's four, and 1,000 in the others.
  const rows = HOUR_INDEXES.map(
    (hour) => `2041-03-01 ${String(hour).padStart(2, '0')}:00;${hour >= 8 && hour < 12 ? 100 : 1000}`,
  );
  const buffer = Buffer.from(['Hora de inicio;Energía activa (kWh)', ...rows].join('\n'));
  await ramiro.getByLabel('Archivos').setInputFiles({ name: 'Frt-7.csv', mimeType: 'text/csv', buffer });
  // 0.95 × 24,000 − 20,400
  expect(await send(ramiro)).toMatch(/2\.400,00 kWh Alcanza/);
  await follow(ramiro, 'Recibos');
  await look(ramiro, 'Recibos');

  await leapTo('2041-03-02 09:00');
  for (const address of [GLORIA, RAMIRO]) await mail.mailTo(address, /prueba 1.*exitosa/is);
});

test('the operator invoices, the generator objects to a figure, and an adjustment mends it', async () => {
  olga = await signInAt(`${portal}/months/2041-02`, OLGA, DESK);
  await follow(olga, /^Liquidar$/);
  await look(olga, 'Liquidar');
  await olga.getByLabel('Versión').first().selectOption('TXF');
  await olga.getByRole('button', { name: 'Ver qué resulta' }).first().click();
  await look(olga, 'Liquidación TXF de febrero de 2041');
  await press(olga, 'Publicar TXF');

  // TER has 7,200 kWh a day at 100 COP, and generates nothing. Saturday 2 March is five business days before Friday 8.
  await gloria.goto(
    linkIn(await mail.mailTo(GLORIA, /recibe 20\.160\.000,00 COP, con vencimiento el viernes 8 de marzo/)),
  );
  await follow(gloria, /^20\.160\.000,00$/);
  await follow(gloria, 'Objetar esta cifra');
  await fill(gloria, { 'Monto en disputa (COP)': '280000', Motivo: 'El 10 tuvimos más disponibilidad' });
  await look(gloria, 'Objetar');
  await send(gloria);

  await olga.goto(linkIn(await mail.mailTo(OLGA, /GEN disputa 280\.000,00 COP/)));
  await look(olga, 'Objeción OBJ-');
  await follow(olga, 'Responderla');
  await olga.getByLabel('Aceptada').check();
  await fill(olga, { 'Respuesta del operador': 'Lo confirma el CND' });
  await send(olga);
  await mail.mailTo(GLORIA, /fue aceptada: Lo confirma el CND/);

  await follow(olga, 'Cargar');
  const buffer = Buffer.from(`plant,date,${HOURS}\nTER,2041-02-10,${hours(500)}\n`);
  await olga.getByLabel('Archivos').setInputFiles({ name: 'availability.csv', mimeType: 'text/csv', buffer });
  await press(olga, 'Ver qué cambiaría');
  await fill(olga, { Motivo: 'Objeción de GEN' });
  await press(olga, 'Importar');
  await follow(olga, 'Revisar el ajuste');
  await press(olga, 'Aprobar y publicar TX3');
  await mail.mailTo(GLORIA, /TX3.*recibe 280\.000,00 COP/s);
  await gloria.goto(linkIn(await mail.mailTo(GLORIA, /se cierra con la TX3/)));
  expect(await look(gloria, 'Objeción OBJ-')).toContain('Corregida');
  await follow(gloria, 'febrero de 2041 TXF');
  expect(await look(gloria, 'Liquidación TXF')).toMatch(
    /versión posterior de este periodo: la TX3.*Vence el viernes 8 de marzo/s,
  );
  await follow(gloria, 'Objeciones');
  await look(gloria, 'Objeciones');
  for (const { recipients, text } of mail.inbox)
    expect([recipients.length, text]).toEqual([1, expect.not.stringMatching(/\b(HID|RIO)\b/)]);
});

test('the operator approves late readings, reads what each agent owes, takes every statement and undoes a batch', async () => {
  const { token } = await addUser(sessionOn(market), { name: 'programa', role: 'retailer', agent: 'COM' });
  const late = await new Caller(portal, token).api('/readings', {
    readings: [{ frontier: 'Frt-7', date: '2041-02-27', kwh: Array(24).fill(900) }],
  });
  expect(late).toMatchObject({ status: 200, json: { pending: true } });
  await olga.goto(`${portal}/approvals`);
  await look(olga, 'Aprobaciones');
  await press(olga, 'Aprobar');
  await mail.mailTo(RAMIRO, /aprobó sus lecturas tardías/);

  await olga.goto(`${portal}/months/2041-02`);
  await follow(olga, 'Lo que debe cada agente');
  expect(await look(olga, 'Lo que debe cada agente')).toContain('GEN\t20.440.000,00\t20.160.000,00\t280.000,00');
  await follow(olga, /^Vence/);
  const [download] = await Promise.all([
    olga.waitForEvent('download'),
    olga.getByRole('link', { name: 'Excel' }).last().click(),
  ]);
  expect(Object.keys(unzipSync(readFileSync(await download.path())))).toEqual(
    ['GEN', 'RIO'].map((agent) => `firme-2041-02-TXF-${agent}.xlsx`),
  );

  await follow(olga, 'Lotes');
  await look(olga, 'Lotes');
  await olga.getByRole('row').filter({ hasText: 'availability.csv' }).first().getByRole('link').click();
  await look(olga, 'Lote');
  await fill(olga, { Motivo: 'Fue un error' });
  await press(olga, 'Revertirlo');
  expect(await look(olga, 'Se guardó el lote')).toContain('Revisar el ajuste');
  await olga.goto(`${portal}/contracts/DDV-7`);
  await look(olga, 'DDV-7');
  await follow(olga, 'Anular la prueba');
  await look(olga, 'Anular la prueba');
  await olga.goto(`${portal}/calendar`);
  await look(olga, 'Su calendario');
});
