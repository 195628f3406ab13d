import { groupBy } from '../../core/values/collections.js';
import type { Phrase, Wording } from './language.js';
import { PAGE_STYLE } from './page-style.js';
import { COLOURS, coverPlot, loadPlot, pricePlot } from './plots.js';
import type { Statement } from './statement.js';
import { DECIMALS, frontierTotalsOf, identityOf, type Kind, reasonsOf, type Table, tablesOf } from './tables.js';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

function tableHtml({ columns, rows }: Table, { number, date }: Wording, className = ''): string {
  const cell = (value: string, kind: Kind = 'text') => {
    if (kind === 'text' || kind === 'date') return `<td>${escaped(kind === 'date' ? date(value) : value)}</td>`;
    return `<td class="number${value.startsWith('-') ? ' negative' : ''}">${value && number(value, kind === 'kWh' ? 0 : DECIMALS[kind])}</td>`;
  };
  const header = columns
    .map(({ title, kind }) => `<th${kind in DECIMALS ? ' class="number"' : ''}>${escaped(title)}</th>`)
    .join('');
  const body = rows
    .map((row) => `<tr>${row.map((value, index) => cell(value, columns[index]?.kind)).join('')}</tr>`)
    .join('\n');
  return `<div class="table"><table class="${className}"><thead><tr>${header}</tr></thead><tbody>${body}</tbody></table></div>`;
}

const section = (title: string, content: string): string =>
  content ? `<section><h2>${escaped(title)}</h2>${content}</section>` : '';
const terms = (pairs: [string, string][]): string =>
  `<dl>${pairs.map(([name, value]) => `<div><dt>${escaped(name)}</dt><dd>${escaped(value)}</dd></div>`).join('')}</dl>`;
const figure = (caption: string, content: string): string =>
  `<figure><figcaption>${escaped(caption)}</figcaption>${content}</figure>`;

function plotSections(statement: Statement, wording: Wording): string[] {
  const { say } = wording;
  const legend = (...keys: [Phrase, string, number][]) =>
    `<p class="legend">${keys.map(([phrase, colour, height]) => `<i style="background:${colour};height:${height}px"></i>${say(phrase)}`).join('')}</p>`;
  const grid = (key: string, figures: string[]) =>
    figures.length > 0 ? `${key}<div class="plots">${figures.join('\n')}</div>` : '';
  const covers = [...groupBy(statement.run.plantDays, ({ plant }) => plant)].map(([plant, days]) =>
    figure(plant, coverPlot(days, wording)),
  );
  const { hourlyPrices, run } = statement;
  const leftOut = `<p class="note">${say('noPlot')}</p>`;
  const loads = statement.loads?.map((series) =>
    figure(
      `${series.frontier} (${series.against})`,
      series.days.some(({ load }) => load) ? loadPlot(series, wording) : `<p class="note">${say('noReadings')}</p>`,
    ),
  );
  return [
    section(
      say('coverPlots'),
      grid(legend(['covered', COLOURS.plain, 10], ['short', COLOURS.marked, 10], ['owed', COLOURS.line, 2]), covers),
    ),
    section(
      say('pricePlot'),
      hourlyPrices
        ? `${legend(['spotPrice', COLOURS.spot, 2], ['activationPrice', COLOURS.marked, 2], ['scarcityPrice', COLOURS.line, 2])}<figure>${pricePlot(hourlyPrices, run.days, wording)}</figure>`
        : leftOut,
    ),
    section(
      say('loadPlots'),
      loads
        ? grid(
            legend(['load', COLOURS.plain, 10], ['activated', COLOURS.marked, 10], ['baseline', COLOURS.line, 2]),
            loads,
          )
        : leftOut,
    ),
  ];
}

/** One page that loads nothing and runs no script. */
export function statementPage(statement: Statement, wording: Wording): string {
  const { say, number, language } = wording;
  const { period, version, totals } = statement.run;
  const tables = tablesOf(statement, wording);
  const html = (table: Table, className?: string) =>
    table.rows.length > 0 ? tableHtml(table, wording, className) : '';
  const whom = statement.agent ?? say('market');
  const market = totals
    ? terms([
        [say('rrt'), `${number(totals.rrt, 2)} COP`],
        [say('cere'), `${number(totals.cere, 5)} COP/kWh`],
      ])
    : `<p class="note">${say('noBalances')}</p>`;
  const detail = totals ? tables.plants : tables.plantDays;
  const sections = [
    section(tables.adjustment.title, html(tables.adjustment, 'lead')),
    section(tables.balances.title, html(tables.balances, 'lead') + market),
    section(
      say('why'),
      reasonsOf(statement, wording)
        .map((reason) => `<p>${escaped(reason)}</p>`)
        .join(''),
    ),
    section(detail.title, html(detail) && `${html(detail)}${totals ? `<p class="note">${say('key')}</p>` : ''}`),
    section(tables.ddvFrontiers.title, html(frontierTotalsOf(statement, wording))),
    ...plotSections(statement, wording),
    section(tables.days.title, html(tables.days)),
    section(tables.findings.title, html(tables.findings) || `<p>${say('none')}</p>`),
  ];
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(`${say('title')} ${period} ${version}, ${whom}`)}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header><h1>${say('title')}</h1><p>${escaped(whom)}</p>${terms(identityOf(statement, wording))}</header>
${sections.filter(Boolean).join('\n')}
</body>
</html>
`;
}
