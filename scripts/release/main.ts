// npm run check:release fails if anything that a release offered is gone. With `-- --record` it records this version too.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { readJson } from '../../test/support/files.js';
import { listenOnLoopback } from '../../test/support/loopback.js';
import { createDatabase, Market } from '../../test/support/market.js';
import { withOwnServers } from '../../test/support/own-servers.js';
import { exercise, SCRATCH } from './exercise.js';
import { recordDatabase, recordHistories } from './record.js';
import { staticSurface, viewColumns } from './surface.js';

const { version } = readJson('package.json') as { version: string };
const records = process.argv.includes('--record');
assert.ok(
  !records || !existsSync(`test/released/${version}`),
  `${version} is recorded. Raise the version in package.json first.`,
);

const surface = await withOwnServers(async ({ temporal, postgres }) => {
  const market = await Market.open(temporal, await createDatabase(postgres));
  const webhook = createServer((_, response) => response.end());
  const address = await listenOnLoopback(webhook);
  try {
    await market.startWorker({ webhookUrl: `http://${address}/` });
    const lines = [
      ...staticSurface(),
      ...(await viewColumns(market)),
      ...(await exercise(market)).map((key) => `json ${key}`),
    ];
    if (!records) return lines;
    await recordHistories(market, `test/histories/${version}`);
    await recordDatabase(market, `test/released/${version}/database`);
    writeFileSync(`test/released/${version}/interface.txt`, `${lines.join('\n')}\n`);
    return lines;
  } finally {
    webhook.close();
    rmSync(SCRATCH, { recursive: true, force: true });
    await market.close();
  }
});

for (const release of readdirSync('test/released')) {
  const promised = readFileSync(`test/released/${release}/interface.txt`, 'utf8').trim().split('\n');
  assert.deepEqual(
    promised.filter((line) => !surface.includes(line)),
    [],
    `These were in ${release}, and are gone.`,
  );
  console.log(`All ${promised.length} commands, flags, keys, columns and exports of ${release} are still there.`);
}
