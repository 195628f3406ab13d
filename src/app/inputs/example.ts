import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The invented market that ships with Firme. */
export const EXAMPLE = {
  month: '2024-03',
  folder: relative('.', fileURLToPath(new URL('../../../examples/dry-month', import.meta.url))) || '.',
};
