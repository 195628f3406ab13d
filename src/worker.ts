// A worker as a process of its own, for a container or a service. It is `firme worker`.
import { runCommand } from './cli/run.js';

await runCommand(['worker', ...process.argv.slice(2)]);
