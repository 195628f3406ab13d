import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packageFile } from '../formats/package-files.js';
import { loadApp } from './app.js';
import { inOurWords } from './commander-words.js';
import { addDdv } from './commands/ddv/index.js';
import { addBatches } from './commands/inputs/batches.js';
import { addCheck } from './commands/inputs/check.js';
import { addDemo } from './commands/inputs/demo.js';
import { addFetch } from './commands/inputs/fetch.js';
import { addImport } from './commands/inputs/import.js';
import { addInputs } from './commands/inputs/inputs.js';
import { addTemplate } from './commands/inputs/template.js';
import { addBaseline } from './commands/metering/baseline.js';
import { addCurves } from './commands/metering/curves/index.js';
import { addReadings } from './commands/metering/readings.js';
import { addServe } from './commands/portal/serve.js';
import { addUsers } from './commands/portal/users.js';
import { addDiff } from './commands/runs/diff.js';
import { addExplain } from './commands/runs/explain.js';
import { addExport } from './commands/runs/export.js';
import { addReconcile } from './commands/runs/reconcile.js';
import { addRuns } from './commands/runs/runs.js';
import { addShow } from './commands/runs/show.js';
import { addVerify } from './commands/runs/verify.js';
import { addBackup } from './commands/servers/backup.js';
import { addDoctor } from './commands/servers/doctor.js';
import { addGrant } from './commands/servers/grant.js';
import { addUp } from './commands/servers/up.js';
import { addWorker } from './commands/servers/worker.js';
import { addAdjust } from './commands/settlement/adjust.js';
import { addCalculate } from './commands/settlement/calculate.js';
import { addCancel } from './commands/settlement/cancel.js';
import { addSchedule } from './commands/settlement/schedule.js';
import { addSettle } from './commands/settlement/settle.js';
import { addShadow } from './commands/settlement/shadow.js';
import { addApprovals } from './commands/timelines/approvals.js';
import { addDeadlines } from './commands/timelines/deadlines.js';
import { addHistory } from './commands/timelines/history.js';
import { addNotices } from './commands/timelines/notices.js';
import { addObjections } from './commands/timelines/objections.js';
import { offerLanguage } from './language.js';
import { say } from './output.js';

const COMMANDS = {
  'help.group.inputs': [addDemo, addTemplate, addFetch, addImport, addBatches, addInputs, addCheck],
  'help.group.settlement': [addSettle, addAdjust, addCancel, addCalculate, addShadow, addSchedule],
  'help.group.runs': [addRuns, addShow, addExplain, addDiff, addVerify, addExport, addReconcile],
  'help.group.timelines': [
    addDeadlines,
    addApprovals,
    addObjections,
    addNotices,
    addHistory,
    addDdv,
    addBaseline,
    addCurves,
    addReadings,
  ],
  'help.group.portal': [addServe, addUsers],
  'help.group.servers': [addUp, addWorker, addDoctor, addBackup, addGrant],
};

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
  const program = inOurWords(new Command('firme'))
    .description(say('help.firme'))
    .version(version)
    // So that `settle --version TXF` is the run's version, and not Firme's.
    .enablePositionalOptions()
    .exitOverride()
    .hook('preAction', loadApp)
    .showHelpAfterError(say('help.after-error'))
    .addHelpText('after', `\n${say('help.footer')}`);
  for (const heading of Object.keys(COMMANDS) as (keyof typeof COMMANDS)[]) {
    program.commandsGroup(say(heading));
    for (const add of COMMANDS[heading]) add(program);
  }
  offerLanguage(program);
  return program;
}
