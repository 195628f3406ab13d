import type { Command } from 'commander';
import { rowsIn, suspicionsOf } from '../../../core/audit/suspicions.js';
import type { Inputs } from '../../../core/inputs/inputs.js';
import { TABLE_NAMES } from '../../../core/inputs/tables.js';
import { ruleSetFor } from '../../../core/rule-book/select.js';
import { scopeOfRun } from '../../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../../core/settlement/settle.js';
import { rangeOf } from '../../../core/values/calendar/dates.js';
import { distinct } from '../../../core/values/collections.js';
import { type Finding, isError, Refusal } from '../../../core/values/findings.js';
import { counted, left, paragraphs, right, tableOr } from '../../../reports/text/table.js';
import { checkedVersion, PERIOD_HELP, rulesOption, subcommand, versionOption } from '../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../input-source.js';
import { print, printFindings } from '../../output.js';

function findingsOfRun(request: RunRequest, inputs: Inputs): Finding[] {
  try {
    return settle(request, inputs).findings;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.findings;
    throw thrown;
  }
}

async function check(period: string, options: InputOptions & Omit<RunRequest, 'period'>): Promise<void> {
  const version = checkedVersion(period, options.version);
  const range = rangeOf(period);
  const inputs = await inputsFor(options, [
    ...scopeOfRun(period, ruleSetFor(period, options.rules)),
    () => [{ tables: ['published_figures'], range }],
  ]);
  const suspicions = suspicionsOf(inputs, period);
  const findings = [...suspicions, ...findingsOfRun({ period, version, rules: options.rules }, inputs)];
  const tables = TABLE_NAMES.map((table) => {
    const rows = rowsIn(inputs, table, range);
    const days = distinct(rows.map((row) => row.period).filter((date) => date.length > 7)).length;
    return {
      table,
      rows: rows.length,
      days,
      complete: !findings.some((finding) => isError(finding) && finding.evidence.table === table),
    };
  }).filter(({ rows, complete }) => rows > 0 || !complete);

  const ready = !findings.some(isError);
  const verdict = `${version} of ${period} ${ready ? 'can be settled' : 'cannot be settled yet'}, with ${counted(suspicions.length, 'suspicious value')}.`;
  const table = tableOr('Nothing is there.', tables, [
    left('Table', (row) => row.table),
    right('Rows', (row) => String(row.rows)),
    right('Days', (row) => String(row.days || '')),
    left('', (row) => (row.complete ? '' : 'lacks rows')),
  ]);
  printFindings(findings);
  print(options, { period, version, ready, tables, findings }, () => paragraphs(table, verdict));
  if (!ready) process.exitCode = 1;
}

export function addCheck(program: Command): void {
  withInputOption(
    subcommand(program, 'check', 'Show what is there, missing or suspicious for a run, and store nothing'),
  )
    .argument('<period>', PERIOD_HELP)
    .addOption(versionOption())
    .addOption(rulesOption())
    .action(check);
}
