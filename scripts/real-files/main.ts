// Runs Firme on other people's files, which never enter the repository: npm run check:real-files -- DATA [DOWNLOADS]
import { createDatabase, Market } from '../../test/support/market.js';
import { withOwnServers } from '../../test/support/own-servers.js';
import { checkDownloads, holdingsOf } from './downloads.js';
import { checkEveryFile } from './every-file.js';
import { checkFetchedDays } from './fetched-days.js';
import { checkSteelMeter } from './steel-meter.js';
import { checkXmDays } from './xm-days.js';

const [folder, downloads] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of real files.');

const checks = [checkXmDays, checkEveryFile];
if (downloads) {
  await checkDownloads(downloads, folder);
  checks.push((_, market) => checkFetchedDays(holdingsOf(downloads, folder), market));
}
await withOwnServers(async ({ temporal, postgres }) => {
  for (const check of checks) {
    const market = await Market.open(temporal, await createDatabase(postgres));
    await check(folder, market).finally(() => market.close());
  }
});
await checkSteelMeter(folder);
console.log('The real files pass.');
