import { loneResources } from '../../core/audit/lone-resources.js';
import { rowsIn, suspicionsOf } from '../../core/audit/suspicions.js';
import type { Inputs } from '../../core/inputs/inputs.js';
import { TABLE_NAMES } from '../../core/inputs/tables.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { withRulesKept } from '../../core/settlement/invoicing.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle } from '../../core/settlement/settle.js';
import { rangeOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { type Finding, isError, Refusal } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { inputsFor, type InputSource } from './input-source.js';

function trial(request: RunRequest, inputs: Inputs): { findings: Finding[]; suspicions: Finding[] } {
  try {
    const settlement = settle(request, inputs);
    return { findings: settlement.findings, suspicions: loneResources(settlement) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { findings: thrown.findings, suspicions: [] };
    throw thrown;
  }
}

/** What is there, missing or suspicious for a run. Nothing is stored. */
export async function checkPeriod(session: Session, asked: RunRequest, source: InputSource) {
  const { period } = asked;
  const request = source.input ? asked : withRulesKept(asked, await listRuns(await session.database(), { period }));
  const range = rangeOf(period);
  const inputs = await inputsFor(session, source, [
    ...scopeOfRun(period, rulesFor(period, request)),
    () => [{ tables: ['published_figures'], range }],
  ]);
  const tried = trial(request, inputs);
  const suspicions = [...suspicionsOf(inputs, period), ...tried.suspicions];
  const findings = [...suspicions, ...tried.findings];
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

  return { ready: !findings.some(isError), tables, findings, suspicions: suspicions.length };
}
