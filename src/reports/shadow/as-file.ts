// The statement of a shadow settlement, in the tables of a run's.
import type { ShadowResult } from '../../core/shadow/shadow.js';
import { isPresent } from '../../core/values/collections.js';
import { english } from '../../messages/index.js';
import { inWords } from '../../messages/speaker.js';
import { tableCsv } from '../statement/as-csv.js';
import { coverPlots } from '../statement/as-page.js';
import { sheetOf } from '../statement/as-workbook.js';
import type { Format } from '../statement/choices.js';
import { escaped, pageOf, section, tableHtml } from '../statement/html.js';
import type { Wording } from '../statement/language.js';
import { caveatOf, type Table, tableOf, tablesOf } from '../statement/tables.js';
import { cellsIn } from '../text/cells.js';
import { headingCell, textCell, workbookOf } from '../workbook.js';

function tablesOfShadow(result: ShadowResult, wording: Wording) {
  const { say } = wording;
  const absent = { days: [], spotPrices: [], uncoveredCosts: [], ddvFrontiers: [] };
  const run = { ...absent, ...result, deviations: result.deviations ?? [] };
  const { plants, plantDays, deviations, findings } = tablesOf({ run, balances: [] }, wording);
  const differences = tableOf(say('shadow.differences'), result.differences, [
    [say('column.figure'), 'text', (row) => cellsIn(say).word('figure', row.figure)],
    [say('statement.period'), 'text', (row) => row.period],
    ['Firme', 'COP', (row) => row.firme],
    ['XM', 'COP', (row) => row.published],
    [say('statement.difference'), 'COP', (row) => row.difference],
  ]);
  return { plants, differences, deviations, findings, plantDays };
}

const identityOf = (result: ShadowResult, { say }: Wording): [string, string][] => [
  [say('statement.period'), result.period],
  [say('statement.rules'), result.rules],
  [say('statement.input-hash'), result.inputHash],
  [say('statement.revision'), String(result.revision)],
];

const notesOf = ({ findings }: ShadowResult, wording: Wording): string[] =>
  [
    wording.say('shadow.caveat'),
    caveatOf(findings, wording),
    ...findings.filter(({ code }) => code === 'shadow-no-deviations').map(({ fact }) => wording.say(fact)),
  ].filter(isPresent);

function page(result: ShadowResult, wording: Wording): string {
  const { say } = wording;
  const { period, agent, f, cere } = result;
  const { plants, differences, deviations, findings } = tablesOfShadow(result, wording);
  const note = (text: string) => `<p class="note">${escaped(text)}</p>`;
  const html = (table: Table) => (table.rows.length > 0 ? tableHtml(table, wording) : '');
  const total = `<p>${escaped(say('shadow.total', { agent, f, cere }))}</p>`;
  return pageOf(
    wording,
    {
      title: `${say('shadow.title')} ${period}, ${agent}`,
      heading: say('shadow.title'),
      whom: agent,
      identity: identityOf({ ...result, period: wording.date(period) }, wording),
      caveat: notesOf(result, wording).join(' '),
    },
    [
      section(plants.title, total + html(plants) + note(say('statement.key'))),
      section(differences.title, html(differences) || note(say('shadow.nothing-published', { agent }))),
      section(deviations.title, html(deviations)),
      coverPlots(result.plantDays, wording),
      section(findings.title, html(findings)),
    ],
  );
}

function workbook(result: ShadowResult, wording: Wording): Promise<Buffer> {
  const { say } = wording;
  const { agent, f, cere } = result;
  const summary = [
    [headingCell(say('shadow.title'))],
    [textCell(agent)],
    ...identityOf(result, wording).map((row) => row.map(textCell)),
    [],
    ...[say('shadow.total', { agent, f, cere }), ...notesOf(result, wording)].map((note) => [textCell(note)]),
  ];
  return workbookOf([
    { name: say('statement.summary'), rows: summary, widths: [30, 70] },
    ...Object.values(tablesOfShadow(result, wording))
      .filter(({ rows }) => rows.length > 0)
      .map((table) => sheetOf(table, wording)),
  ]);
}

export const SHADOW_WRITERS: Record<Format, (result: ShadowResult, wording: Wording) => string | Promise<Buffer>> = {
  csv: (result, wording) =>
    tableCsv(tablesOfShadow(result, wording).plants, identityOf(result, wording), result.findings, wording),
  json: (result) => `${JSON.stringify(inWords(english, result), null, 2)}\n`,
  xlsx: workbook,
  html: page,
};
