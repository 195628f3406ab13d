import type { Command } from 'commander';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, textTable } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print, redact, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addDoctor(program: Command): void {
  subcommand(program, 'doctor', say('help.doctor'))
    .option('--repair', say('help.doctor.repair'))
    .action((options: JsonOption & { repair?: boolean }) =>
      withSession(async (session) => {
        const { healthy, checks: found } = await app.examine(session, options);
        const checks = found.map((result) => ({ ...result, detail: redact(say(result.detail)) }));
        const { word } = cellsIn(say);
        print(options, { healthy, checks }, () =>
          textTable(checks, [
            left(say('column.check'), (row) => word('check', row.check)),
            left(say('column.status'), (row) => word('health', row.status)),
            left(say('column.detail'), (row) => row.detail),
          ]),
        );
        if (!healthy) process.exitCode = 1;
      }),
    );
}
