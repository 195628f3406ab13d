// All that commands call to do their work and to lay out its results. `app.ts` loads it.
export { examine } from '../app/health/health.js';
export { describeBatch, listImports, undoBatch } from '../app/inputs/batches.js';
export { checkPeriod } from '../app/inputs/check-period.js';
export { inputTemplate } from '../app/inputs/example.js';
export { importEach, importFiles } from '../app/inputs/import-files.js';
export { inputsFromFiles } from '../app/inputs/input-source.js';
export { currentRows } from '../app/inputs/list-rows.js';
export { previewImport } from '../app/inputs/preview-import.js';
export { advisoryBaseline } from '../app/metering/baseline.js';
export { closeDayNow, closesOf } from '../app/metering/close-readings.js';
export { curveOn, largeCurveChanges, typicalCurvesOf } from '../app/metering/curves.js';
export { frontierReadings } from '../app/metering/readings.js';
export { refreshCurves } from '../app/metering/store-curves.js';
export { prepareDemoPortal } from '../app/portal/demo.js';
export { addUser, listUsers, revokeUser, updateUser } from '../app/portal/users.js';
export { diffRuns, reconcileRuns, verifyRuns } from '../app/runs/audit.js';
export { describeRuns, findRun } from '../app/runs/find-run.js';
export { warnIfOutdated } from '../app/runs/outdated.js';
export { everyStatementOf, statementFor } from '../app/runs/statement.js';
export { lookAtSteps } from '../app/runs/steps.js';
export { backUpHome, restoreHome } from '../app/servers/backup.js';
export { keepOwnServersRunning, keepRunning } from '../app/servers/keep-running.js';
export { startStandingWorker } from '../app/servers/upkeep.js';
export { grantRole, warnIfNoWorker } from '../app/servers/workers.js';
export { calculatedFor, calculatePeriod } from '../app/settlement/calculate-period.js';
export { cancelRuns } from '../app/settlement/cancel-run.js';
export { backfillSchedules, enableSchedules, listSchedules, pauseSchedules } from '../app/settlement/schedules.js';
export { adjustPeriod, previewAdjustmentOf, settlePeriod } from '../app/settlement/settle-period.js';
export { shadowMonth } from '../app/settlement/shadow-month.js';
export { amendContracts } from '../app/timelines/amend-contracts.js';
export { decideApproval, listApprovals } from '../app/timelines/approvals.js';
export {
  annulContract,
  auditDraws,
  contractStatus,
  listContracts,
  registerContracts,
} from '../app/timelines/contracts.js';
export { checkedDeadlines } from '../app/timelines/deadlines.js';
export { listFrontiers } from '../app/timelines/frontiers.js';
export { historyAbout } from '../app/timelines/history.js';
export { noticesAbout } from '../app/timelines/notices.js';
export { answerObjection, listObjections } from '../app/timelines/objections.js';
export { recheckVerdicts } from '../app/timelines/outdated-verdicts.js';
export { reconcileTestReports } from '../app/timelines/reconcile-tests.js';
export { NOT_YET_JUDGED, submit } from '../app/timelines/requests.js';
export { publishedResults, publishResults } from '../app/timelines/test-results.js';
export { explain } from '../core/audit/explain.js';
export { allFigures } from '../core/audit/figures.js';
export { findAmong } from '../core/audit/find-figure.js';
export { settle } from '../core/settlement/settle.js';
export { contractId } from '../core/timelines/kinds.js';
export { readCurveFile } from '../formats/curve-file.js';
export { columnsOf } from '../formats/tables/own-tables.js';
export { CND_USUAL_REASON } from '../messages/en/timelines/notices.js';
export { figureCalled } from '../messages/glossary.js';
export { english } from '../messages/index.js';
export { splitText } from '../reports/comparison/as-text.js';
export { csvOf } from '../reports/csv.js';
export { deadlineAsJson } from '../reports/deadline-json.js';
export { shadowText } from '../reports/shadow/as-text.js';
export { statementFile, statementFiles } from '../reports/statement/as-file.js';
export { wordingIn } from '../reports/statement/language.js';
export {
  contractsTable,
  contractText,
  drawsText,
  frontiersTable,
  reconciliationText,
  resultsTable,
} from '../reports/text/ddv.js';
export { diffText } from '../reports/text/diff.js';
export { differencesText } from '../reports/text/differences.js';
export { explanationText } from '../reports/text/explanation.js';
export { batchesTable, changesText, describeImport, previewText } from '../reports/text/imports.js';
export { changedDaysTable, changesTable, closesText, curvesTable, hoursTable } from '../reports/text/metering.js';
export { adjustmentPreviewText, runNamed, statementText } from '../reports/text/run.js';
export { approvalsTable, deadlinesTable, historyTable } from '../reports/text/timelines.js';
export { Session } from '../runtime/session.js';
export { readSettings } from '../runtime/settings.js';
