// npm run bench [-- NAME…]. Each figure is a ratio to a baseline that is measured in the same run.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { type OwnServers, withOwnServers } from '../../test/support/own-servers.js';
import { measureBusyWorker } from './busy-worker.js';
import { measureDeadlines } from './deadlines.js';
import { measureHistory } from './history.js';
import { measureBesideRelease } from './last-release.js';
import { measureLists } from './lists.js';
import { measurePortal } from './portal.js';
import { measureQuickTests } from './quick-tests.js';
import { measureStartup } from './startup.js';
import { ratio } from './timing.js';
import { measureCorrections, measureCurves, measureVolume } from './volume.js';

const CONTRACTS = 2000;

/** At the national size, and beside a tenth of it. */
const atBothSizes = (measure: typeof measureVolume) => async (servers: OwnServers) => {
  const [tenth, whole] = [await measure(servers, 0.1), await measure(servers, 1)];
  const rows = Object.entries(whole).map(([work, measured]) => ({ work, ...measured, small: present(tenth[work]) }));
  return textTable(rows, [
    left('Work', (row) => row.work),
    right('Seconds', (row) => row.seconds.toFixed(1)),
    right('Baseline', (row) => row.baselineSeconds.toFixed(1)),
    right('Ratio', (row) => ratio(row.seconds, row.baselineSeconds)),
    right('Peak MB', (row) => row.megabytes.toFixed(0)),
    right('Baseline MB', (row) => row.baselineMegabytes?.toFixed(0) ?? ''),
    right('Ratio at a tenth', (row) => ratio(row.small.seconds, row.small.baselineSeconds)),
    right('Time to a tenth', (row) => ratio(row.seconds, row.small.seconds)),
    right('Memory to a tenth', (row) => ratio(row.megabytes, row.small.megabytes)),
  ]);
};

const BENCHMARKS: Record<string, (servers: OwnServers) => Promise<string>> = {
  startup: measureStartup,
  volume: atBothSizes(measureVolume),
  corrections: atBothSizes(measureCorrections),
  curves: atBothSizes(measureCurves),
  release: measureBesideRelease,
  tests: measureQuickTests,
  history: measureHistory,
  busy: measureBusyWorker,
  portal: measurePortal,
  lists: measureLists,
  async deadlines(servers) {
    const { seconds, baselineSeconds } = await measureDeadlines(servers, CONTRACTS);
    return `${CONTRACTS} deadlines fired once each. The last was ${seconds.toFixed(1)} s late, against ${baselineSeconds.toFixed(1)} s for bare workflows: ${ratio(seconds, baselineSeconds)}.`;
  },
};

const [all, named] = [Object.keys(BENCHMARKS), process.argv.slice(2)];
assert.ok(
  named.every((name) => all.includes(name)),
  `The benchmarks are ${all.join(', ')}.`,
);
console.log(`${cpus().length} × ${cpus()[0]?.model ?? ''}, Node ${process.version}`);
for (const name of named.length > 0 ? named : all) console.log(await withOwnServers(present(BENCHMARKS[name])));
