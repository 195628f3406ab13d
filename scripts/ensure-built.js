// Installs and builds whatever is missing or stale, so that `npm test` and `npm run demo` work in a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string} path */
const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @param {string} folder */
const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

/** @param {string} command */
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json')) run('npm ci --include=dev');

const builtAt = modifiedAt('dist/workflow-bundle.js');
if ([...filesUnder('src'), ...filesUnder('prisma')].some((file) => modifiedAt(file) > builtAt)) run('npm run build');
