// A real worker whose draws are seeded, and some of whose activities fail after they have committed.
import { createHash } from 'node:crypto';
import { Context } from '@temporalio/activity';
import { createActivities } from '../../src/activities/index.js';
import { Market } from '../../test/support/market.js';
import { seededRandom } from '../../test/support/random.js';

const { TEMPORAL_ADDRESS, DATABASE_URL, FIRME_WEBHOOK_URL: webhookUrl } = process.env;
const [seed, repeatChance] = process.argv.slice(2).map(Number);
const random = seededRandom(seed ?? 0);
const market = await Market.open(TEMPORAL_ADDRESS, DATABASE_URL);
const real = createActivities(market.database, {
  webhookUrl,
  newSeed: (draw) => createHash('sha256').update(draw).digest('hex'),
});

const repeating =
  (activity: (...args: never[]) => Promise<unknown>) =>
  async (...args: never[]) => {
    const result = await activity(...args);
    if (Context.current().info.attempt > 1 || random() >= (repeatChance ?? 0)) return result;
    console.log('repeated');
    throw new Error('The answer was lost.');
  };
const activities = Object.fromEntries(Object.entries(real).map(([name, activity]) => [name, repeating(activity)]));
const worker = await market.startWorker({ activities, webhookUrl });
console.log('ready');
await worker.finished;
