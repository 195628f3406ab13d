import type { ImportOutcome } from '../../core/inputs/batch.js';
import { counted } from './table.js';

export const describeImport = ({ batch, rowsRead, rowsStored }: ImportOutcome): string =>
  batch === null
    ? `Nothing to store: none of the ${counted(rowsRead, 'row')} read changes a current row.`
    : `Stored batch ${batch}: ${counted(rowsStored, 'new or changed row')}, of ${rowsRead.toLocaleString('en-US')} read.`;
