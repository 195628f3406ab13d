// Runs Firme on other people's files, which never enter the repository: npm run check:real-files -- FOLDER
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startService } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { checkXmDays } from './xm-days.js';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of real files.');

const scratch = scratchFolder();
const env = { FIRME_HOME: join(scratch, 'home') };
const up = await startService(['up'], env);
try {
  await checkXmDays(folder, env);
} finally {
  await up.stop();
  rmSync(scratch, { recursive: true });
}
console.log('The real files pass.');
