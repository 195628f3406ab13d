import { EXAMPLE } from '../../formats/package-files.js';
import type { Session } from '../../runtime/session.js';
import { inputsFromFiles } from './input-source.js';

/** A workbook with a sheet for each input table, empty or with the example month. */
export async function inputTemplate(session: Session, { example = false }): Promise<Buffer> {
  const { templateOf } = await import('../../reports/template.js');
  return templateOf(await inputsFromFiles(session, { input: example ? [EXAMPLE.folder] : [] }));
}
