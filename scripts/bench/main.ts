// npm run bench [-- volume | deadlines]. Each figure is a ratio to a baseline that is measured in the same run.
import { cpus } from 'node:os';
import { present } from '../../src/core/values/collections.js';
import { left, right, textTable } from '../../src/reports/text/table.js';
import { withOwnServers } from '../../test/support/own-servers.js';
import { measureDeadlines } from './deadlines.js';
import { measureVolume } from './volume.js';

const CONTRACTS = 2000;

const [only] = process.argv.slice(2);
const ratio = (value: number, base: number): string => `${(value / base).toFixed(2)}×`;
console.log(`${cpus().length} × ${cpus()[0]?.model ?? ''}, Node ${process.version}`);

if (only !== 'deadlines') {
  const [tenth, whole] = await withOwnServers(
    async (servers) => [await measureVolume(servers, 0.1), await measureVolume(servers, 1)] as const,
  );
  const rows = Object.entries(whole).map(([work, measured]) => ({ work, ...measured, small: present(tenth[work]) }));
  console.log(
    textTable(rows, [
      left('Work', (row) => row.work),
      right('Seconds', (row) => row.seconds.toFixed(1)),
      right('Baseline', (row) => row.baselineSeconds.toFixed(1)),
      right('Ratio', (row) => ratio(row.seconds, row.baselineSeconds)),
      right('Peak MB', (row) => row.megabytes.toFixed(0)),
      right('Time to a tenth', (row) => ratio(row.seconds, row.small.seconds)),
      right('Memory to a tenth', (row) => ratio(row.megabytes, row.small.megabytes)),
    ]),
  );
}

if (only !== 'volume') {
  const { seconds, baselineSeconds } = await withOwnServers((servers) => measureDeadlines(servers, CONTRACTS));
  console.log(
    `${CONTRACTS} deadlines fired once each. The last was ${seconds.toFixed(1)} s late, against ${baselineSeconds.toFixed(1)} s for bare workflows: ${ratio(seconds, baselineSeconds)}.`,
  );
}
