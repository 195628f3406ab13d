import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { addAdjust } from './commands/adjust.js';
import { addBackup } from './commands/backup.js';
import { addBaseline } from './commands/baseline.js';
import { addCalculate } from './commands/calculate.js';
import { addCheck } from './commands/check.js';
import { addCurves } from './commands/curves/index.js';
import { addDdv } from './commands/ddv/index.js';
import { addDeadlines } from './commands/deadlines.js';
import { addDemo } from './commands/demo.js';
import { addDiff } from './commands/diff.js';
import { addDoctor } from './commands/doctor.js';
import { addExplain } from './commands/explain.js';
import { addExport } from './commands/export.js';
import { addGrant } from './commands/grant.js';
import { addHistory } from './commands/history.js';
import { addImport } from './commands/import.js';
import { addInputs } from './commands/inputs.js';
import { addNotices } from './commands/notices.js';
import { addReadings } from './commands/readings.js';
import { addReconcile } from './commands/reconcile.js';
import { addRuns } from './commands/runs.js';
import { addSchedule } from './commands/schedule.js';
import { addSettle } from './commands/settle.js';
import { addShow } from './commands/show.js';
import { addTemplate } from './commands/template.js';
import { addUp } from './commands/up.js';
import { addVerify } from './commands/verify.js';
import { addWorker } from './commands/worker.js';

const COMMANDS = {
  'Inputs:': [addDemo, addTemplate, addImport, addInputs, addCheck],
  'Settlement:': [addSettle, addAdjust, addCalculate, addSchedule],
  'Stored runs:': [addRuns, addShow, addExplain, addDiff, addVerify, addExport, addReconcile],
  'Timelines and meters:': [addDeadlines, addNotices, addHistory, addDdv, addBaseline, addCurves, addReadings],
  'Servers:': [addUp, addWorker, addDoctor, addBackup, addGrant],
};

const FOOTER = `
Firme runs its own Postgres and Temporal in FIRME_HOME (default ./.firme), unless
DATABASE_URL or TEMPORAL_ADDRESS names a server to use.
Exit status: 0 done, 1 refused input or a failed run, 2 wrong usage.`;

export function createProgram(): Command {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('firme')
    .description(description)
    .version(version)
    // So that `settle --version TXF` is the run's version, and not Firme's.
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help for the options.')
    .addHelpText('after', FOOTER);
  for (const [heading, adders] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const add of adders) add(program);
  }
  return program;
}
