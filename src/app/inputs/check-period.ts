import { isGrave } from '../../core/audit/suspicions/grave.js';
import { rowsIn } from '../../core/audit/suspicions/screen.js';
import { mismatchesOf } from '../../core/audit/suspicions/mismatches.js';
import { suspicionsOf } from '../../core/audit/suspicions/suspicions.js';
import { Survey } from '../../core/inputs/between-rows/survey.js';
import type { Inputs } from '../../core/inputs/inputs.js';
import type { Scope } from '../../core/inputs/scope.js';
import { TABLE_NAMES } from '../../core/inputs/tables.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { withRulesKept } from '../../core/settlement/invoicing.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { type RunRequest, settle, type Settlement } from '../../core/settlement/settle.js';
import { scopeOfBaselineCheck } from '../../core/topics/ddv/baseline-doubts.js';
import { rangeOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { type Finding, isError, Refusal } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { judgeBatch } from '../../store/inputs/import-batch.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { orFindings } from '../runs/recalculate.js';
import { inputsFor, inputsFromFiles, type InputSource } from './input-source.js';

function trial(request: RunRequest, inputs: Inputs): { findings: Finding[]; settlement?: Settlement } {
  try {
    const settlement = settle(request, inputs);
    return { findings: [...mismatchesOf(settlement), ...settlement.findings], settlement };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { findings: thrown.findings };
    throw thrown;
  }
}

/** As `settle --input` would see them: the files on top of the stored rows, with what their import would find. */
async function overlaid(
  session: Session,
  source: InputSource,
  scope: Scope,
): Promise<{ inputs: Inputs; ofImport: Finding[] }> {
  const [files, database] = [await inputsFromFiles(session, source), await session.database()];
  const ofImport = await judgeBatch(database, new Survey(files)).then(({ findings }) => findings, orFindings);
  return { inputs: await loadInputs(database, scope, undefined, files), ofImport };
}

/** What is there, missing or suspicious for a run. Nothing is stored. */
export async function checkPeriod(session: Session, asked: RunRequest, source: InputSource & { overlay?: boolean }) {
  const { period } = asked;
  const isStored = source.overlay ?? !source.input;
  const request = isStored ? withRulesKept(asked, await listRuns(await session.database(), { period })) : asked;
  const range = rangeOf(period);
  const scope: Scope = [
    ...scopeOfRun(period, rulesFor(period, request)),
    () => [{ tables: ['published_figures'], range }],
    ...scopeOfBaselineCheck(range),
  ];
  const { inputs, ofImport } = source.overlay
    ? await overlaid(session, source, scope)
    : { inputs: await inputsFor(session, source, scope), ofImport: [] };
  const tried = trial(request, inputs);
  const suspicions = suspicionsOf(inputs, period, tried.settlement);
  const grave = suspicions.filter(isGrave);
  // Of two findings with one message, the run's is the graver.
  const findings = [
    ...new Map(
      [...grave, ...ofImport, ...suspicions, ...tried.findings].map((finding) => [
        JSON.stringify(finding.fact),
        finding,
      ]),
    ).values(),
  ];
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

  return { ready: !findings.some(isError), tables, findings, suspicions: suspicions.length, grave: grave.length };
}
