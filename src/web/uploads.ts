import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import type { Upload } from '../app/portal/uploads.js';
import { HOUR_MS } from '../core/values/calendar/dates.js';
import { distinct, present } from '../core/values/collections.js';
import { refuse } from '../core/values/findings.js';
import { oneOf } from '../core/values/schemas.js';
import type { User } from '../core/values/users.js';
import type { ReadOptions } from '../formats/records/options.js';
import { MAX_UPLOADED_FILES } from './limits.js';

const KEPT_MS = HOUR_MS;
const KEPT_FOR_A_USER = 5;

/** A file's name can say which table it is, so it is kept, without any folder. */
function nameOf({ name }: File): string {
  const own = name.replace(/.*[/\\]/s, '');
  return /^[^\p{Cc}.][^\p{Cc}]*$/u.test(own) && Buffer.byteLength(own) <= 200
    ? own
    : refuse('bad-request.file-name', { name: own.slice(0, 60) });
}

/** Files that wait between their preview and their import, in a private folder. */
export class Uploads {
  private root?: Promise<string>;
  private readonly kept = new Map<string, Upload & { userId: number }>();

  async save(user: User, files: File[], options: ReadOptions): Promise<{ id: string; upload: Upload }> {
    const names = files.map(nameOf);
    if (names.length > MAX_UPLOADED_FILES || distinct(names).length < names.length)
      refuse('bad-request.too-many-files', { limit: MAX_UPLOADED_FILES });
    const own = [...this.kept].filter(([, { userId }]) => userId === user.id);
    for (const [old] of own.slice(0, 1 - KEPT_FOR_A_USER)) await this.remove(old);
    const id = randomUUID();
    const folder = join(await (this.root ??= mkdtemp(join(tmpdir(), 'firme-uploads-'))), id);
    const upload = { folder, paths: names.map((name) => join(folder, name)), options };
    this.kept.set(id, { ...upload, userId: user.id });
    setTimeout(() => void this.remove(id), KEPT_MS).unref();
    await mkdir(folder, { recursive: true, mode: 0o700 });
    for (const [index, file] of files.entries())
      await writeFile(present(upload.paths[index]), Buffer.from(await file.arrayBuffer()));
    return { id, upload };
  }

  find(user: User, id: string): Upload {
    const upload = this.kept.get(id);
    return upload?.userId === user.id ? upload : refuse('no-such-upload');
  }

  async remove(id: string): Promise<void> {
    const folder = this.kept.get(id)?.folder;
    this.kept.delete(id);
    if (folder) await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }

  async close(): Promise<void> {
    if (this.root) await rm(await this.root, { recursive: true, force: true });
  }
}

/** What settles a file that does not say enough about itself. */
export const UPLOAD_OPTIONS = {
  decimal: v.optional(oneOf('point', 'comma')),
  dateOrder: v.optional(oneOf('day-first', 'month-first')),
};
