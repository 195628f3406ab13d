import type { ReportedTest } from '../core/audit/reconcile-tests.js';
import { fact } from '../core/values/facts.js';
import { type Findings, info, refuse } from '../core/values/findings.js';
import { openSheets } from './open-sheets.js';
import { ConventionFinder } from './records/conventions.js';
import type { ReadOptions } from './records/options.js';
import { headerCandidates } from './records/records.js';
import { listFiles } from './sheets/files.js';
import { reportedTests } from './xm/asic/test-results.js';

/** The rows of the ASIC's reports of DDV tests, in every sheet of some files that is one. */
export async function readTestReports(
  paths: string[],
  findings: Findings,
  options: ReadOptions,
): Promise<ReportedTest[]> {
  const finder = new ConventionFinder(options, () => []);
  const reports: ReportedTest[][] = [];
  for (const listed of await listFiles(paths))
    for (const sheet of await openSheets(listed, options.encoding)) {
      const tests = sheet.isHidden ? undefined : await reportedTests(await headerCandidates(sheet, findings, finder));
      if (tests) reports.push(tests);
      else findings.add(info('file-skipped', { file: sheet.label, cause: fact('skipped.no-tests') }));
    }
  findings.refuseOnError();
  const file = paths.join(', ');
  if (reports.length === 0) refuse('not-a-report', { file });
  return reports.some((tests) => tests.length > 0) ? reports.flat() : refuse('empty-file.no-tests', { file });
}
