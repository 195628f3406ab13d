import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import type { RunResult } from '../../src/core/settlement/result.js';
import { calculate } from '../support/calculate.js';
import { firmeJson } from '../support/command.js';
import { departures } from '../support/expected.js';
import { expectedFilesOf, foldersOf, readJson, scenario } from '../support/files.js';
import { Market } from '../support/market.js';

const CASES = readdirSync('test/scenarios').flatMap((name) =>
  expectedFilesOf(name).map((file) => ({
    name,
    file,
    expected: readJson(`test/scenarios/${name}/${file}`) as RunResult,
  })),
);

test.each(CASES)('$name gives $file', async ({ name, expected }) => {
  const { period, version, rules, revision } = expected;
  expect(departures(expected, await calculate({ period, version, rules, revision }, ...foldersOf(name)))).toEqual([]);
});

const ZONES = ['UTC', 'America/Bogota', 'Asia/Tokyo'];

test.each(ZONES.flatMap((zone) => ['creg-145', 'dry-month'].map((name) => ({ zone, name }))))(
  'settle and calculate agree on $name under TZ=$zone',
  async ({ zone, name }) => {
    const expected = readJson(`test/scenarios/${name}/expected.json`) as RunResult;
    const market = await Market.open();
    const args = [expected.period, '--input', scenario(name)];
    const env = { ...market.env, TZ: zone };
    const settled = await firmeJson<RunResult>(['settle', ...args], env).finally(() => market.close());
    expect(departures(expected, settled)).toEqual([]);
    expect(settled.totals?.f).toBe('0.00');
    expect(settled).toMatchObject({ ...(await firmeJson<RunResult>(['calculate', ...args], env)) });
  },
);
