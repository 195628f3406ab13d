import { csvOf } from '../csv.js';
import type { Wording } from './language.js';
import type { Statement } from './statement.js';
import { caveatOf, identityOf, type Table } from './tables.js';

/** One table with all its digits, as a spreadsheet in that language opens it. Each row names the run. */
export function statementCsv(statement: Statement, wording: Wording, { columns, rows }: Table): string {
  const isSpanish = wording.language === 'es';
  const caveat = caveatOf(statement.run.findings, wording);
  const identity = [...identityOf(statement, wording), ...(caveat ? [[wording.say('caveat'), caveat] as const] : [])];
  const cell = (value: string, index: number) =>
    isSpanish && !['text', 'date'].includes(columns[index]?.kind ?? '') ? value.replace('.', ',') : value;
  const header = [...columns.map(({ title }) => title), ...identity.map(([name]) => name)];
  return csvOf(
    [header, ...rows.map((row) => [...row.map(cell), ...identity.map(([, value]) => value)])],
    isSpanish ? ';' : ',',
  );
}
