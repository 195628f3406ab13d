import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { healthOf } from '../../src/app/health/health.js';
import { noticesFor } from '../../src/app/portal/deadlines.js';
import { addUser, userWithAddress } from '../../src/app/portal/users.js';
import { present } from '../../src/core/values/collections.js';
import { english } from '../../src/messages/index.js';
import { inWords } from '../../src/messages/speaker.js';
import { freePort, LOOPBACK } from '../../src/runtime/ports.js';
import { Session } from '../../src/runtime/session.js';
import { saveWaitingRun } from '../../src/store/runs/waiting-runs.js';
import { eventually, startService } from '../support/command.js';
import { rejectionOf } from '../support/failures.js';
import { linkIn, startMailServer } from '../support/mail.js';
import { sessionOn, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

const mailCheck = async (session: Session) =>
  inWords(english, (await healthOf(session)).checks).find(({ check }) => check === 'mail');

test('with the mail server down no deadline is late and nothing is lost, and each user then gets its own, as text', () =>
  withMarket(async (market) => {
    const [session, port] = [sessionOn(market), await freePort()];
    await market.json(
      'users',
      'add',
      'ana',
      '--role',
      'generator',
      '--agent',
      'GEN',
      '--email',
      'Ana@gen.test',
      '--language',
      'en',
    );
    await addUser(session, { name: 'same code', role: 'retailer', agent: 'GEN', email: 'retail@gen.test' });
    await addUser(session, { name: 'left', role: 'retailer', agent: 'COM', email: 'gone@com.test' });
    await addUser(session, { name: 'olga', role: 'operator', email: 'olga@xm.test' });
    expect(await rejectionOf(addUser(session, { name: 'twin', role: 'cnd', email: 'ANA@gen.test' }))).toMatch(
      'address of ana',
    );
    expect(
      await rejectionOf(addUser(session, { name: 'odd', role: 'cnd', email: 'a@b.test\r\nBcc: c@d.test' })),
    ).toMatch('is written as');
    const env = { ...market.env, FIRME_SMTP_URL: `smtp://${LOOPBACK}:${port}`, FIRME_MAIL_FROM: 'firme@xm.test' };
    await saveWaitingRun(market.database, {
      workflowId: 'w',
      period: '2024-03',
      version: 'TXF',
      dueAt: 0,
      lacks: ['A TRM.'],
      held: true,
    });
    market.onClose((await startService(['worker'], env)).stop);

    const code = 'C <b>\u2028Bcc: x@y.test';
    const declareBy = Date.now() + 1000;
    await seedAwaitingDeclaration(market.database, code, declareBy);
    const contract = new ContractHandle(market, code);
    await contract.start();
    await eventually(async () => (await contract.lastTest()).state === 'failed');
    await eventually(async () => (await mailCheck(session))?.status === 'failed', 'doctor to say so');
    expect((await mailCheck(session))?.detail).toMatch(/not sent yet.*ECONNREFUSED/);

    const mail = await startMailServer(port);
    market.onClose(mail.stop);
    const alert = await mail.mailTo('ana@gen.test', /Test 1 .* failed/s);
    expect(alert).toMatchObject({ subject: expect.stringContaining('Bcc: x@y.test'), recipients: ['ana@gen.test'] });
    expect([alert.html, alert.bcc, alert.text?.includes(code)]).toEqual([undefined, undefined, true]);
    expect(linkIn(alert)).toBe(`http://127.0.0.1:8470/contracts/${encodeURIComponent(code)}?lang=en`);
    await mail.mailTo('olga@xm.test', /TXF-2024-03-\w+.*A TRM/s);
    await eventually(
      async () => (await mailCheck(session))?.detail.includes('0 not sent yet, and 1 refused'),
      'the refusal',
    );
    await sleep(100);
    expect(mail.inbox.flatMap(({ recipients }) => recipients).filter((to) => !to.startsWith('olga'))).toEqual([
      'ana@gen.test',
    ]);
    const twin = present(await userWithAddress(session, 'retail@gen.test'));
    expect(await noticesFor(session, twin)).toEqual([]);
  }));
