import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readIfExists } from './home-files.js';
import { commandLineOf, exists } from './processes.js';

/** A folder in which commands sign, each under its pid. One that is killed no longer counts. */
export class Roll {
  private readonly own: string;

  constructor(private readonly folder: string) {
    makeFolder(folder);
    this.own = join(folder, String(process.pid));
  }

  sign(): void {
    writeFileSync(this.own, commandLineOf(process.pid), { mode: 0o600 });
  }

  signOut(): void {
    rmSync(this.own, { force: true });
  }

  others(): number[] {
    return readdirSync(this.folder).flatMap((name) => {
      const [pid, file] = [Number(name), join(this.folder, name)];
      if (!exists(pid)) rmSync(file, { force: true });
      const signed = pid !== process.pid && readIfExists(file);
      return signed && signed === commandLineOf(pid) ? [pid] : [];
    });
  }
}
