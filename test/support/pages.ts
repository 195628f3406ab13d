import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import axe from 'axe-core';
import type { Page as Tab } from 'playwright-core';
import { present } from '../../src/core/values/collections.js';

export const PHONE = { width: 375, height: 740 };
export const DESK = { width: 1180, height: 800 };

/** The page has this heading, and at both widths it fits and axe finds nothing. Returns its text. */
export async function look(tab: Tab, heading: string): Promise<string> {
  await tab.getByRole('heading', { level: 1, name: heading }).waitFor();
  await tab.waitForLoadState();
  await tab.evaluate(axe.source);
  const own = present(tab.viewportSize());
  for (const size of [own.width === PHONE.width ? DESK : PHONE, own]) {
    await tab.setViewportSize(size);
    const { violations } = await tab.evaluate<axe.AxeResults>('axe.run()');
    expect([heading, violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html ?? ''}`)]).toEqual([heading, []]);
    expect([heading, await tab.evaluate('document.documentElement.scrollWidth')]).toEqual([heading, size.width]);
    if (process.env.FIRME_SCREENSHOTS) {
      mkdirSync('.firme-pages', { recursive: true });
      await tab.screenshot({
        path: join(
          '.firme-pages',
          `${size.width}-${`${await tab.title()}${new URL(tab.url()).pathname}`.replace(/\W+/g, '-')}.png`,
        ),
        fullPage: true,
      });
    }
  }
  return tab.locator('main').innerText();
}

export const press = (tab: Tab, name: string) => tab.getByRole('button', { name }).click();
export const follow = (tab: Tab, name: string | RegExp) => tab.getByRole('link', { name }).first().click();
