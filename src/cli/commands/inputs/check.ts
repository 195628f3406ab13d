import type { Command } from 'commander';
import type { RunRequest } from '../../../core/settlement/settle.js';
import { cellsIn } from '../../../reports/text/cells.js';
import { left, paragraphs, right, tableOr } from '../../../reports/text/table.js';
import { app } from '../../app.js';
import { checkedVersion, rulesIn, subcommand, versionOption, withRulesOptions } from '../../arguments.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { print, printFindings, say } from '../../output.js';
import { withSession } from '../../session.js';

async function check(
  period: string,
  options: InputOptions & Omit<RunRequest, 'period'> & { overlay?: boolean },
): Promise<void> {
  const version = checkedVersion(period, options.version);
  const { ready, tables, findings, suspicions, grave } = await withSession((session) =>
    app.checkPeriod(session, { period, version, ...rulesIn(options) }, options),
  );
  const verdict = say('printed.check.verdict', { version, period, ready, suspicions, grave });
  const { unrounded } = cellsIn(say);
  const table = tableOr(say('printed.check.nothing'), tables, [
    left(say('column.table'), (row) => row.table),
    right(say('column.rows'), (row) => unrounded(row.rows)),
    right(say('column.days'), (row) => unrounded(row.days || '')),
    left('', (row) => (row.complete ? '' : say('printed.check.lacks-rows'))),
  ]);
  printFindings(findings);
  print(options, { period, version, ready, grave, tables, findings }, () => paragraphs(table, verdict));
  if (!ready) process.exitCode = 1;
}

export function addCheck(program: Command): void {
  withInputOption(withRulesOptions(subcommand(program, 'check', say('help.check'))))
    .argument('<period>', say('help.a-period'))
    .addOption(versionOption())

    .option('--overlay', say('help.check.overlay'))
    .action(check);
}
