import { type Browser, chromium } from 'playwright-core';
import { findOnPath } from '../../src/runtime/embedded/temporal-binary.js';

/** The system's Chromium, which can resolve no name but loopback's. */
export function launchBrowser(): Promise<Browser> {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const executablePath = process.env.CHROMIUM || names.map((name) => findOnPath(name, process.env)).find(Boolean);
  if (!executablePath) throw new Error('These tests need Chromium: install it, or name it in CHROMIUM.');
  const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args });
}
