import { english } from '../../messages/index.js';
import { inWords, type Language, type Say } from '../../messages/speaker.js';
import { statementCsv } from './as-csv.js';
import type { Format, TABLE_KEYS } from './choices.js';
import { wordingIn } from './language.js';
import type { Statement } from './statement.js';
import { mainTableOf, tablesOf } from './tables.js';

export interface FileOptions {
  format: Format;
  lang: Language;
  /** For CSV. */
  table?: (typeof TABLE_KEYS)[number];
}

const asJson = ({ agent, run, balances, dueOn, supersededBy }: Statement, say: Say) =>
  inWords(say, { agent, ...run, balances, dueOn, supersededBy });

export type StatementJson = ReturnType<typeof asJson>;

const WRITERS: Record<
  Format,
  (statement: Statement, options: FileOptions, say: Say) => string | Promise<string | Buffer>
> = {
  csv: (statement, { lang, table = mainTableOf(statement) }) =>
    statementCsv(statement, wordingIn(lang), tablesOf(statement, wordingIn(lang))[table]),
  json: (statement, _options, say) => `${JSON.stringify(asJson(statement, say), null, 2)}\n`,
  xlsx: async (statement, { lang }) => (await import('./as-workbook.js')).statementWorkbook(statement, wordingIn(lang)),
  html: async (statement, { lang }) => (await import('./as-page.js')).statementPage(statement, wordingIn(lang)),
};

/** `say` is for the messages of JSON, which scripts read. */
export async function statementFile(statement: Statement, options: FileOptions, say: Say = english) {
  const { agent, run } = statement;
  const name = ['firme', run.period, run.version, agent?.replace(/[^\p{L}\p{N}]+/gu, '_')].filter(Boolean).join('-');
  return { name: `${name}.${options.format}`, content: await WRITERS[options.format](statement, options, say) };
}

/** Two codes can give one file name, so a repeated name gets a number. */
export async function* statementFiles(statements: AsyncIterable<Statement>, options: FileOptions, say?: Say) {
  const taken = new Set<string>();
  for await (const statement of statements) {
    const { name, content } = await statementFile(statement, options, say);
    const own = taken.has(name.toLowerCase()) ? name.replace(/\.\w+$/, `-${taken.size}$&`) : name;
    taken.add(own.toLowerCase());
    yield { agent: statement.agent, name: own, content };
  }
}
