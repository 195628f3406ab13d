import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Session } from '../../runtime/session.js';
import { inputsFromFiles } from './input-source.js';

/** The invented market that ships with Firme. */
export const EXAMPLE = {
  month: '2024-03',
  folder: relative('.', fileURLToPath(new URL('../../../examples/dry-month', import.meta.url))) || '.',
};

/** A workbook with a sheet for each input table, empty or with the example month. */
export async function inputTemplate(session: Session, { example = false }): Promise<Buffer> {
  const { templateOf } = await import('../../reports/template.js');
  return templateOf(await inputsFromFiles(session, { input: example ? [EXAMPLE.folder] : [] }));
}
