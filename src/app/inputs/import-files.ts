import type { ReleasedRun } from '../../core/audit/preview.js';
import type { Authorship, ImportOutcome, IncomingBatch } from '../../core/inputs/batch.js';
import { fact } from '../../core/values/facts.js';
import { type Finding, Findings } from '../../core/values/findings.js';
import { readBatch } from '../../formats/read-inputs.js';
import type { ReadOptions } from '../../formats/records/options.js';
import { describeImport } from '../../reports/text/imports.js';
import type { Session } from '../../runtime/session.js';
import { importBatch } from '../../store/inputs/import-batch.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { consequencesOf } from './after-import.js';
import type { InputSource } from './input-source.js';

export type Signature = Pick<Authorship, 'by' | 'reason'>;

export const signedNow = (session: Session, { by, reason }: Signature): Authorship => ({
  at: session.now(),
  by,
  reason,
});

/** Tells the waiting runs of a stored batch, and reports its findings with the invoices that it outdates. */
export async function announceBatch(
  session: Session,
  outcome: ImportOutcome,
  earlier: Finding[] = [],
  purpose: { registers?: boolean } = {},
): Promise<ImportOutcome & { releases: ReleasedRun[] }> {
  const { releases = [], findings: later = [] } =
    outcome.batch === null ? {} : await consequencesOf(session, outcome.batch, purpose);
  const findings = [...later, ...earlier, ...outcome.findings];
  session.report(findings);
  return { ...outcome, findings, releases };
}

/** Files can refer to what is stored. */
export const readFilesToStore = (
  session: Session,
  paths: string[],
  findings: Findings,
  options: ReadOptions,
): Promise<IncomingBatch> =>
  readBatch(paths, findings, options, async (table) =>
    loadInputs(await session.database(), [() => [{ tables: [table] }]]),
  );

/** A registration passes the batch through a further check, which can refuse it. */
export async function importFiles(
  session: Session,
  paths: string[],
  options: ReadOptions & Signature,
  asRegistration?: (batch: IncomingBatch, findings: Findings) => IncomingBatch,
): Promise<ImportOutcome> {
  const findings = new Findings();
  const incoming = await readFilesToStore(session, paths, findings, options);
  const database = await session.database();
  session.progress(fact('import.reading', { files: incoming.files.length }));
  const outcome = await importBatch(
    database,
    asRegistration?.(incoming, findings) ?? incoming,
    signedNow(session, options),
  );
  return announceBatch(session, outcome, findings.all, { registers: asRegistration !== undefined });
}

/** Each path as a batch of its own, so that the later one wins. */
export async function importEach(session: Session, source: InputSource & Signature): Promise<void> {
  for (const path of source.input ?? []) session.progress(describeImport(await importFiles(session, [path], source)));
}
