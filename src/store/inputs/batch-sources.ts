import type { Database } from '../database.js';
import type { Sources } from './stored-row.js';

const knownNames = new WeakMap<Database, Map<number, readonly string[]>>();

/** The names of batches' files. Years bring many batches, so only those whose rows were met are read, and each once. */
export class BatchSources implements Sources {
  private readonly known: Map<number, readonly string[]>;
  private readonly met = new Set<number>();

  constructor(
    private readonly database: Database,
    /** A batch that is not committed. */
    private readonly own?: { batch: number; sources: readonly string[] },
  ) {
    this.known = knownNames.get(database) ?? new Map<number, readonly string[]>();
    knownNames.set(database, this.known);
  }

  meet(batch: number): void {
    this.met.add(batch);
  }

  /** Rows know their files once this has been called. */
  async learn(): Promise<void> {
    const unknown = [...this.met].filter((batch) => !this.get(batch));
    if (unknown.length === 0) return;
    const batches = await this.database.prisma.batch.findMany({
      select: { id: true, sources: true },
      where: { id: { in: unknown } },
    });
    for (const { id, sources } of batches) this.known.set(id, sources);
  }

  get(batch: number): readonly string[] | undefined {
    return batch === this.own?.batch ? this.own.sources : this.known.get(batch);
  }
}
