import { closeSync, openSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readIfExists } from './home-files.js';
import { commandLineOf, exists, isRunning } from './processes.js';

/** A folder in which commands sign, each under its pid. One that is killed no longer counts. */
export class Roll {
  private readonly own: string;
  /** Kept open, which is how Windows knows that this command lives. */
  private descriptor?: number;

  constructor(private readonly folder: string) {
    makeFolder(folder);
    this.own = join(folder, String(process.pid));
  }

  sign(): void {
    if (this.descriptor !== undefined) return;
    this.descriptor = openSync(this.own, 'w', 0o600);
    writeFileSync(this.descriptor, commandLineOf(process.pid));
  }

  signOut(): void {
    rmSync(this.own, { force: true });
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  others(): number[] {
    return readdirSync(this.folder).flatMap((name) => {
      const [pid, file] = [Number(name), join(this.folder, name)];
      if (!exists(pid)) rmSync(file, { force: true });
      return pid !== process.pid && isRunning(pid, { inCommandLine: () => readIfExists(file), openFile: file })
        ? [pid]
        : [];
    });
  }
}
