import { basename, sep } from 'node:path';
import type { ImportPreview } from '../../core/audit/preview.js';
import type { ImportOutcome, IncomingBatch } from '../../core/inputs/batch.js';
import { Refusal } from '../../core/values/findings.js';
import { checkRole, type User } from '../../core/values/users.js';
import type { ReadOptions } from '../../formats/records/options.js';
import type { Session } from '../../runtime/session.js';
import { importFiles } from '../inputs/import-files.js';
import { previewImport } from '../inputs/preview-import.js';
import { OPERATOR_ONLY } from './operator.js';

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
