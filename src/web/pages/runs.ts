import { html } from 'hono/html';
import { OPERATOR_ONLY } from '../../app/portal/operator.js';
import { READS_RUNS, runHeadersFor } from '../../app/portal/runs.js';
import { PLANT_DAY_FIGURES, type PlantDayResult, type PlantResult } from '../../core/settlement/result.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { isMonth } from '../../core/values/calendar/dates.js';
import { readFields } from '../../core/values/schemas.js';
import type { Format } from '../../reports/statement/choices.js';
import type { Statement } from '../../reports/statement/statement.js';
import { caveatOf, DECIMALS, partyName, standingNotesOf } from '../../reports/statement/tables.js';
import { QUERIES } from '../api/request-schemas.js';
import { asDownload, statementDownload } from '../downloads.js';
import { numberIn } from '../guards.js';
import { explanationPage } from './explanation.js';
import { pageOf } from './lists.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import {
  actionRow,
  anchor,
  type Content,
  dateOf,
  facts,
  findingsList,
  labelled,
  type PageColumn,
  paragraph,
  timeOf,
  titledTable,
} from './parts.js';
import { workflowLink } from './temporal-links.js';
import { type Html, linkTo, type View } from './view.js';

const MONTHLY_RUNS_SHOWN = 36;
const DAILY_RUNS_SHOWN = 20;
const FRONTIER_DAYS_SHOWN = 25;

