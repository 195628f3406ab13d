// npm run faults [-- --faults 200 --seed 1]. The seed fixes which faults come and after what delays.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import { withOwnServers } from '../../test/support/own-servers.js';
import { seededRandom } from '../../test/support/random.js';
import { crowd } from './crowd.js';
import { killFirstStart } from './first-start.js';
import { playLosses } from './losses.js';
import type { Tally } from './rig.js';
import { playRound } from './round.js';

const MAX_ROUNDS = 50;

const { values } = parseArgs({
  options: { faults: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } },
});
const tally: Tally = {};
const injected = () => Object.values(tally).reduce((sum, count) => sum + count, 0);

await withOwnServers(async (servers) => {
  await crowd(servers);
  // Far enough ahead that no retest's notice falls due, and near enough to be all its candidates, even past midnight.
  const retestTerm = { from: addDays(dayAt(Date.now()), 4), to: addDays(dayAt(Date.now()), 9) };
  const undisturbed = await playRound(servers, 0, retestTerm, tally);
  const ofTests = undisturbed.notices.filter((notice) => !notice.includes('is published, as run'));
  assert.ok(ofTests.length < undisturbed.notices.length, 'Nobody was told of an invoice.');
  assert.deepEqual([undisturbed.figures.map(({ version }) => version), ofTests.length], [['TXF', 'TX3', 'TX4'], 10]);

  for (let round = 0; injected() < Number(values.faults) && round < MAX_ROUNDS; round++) {
    const seed = Number(values.seed) * 1000 + round;
    assert.deepEqual(
      await playRound(servers, seed, retestTerm, tally),
      undisturbed,
      `The round with seed ${seed} differs.`,
    );
    await playLosses(servers, seed, tally);
    await killFirstStart(seededRandom(seed));
    tally['killed first start'] = (tally['killed first start'] ?? 0) + 1;
    console.log(
      `Round ${round + 1}: the figures, draws and notices of an undisturbed one. ${injected()} faults so far.`,
    );
  }
});
console.table(tally);
