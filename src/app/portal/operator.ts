import { basename, sep } from 'node:path';
import { type ImportPreview, movementOf } from '../../core/audit/preview.js';
import type { ImportOutcome, IncomingBatch } from '../../core/inputs/batch.js';
import { inputHashOf, resultOf } from '../../core/settlement/result.js';
import { type Day, type Month, monthOf } from '../../core/values/calendar/dates.js';
import { Refusal, refuse } from '../../core/values/findings.js';
import { checkRole, type Role, type User } from '../../core/values/users.js';
import type { ReadOptions } from '../../formats/records/options.js';
import type { Session } from '../../runtime/session.js';
import { listRuns, readRun } from '../../store/runs/read-runs.js';
import { listWaitingRuns } from '../../store/runs/waiting-runs.js';
import { importFiles } from '../inputs/import-files.js';
import { previewImport } from '../inputs/preview-import.js';
import { describeRuns } from '../runs/find-run.js';
import { adjustmentInView, causesOfAdjustment } from '../settlement/adjustments.js';
import { adjustPeriod } from '../settlement/settle-period.js';

export const OPERATOR_ONLY: readonly Role[] = ['operator'];

/** Which of a month's runs are published, outdated or waiting. By default the month is that of the last run. */
export async function monthAtAGlance(session: Session, user: User, asked: { month?: Month; today: Day }) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const month = asked.month ?? monthOf((await listRuns(database, { last: 1 }))[0]?.period ?? asked.today);
  const { runs } = await describeRuns(session, { within: month });
  const current = new Map(runs.map((run) => [`${run.period} ${run.version}`, run]));
  return { month, runs: [...current.values()], waiting: await listWaitingRuns(database) };
}

/** What an invoiced month's next adjustment would move, and why. Nothing is stored. */
export async function previewAdjustment(session: Session, user: User, period: Month) {
  checkRole(user, OPERATOR_ONLY);
  const database = await session.database();
  const { last, next, isDue } = await adjustmentInView(database, period, {});
  if (!isDue) return undefined;
  const result = resultOf(next);
  const { version, inputHash } = result;
  return {
    version,
    inputHash,
    previous: last.version,
    ...movementOf(await readRun(database, last), result),
    causes: await causesOfAdjustment(database, last, next),
  };
}

/** Publishes it, unless the month's rows have changed since the preview that had `inputHash`. */
export async function approveAdjustment(
  session: Session,
  user: User,
  period: Month,
  inputHash: string,
): Promise<number> {
  checkRole(user, OPERATOR_ONLY);
  const { next } = await adjustmentInView(await session.database(), period, {});
  if (inputHashOf(next) !== inputHash)
    refuse('preview-outdated', `The rows of ${period} have changed since that preview. Look at it again.`);
  if (!(await session.hasWorker())) refuse('no-worker', 'No worker is running, so nothing can be published.');
  return (await adjustPeriod(session, period, {})).run;
}

/** Uploaded files are named as the user named them, and not by where they were put. */
export async function withoutFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const strip = <V>(value: V): V =>
    JSON.parse(JSON.stringify(value).replaceAll(JSON.stringify(folder + sep).slice(1, -1), '')) as V;
  try {
    return strip(await work());
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(strip(thrown.findings)) : thrown;
  }
}

export interface Upload {
  folder: string;
  paths: string[];
  options: ReadOptions;
}

export async function previewUpload(
  session: Session,
  user: User,
  { folder, paths, options }: Upload,
): Promise<ImportPreview> {
  checkRole(user, OPERATOR_ONLY);
  return withoutFolder(folder, () => previewImport(session, paths, options));
}

export async function importUpload(
  session: Session,
  user: User,
  { folder, paths, options }: Upload,
  reason?: string,
): Promise<ImportOutcome> {
  checkRole(user, OPERATOR_ONLY);
  async function* renamed({ rows }: IncomingBatch) {
    for await (const chunk of rows)
      yield chunk.map((row) => ({
        ...row,
        origin: {
          ...row.origin,
          file: row.origin.file.replace(folder + sep, ''),
          joined: row.origin.joined?.replaceAll(folder + sep, ''),
        },
      }));
  }
  return withoutFolder(folder, () =>
    importFiles(session, paths, { ...options, by: user.name, reason }, (batch) => ({
      files: batch.files.map((file) => ({ ...file, name: basename(file.name) })),
      rows: renamed(batch),
    })),
  );
}