async function runsPage({ context, portal: { session }, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const { month } = readFields({ month: context.req.query('month') || undefined }, QUERIES.results);
  const [monthly, latest] = [
    await runHeadersFor(session, user(), { within: month, monthly: true, last: MONTHLY_RUNS_SHOWN }),
    await runHeadersFor(session, user(), { within: month, last: month ? undefined : DAILY_RUNS_SHOWN }),
  ];
  const columns: PageColumn<RunHeader>[] = [
    [
      say('run-page.run'),
      ({ run, period, version }) => anchor(`/runs/${run}`, html`${dateOf(view, period)} ${version}`),
    ],
    [say('label.published'), ({ publishedAt }) => timeOf(view, publishedAt)],
    [say('run-page.download'), ({ run }) => html`${downloadLinks(view, run, ['xlsx', 'html'])}`],
  ];
  const search = html`<form action="/runs" role="search">
    ${labelled('month', say('run-page.month'), html`<input id="month" name="month" type="month" placeholder="2027-04" value="${month}" /> <button>${say('label.search')}</button>`)}
  </form>`;
  return {
    title: say('run-page.statements'),
    body: html`${search}${latest.length === 0 && paragraph(say('run-page.none'))}${titledTable(say('run-page.monthly'), monthly.toReversed(), columns)}${titledTable(say('run-page.daily'), latest.filter(({ period }) => !isMonth(period)).toReversed(), columns)}`,
  };
}

const FORMAT_NAMES: Record<Format, string> = { xlsx: 'Excel', html: 'HTML', csv: 'CSV', json: 'JSON' };

const downloadLinks = (view: View, run: number, formats: Format[], of = 'statement'): Html[] =>
  formats.map((format) => anchor(linkTo(`/runs/${run}/${of}`, { format, lang: view.language }), FORMAT_NAMES[format]));

/** Each figure is a link to its explanation. */
function figureTables(view: View, { run, balances, agent }: Statement, plant?: string): Content[] {
  const { say, number } = view;
  const figure = <Row>(
    title: string,
    name: string,
    unit: keyof typeof DECIMALS,
    of: (row: Row) => [value: string | undefined, owner?: string, date?: string],
  ): PageColumn<Row> => [
    unit === 'ratio' ? title : `${title} (${unit})`,
    (row) => {
      const [value, owner, date] = of(row);
      return (
        value &&
        anchor(linkTo(`/runs/${run.run}/explanation`, { figure: name, of: owner, date }), number(value, DECIMALS[unit]))
      );
    },
    'number',
  ];
  const day: PageColumn<{ date: string }> = [say('statement.date'), ({ date }) => dateOf(view, date)];
  const ofPlant = (title: string, field: 'vd' | 'vr' | 'ddvCharge' | 'f' | 'g') =>
    figure<PlantResult>(title, field, field === 'g' ? 'kWh' : 'COP', (row) => [row[field], row.plant]);
  const ofPlantDay = (field: (typeof PLANT_DAY_FIGURES)[number]) =>
    figure<PlantDayResult>(
      field === 'availability' ? say('statement.availability') : field.toUpperCase(),
      field,
      field === 'rrid' ? 'COP' : field === 'pcc' ? 'COP/kWh' : 'kWh',
      (row) => [row[field], row.plant, row.date],
    );

  const plantDays = titledTable(
    plant ?? say('statement.plant-days'),
    run.plantDays.filter((row) => (run.plants ? row.plant === plant : true)),
    [
      run.plants ? day : [say('statement.plant'), (row) => row.plant],
      ofPlantDay('rrid'),
      ...PLANT_DAY_FIGURES.filter((field) => field !== 'rrid').map(ofPlantDay),
    ],
  );
  if (plant) return [plantDays];
  const frontierDays = pageOf(view, run.ddvFrontiers, FRONTIER_DAYS_SHOWN);
  return [
    titledTable(
      say('statement.adjustment', { previous: run.adjustment?.previousVersion ?? '' }),
      run.adjustment?.agents ?? [],
      [
        [say('statement.agent'), (row) => partyName(row.agent, { say })],
        [`${say('statement.difference')} (COP)`, (row) => number(row.difference, 2), 'number'],
      ],
    ),
    titledTable(
      say('statement.balances'),
      balances.filter(({ net }) => run.plants ?? net !== '0.00'),
      [
        [say('statement.agent'), (row) => partyName(row.party, { say })],
        [
          say('statement.result'),
          ({ net }) => net !== '0.00' && say(net.startsWith('-') ? 'statement.pays' : 'statement.receives'),
        ],
        figure(say('statement.net'), 'balance', 'COP', (row) => [row.net, row.party]),
      ],
    ),
    titledTable(say('statement.plants'), run.plants ?? [], [
      [say('statement.plant'), (row) => anchor(linkTo(`/runs/${run.run}`, { plant: row.plant }), row.plant)],
      ofPlant('F', 'f'),
      ofPlant('VD', 'vd'),
      ofPlant('VR', 'vr'),
      ofPlant(say('statement.ddv-charge'), 'ddvCharge'),
      ofPlant(say('statement.energy'), 'g'),
    ]),
    plantDays,
    titledTable(say('statement.retailers'), run.retailers ?? [], [
      [say('statement.retailer'), (row) => row.retailer],
      figure('RDV', 'rdv', 'kWh', (row) => [row.rdv, row.retailer]),
      figure(say('statement.response-charge'), 'charge', 'COP', (row) => [row.charge, row.retailer]),
    ]),
    // The market's month has too many of these for a page. Its files have them.
    ...((agent ?? !run.plants)
      ? [
          titledTable(say('statement.deviations'), run.deviations, [
            day,
            [say('statement.agent'), (row) => partyName(row.party, { say })],
            figure(say('statement.amount'), 'amount', 'COP', (row) => [row.amount, row.party, row.date]),
          ]),
          titledTable(say('statement.ddv-frontiers'), frontierDays.shown, [
            day,
            [say('statement.frontier'), (row) => row.frontier],
            figure('DDVV', 'frontier DDVV', 'kWh', (row) => [row.ddvv, row.frontier, row.date]),
          ]),
          frontierDays.links,
        ]
      : []),
    titledTable(say('statement.days'), run.days, [
      day,
      [say('statement.scarcity'), (row) => say(row.scarcity ? 'statement.yes' : 'statement.no')],
      figure(say('statement.system-rrid'), 'rrid', 'COP', (row) => [row.rrid, undefined, row.date]),
      figure(say('statement.activation-price'), 'activationPrice', 'COP/kWh', (row) => [
        row.activationPrice,
        undefined,
        row.date,
      ]),
      figure('FA', 'fa', 'ratio', (row) => [row.fa, undefined, row.date]),
    ]),
  ];
}

async function runPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say, number } = view;
  const statement = await portal.heavy('statementOfRunFor', user(), numberIn(context, 'number'));
  const { run, period, version, totals, findings, workflowId } = statement.run;
  const versions = await runHeadersFor(portal.session, user(), { within: period, monthly: isMonth(period) });
  const plant = context.req.query('plant');
  const caveat = caveatOf(findings, view);
  const totalOf = (figure: string, text: string) => anchor(linkTo(`/runs/${run}/explanation`, { figure }), text);
  const notes = [...standingNotesOf(statement, view), caveat].map(
    (note) => note && html`<p class="card pending">${note}</p>`,
  );
  const everyStatement =
    user().role === 'operator' &&
    actionRow(
      html`<span>${say('run-page.every-agent')}</span>`,
      ...downloadLinks(view, run, ['xlsx', 'html'], 'statements'),
    );
  const body = html`${notes}${facts([
      [
        say('run-page.versions'),
        html`${versions.map((each) => html`${each.run === run && !plant ? each.version : anchor(`/runs/${each.run}`, each.version)} `)}`,
      ],
      [say('statement.rules'), statement.run.rules],
      [say('statement.rrt'), totals && totalOf('rrt', `${number(totals.rrt, 2)} COP`)],
      [say('statement.cere'), totals && totalOf('cere', `${number(totals.cere, 5)} COP/kWh`)],
    ])}${actionRow(html`<span>${say('run-page.download-as')}</span>`, ...downloadLinks(view, run, ['xlsx', 'html', 'csv', 'json']), user().role === 'operator' && workflowLink(view, portal, workflowId))}
    ${everyStatement}
    <p class="note">${say('run-page.hint')}</p>
    ${figureTables(view, statement, plant)}${
      !plant &&
      findings.length > 0 &&
      html`<h2>${say('statement.findings')}</h2>
        ${findingsList(view, findings)}`
    }`;
  return {
    about: statement.agent ?? say('statement.market'),
    title: say('run-page.title', { period, version }),
    body,
  };
}

export const RUN_PAGES: PageRoute[] = [
  { path: '/runs', roles: READS_RUNS, handle: runsPage },
  { path: '/runs/:number', roles: READS_RUNS, handle: runPage },
  {
    path: '/runs/:number/statement',
    roles: READS_RUNS,
    handle: ({ context, portal, user }) =>
      statementDownload(context, portal, user(), readFields(context.req.query(), QUERIES.statement), 'en'),
  },
  {
    path: '/runs/:number/statements',
    roles: OPERATOR_ONLY,
    async handle({ context, portal, user }) {
      const options = readFields(context.req.query(), QUERIES.statement);
      return asDownload(
        context,
        'zip',
        options.lang,
        await portal.heavy('everyStatementFor', user(), numberIn(context, 'number'), options),
      );
    },
  },
  { path: '/runs/:number/explanation', roles: READS_RUNS, handle: explanationPage },
];
