// Installs and builds whatever is missing or stale, so that `npm test` and `npm run demo` work in a fresh clone.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string} path */
const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @param {string} folder */
const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

/** @type {(doing: string, command: string) => void} */
function run(doing, command) {
  console.error(doing);
  // What npm and Prisma print matters only if they fail.
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8', maxBuffer: Infinity });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(1);
}

if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json'))
  run('Installing and building. This takes a minute or two, once…', 'npm ci --include=dev --no-audit --no-fund');

const builtAt = modifiedAt('dist/workflow-bundle.js');
if ([...filesUnder('src'), ...filesUnder('prisma')].some((file) => modifiedAt(file) > builtAt))
  run('Building…', 'npm run build');
