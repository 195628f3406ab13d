import type { TableName } from '../../core/inputs/tables.js';
import type { Cells } from '../../core/values/source-row.js';

const KIND_OF: Record<string, string | undefined> = {
  plant: 'plant',
  seller: 'plant',
  buyer: 'plant',
  resource: 'plant',
  contract: 'contract',
  frontier: 'frontier',
  commercial_frontier: 'frontier',
};

/** The tables that bring codes into being, and so are read first. */
export const DEFINING: Partial<Record<TableName, string[]>> = {
  plants: ['plant'],
  ddv_contracts: ['contract'],

  frontiers: ['frontier'],
  ddv_frontiers: ['frontier', 'commercial_frontier'],
};

const folded = (code: string): string =>
  code.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ');

/** Gives a code the spelling of the file that defines it, where the two differ only in case, accents or spaces. */
export class Spellings {
  private readonly exact = new Set<string>();
  private readonly byFolded = new Map<string, string | null>();

  respell(table: TableName, cells: Cells): void {
    const defined = DEFINING[table];
    if (!defined && this.exact.size === 0) return;
    for (const column in cells) {
      const [kind, code] = [KIND_OF[column], cells[column]];
      if (!kind || !code || this.exact.has(`${kind} ${code}`) || (table === 'backup_contracts' && kind === 'contract'))
        continue;
      const key = `${kind} ${folded(code)}`;
      if (defined?.includes(column)) {
        this.exact.add(`${kind} ${code}`);
        this.byFolded.set(key, this.byFolded.has(key) ? null : code);
      } else cells[column] = this.byFolded.get(key) ?? code;
    }
  }
}
