import { expect, test } from '@jest/globals';
import { launchBrowser } from '../support/browser.js';
import { eventually } from '../support/command.js';
import { scenario } from '../support/files.js';
import { SERVERS, withMarket } from '../support/market.js';
import { seedAwaitingDeclaration } from '../support/seeded-contracts.js';
import { ContractHandle } from '../support/timelines.js';

test('the Temporal UI finds the contracts that await a declaration', () =>
  withMarket(async (market) => {
    await market.startWorker();
    for (const [index, code] of ['DDV-101', 'DDV-102', 'DDV-103'].entries()) {
      await seedAwaitingDeclaration(market.database, code, Date.now() + (index + 1) * 3_600_000);
      await new ContractHandle(market, code).start();
    }
    await new ContractHandle(market, 'DDV-103').send('declare', { result: 'passed' });
    const query = `WorkflowType="ddvContract" AND FirmeStage="awaiting-declaration" AND TaskQueue="${market.temporal.taskQueue}"`;
    const { client } = market.temporal;
    await eventually(
      async () =>
        (await client.workflow.count(query.replace('awaiting-declaration', 'verifying'))).count === 1 &&
        (await client.workflow.count(query)).count === 2,
    );

    const browser = await launchBrowser();
    market.onClose(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1400, height: 480 } });
    await page.goto(`${SERVERS.ui}/namespaces/default/workflows?query=${encodeURIComponent(query)}`);
    const links = page.getByRole('link', { name: /ddv-contract-/ });
    await links.first().waitFor();
    expect((await links.allInnerTexts()).map((text) => text.trim().slice(-7)).sort()).toEqual(['DDV-101', 'DDV-102']);
    if (process.env.FIRME_SCREENSHOTS) await page.screenshot({ path: 'docs/images/awaiting-declaration.png' });
  }));

test('the Temporal UI shows a run under a readable id, with its period, version and result', () =>
  withMarket(async (market) => {
    const { totals } = await market.json<{ totals: { rrt: string } }>(
      'settle',
      '2024-04',
      '--input',
      scenario('creg-145'),
    );
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(`${SERVERS.ui}/namespaces/default/workflows`);
      await page
        .getByRole('link', { name: market.temporal.id('settle-2024-04-TXR-batch-1') })
        .first()
        .click();
      await page.getByText(totals.rrt).first().waitFor();
      expect(await page.locator('body').innerText()).toMatch(/"period": "2024-04",\s+"version": "TXR"/);
    } finally {
      await browser.close();
    }
  }));
