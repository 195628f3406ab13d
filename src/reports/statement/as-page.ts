import type { PlantDayResult } from '../../core/settlement/result.js';
import { groupBy } from '../../core/values/collections.js';
import { captioned, escaped, legend, pageOf, section, tableHtml, terms } from './html.js';
import type { Wording } from './language.js';
import { COLOURS, coverPlot, loadPlot, pricePlot } from './plots.js';
import type { Statement } from './statement.js';
import { caveatOf, frontierTotalsOf, identityOf, reasonsOf, standingNotesOf, type Table, tablesOf } from './tables.js';

const grid = (key: string, figures: string[]): string =>
  figures.length > 0 ? `${key}<div class="plots">${figures.join('\n')}</div>` : '';

export function coverPlots(plantDays: PlantDayResult[], wording: Wording): string {
  const { say } = wording;
  const key = legend(
    [say('statement.covered'), COLOURS.plain, 10],
    [say('statement.short'), COLOURS.marked, 10],
    [say('statement.owed'), COLOURS.line, 2],
  );
  const plots = [...groupBy(plantDays, ({ plant }) => plant)].map(([plant, days]) =>
    captioned(plant, coverPlot(days, wording)),
  );
  return section(say('statement.cover-plots'), grid(key, plots));
}

function plotSections(statement: Statement, wording: Wording): string[] {
  const { say } = wording;
  const { hourlyPrices, run } = statement;
  const leftOut = `<p class="note">${say('statement.no-plot')}</p>`;
  const loads = statement.loads?.map((series) =>
    captioned(
      `${series.frontier} (${series.against})`,
      series.days.some(({ load }) => load)
        ? loadPlot(series, wording)
        : `<p class="note">${say('statement.no-readings')}</p>`,
    ),
  );
  return [
    coverPlots(run.plantDays, wording),
    section(
      say('statement.price-plot'),
      hourlyPrices
        ? `${legend([say('statement.spot-price'), COLOURS.spot, 2], [say('statement.activation-price'), COLOURS.marked, 2], [say('statement.scarcity-price'), COLOURS.line, 2])}<figure>${pricePlot(hourlyPrices, run.days, wording)}</figure>`
        : leftOut,
    ),
    section(
      say('statement.load-plots'),
      loads
        ? grid(
            legend(
              [say('statement.load'), COLOURS.plain, 10],
              [say('statement.activated'), COLOURS.marked, 10],
              [say('statement.baseline'), COLOURS.line, 2],
            ),
            loads,
          )
        : leftOut,
    ),
  ];
}

export function statementPage(statement: Statement, wording: Wording): string {
  const { say, number } = wording;
  const { period, version, totals } = statement.run;
  const tables = tablesOf(statement, wording);
  const html = (table: Table, className?: string) =>
    table.rows.length > 0 ? tableHtml(table, wording, className) : '';
  const whom = statement.agent ?? say('statement.market');
  const market = totals
    ? terms([
        [say('statement.rrt'), `${number(totals.rrt, 2)} COP`],
        [say('statement.cere'), `${number(totals.cere, 5)} COP/kWh`],
      ])
    : `<p class="note">${say('statement.no-balances')}</p>`;
  const detail = totals ? tables.plants : tables.plantDays;
  const sections = [
    section(tables.adjustment.title, html(tables.adjustment, 'lead')),
    section(tables.balances.title, html(tables.balances, 'lead') + market),
    section(
      say('statement.why'),
      reasonsOf(statement, wording)
        .map((reason) => `<p>${escaped(reason)}</p>`)
        .join(''),
    ),
    section(
      detail.title,
      html(detail) && `${html(detail)}${totals ? `<p class="note">${say('statement.key')}</p>` : ''}`,
    ),
    section(
      tables.retailers.title,
      html(tables.retailers) && `${html(tables.retailers)}<p class="note">${say('statement.response-key')}</p>`,
    ),
    // The market's month has these in its totals.
    section(tables.demandResponse.title, (statement.agent ?? !totals) ? html(tables.demandResponse) : ''),
    section(tables.deviations.title, statement.agent && statement.run.demandResponse ? html(tables.deviations) : ''),
    section(tables.ddvFrontiers.title, html(frontierTotalsOf(statement, wording))),
    ...plotSections(statement, wording),
    section(tables.days.title, html(tables.days)),
    section(tables.findings.title, html(tables.findings) || `<p>${say('statement.none')}</p>`),
  ];
  const title = `${say('statement.title')} ${period} ${version}, ${whom}`;
  return pageOf(
    wording,
    {
      title,
      heading: say('statement.title'),
      whom,
      identity: identityOf({ ...statement, run: { ...statement.run, period: wording.date(period) } }, wording),
      caveat: [...standingNotesOf(statement, wording), caveatOf(statement.run.findings, wording)].join(' ').trim(),
    },
    sections,
  );
}
