import { printFindings, progress } from '../../cli/output.js';
import type { IncomingBatch } from '../../core/inputs/batch.js';
import { type Finding, Findings } from '../../core/values/findings.js';
import { readBatch } from '../../formats/read-inputs.js';
import type { ReadOptions } from '../../formats/records/conventions.js';
import { counted } from '../../reports/text/table.js';
import type { Session } from '../../runtime/session.js';
import { importBatch, type ImportOutcome } from '../../store/inputs/import-batch.js';
import { changedInvoices, wakeWaitingRuns } from './after-import.js';

export type ImportReport = ImportOutcome & { findings: Finding[] };

/** `checked` may pass the batch through a further check, which can refuse it. */
export async function importFiles(
  session: Session,
  paths: string[],
  options: ReadOptions,
  checked: (batch: IncomingBatch, findings: Findings) => IncomingBatch = (batch) => batch,
): Promise<ImportReport> {
  const findings = new Findings();
  const incoming = await readBatch(paths, findings, options);
  const database = await session.database();
  progress(`Reading ${counted(incoming.files.length, 'file')}…`);
  const outcome = await importBatch(database, checked(incoming, findings));
  if (outcome.batch !== null)
    for (const finding of [...(await wakeWaitingRuns(session)), ...(await changedInvoices(database))])
      findings.add(finding);
  printFindings(findings.all);
  return { ...outcome, findings: findings.all };
}

export const describeImport = ({ batch, rowsRead, rowsStored }: ImportOutcome): string =>
  batch === null
    ? `Nothing to store: none of the ${counted(rowsRead, 'row')} read changes a current row.`
    : `Stored batch ${batch}: ${counted(rowsStored, 'new or changed row')}, of ${rowsRead.toLocaleString('en-US')} read.`;
