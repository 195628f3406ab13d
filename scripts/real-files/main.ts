// Runs Firme on other people's files, which never enter the repository: npm run check:real-files -- FOLDER
import { createDatabase, Market } from '../../test/support/market.js';
import { withOwnServers } from '../../test/support/own-servers.js';
import { checkEveryFile } from './every-file.js';
import { checkSteelMeter } from './steel-meter.js';
import { checkXmDays } from './xm-days.js';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of real files.');

await withOwnServers(async ({ temporal, postgres }) => {
  for (const check of [checkXmDays, checkEveryFile]) {
    const market = await Market.open(temporal, await createDatabase(postgres));
    await check(folder, market).finally(() => market.close());
  }
});
await checkSteelMeter(folder);
console.log('The real files pass.');
