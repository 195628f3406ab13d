import { html } from 'hono/html';
import { orOperator } from '../../app/portal/requests.js';
import { orFindings } from '../../app/runs/recalculate.js';
import type { Curves } from '../../core/topics/metering/typical-curves.js';
import { CURVE_DAY_TYPES, DDV_DAY_TYPES } from '../../core/values/calendar/day-type-names.js';
import type { Finding } from '../../core/values/findings.js';
import { HOUR_COLUMNS, HOURS_IN_DAY } from '../../core/values/hours.js';
import { asFields, listOf } from '../../core/values/schemas.js';
import { AGENT_ROLES } from '../../core/values/users.js';
import { baselineDayNames } from '../../reports/statement/language.js';
import { aDay, bodyOf, only, someKwh } from '../api/request-schemas.js';
import { MAX_BODY_BYTES } from '../limits.js';
import { filesIn, textIn } from '../pages/page-route.js';
import {
  anchor,
  dateOf,
  facts,
  findingsList,
  htmlTable,
  labelled,
  type PageColumn,
  paragraph,
} from '../pages/parts.js';
import { frontierPath, type Html, type View } from '../pages/view.js';
import { exactly } from '../pages/words.js';
import { asTyped, Entries } from './entries.js';
import { atAFrontier } from './places.js';
import { placed, textOfField, textsOf } from './request.js';

export const baselineTable = (view: View, columns: [title: string, kwh: string[]][]): Html =>
  htmlTable(
    'LBC',
    baselineDayNames(view).map((name, index) => ({ name, index })),
    [
      [view.say('frontier-page.type-of-day'), ({ name }) => name],
      ...columns.map(([title, kwh]): PageColumn<{ index: number }> => [
        `${title} (kWh)`,
        ({ index }) => kwh[index] && exactly(view, kwh[index]),
        'number',
      ]),
    ],
  );

/** What its readings give, if the link asked for that, and what to know of it. */
async function estimateFor({ call }: Entries, frontier: string): Promise<{ kwh?: string[]; findings: Finding[] }> {
  const { context, portal, user } = call;
  if (context.req.query('estimate') === undefined) return { findings: [] };
  return portal
    .heavy('baselineFromReadings', user(), frontier, await portal.today())
    .catch((thrown: unknown) => ({ findings: orFindings(thrown) }));
}

export const baselineUpdate = placed(atAFrontier('ddvFrontier'), {
  name: 'baseline',
  kind: 'ddvFrontier',
  signal: 'updateBaseline',
  roles: orOperator('retailer'),
  body: bodyOf({ kwh: listOf(DDV_DAY_TYPES.length, someKwh) }),
  async inputs(view, { frontier, baseline = [] }, entries) {
    const { say } = view;
    const { kwh = baseline, findings } = await estimateFor(entries, frontier);
    const estimate =
      findings.length > 0
        ? html`<div class="card pending">
            ${kwh !== baseline && paragraph(say('form.estimated'))}${findingsList(view, findings)}
          </div>`
        : paragraph(anchor(`${frontierPath(frontier)}/baseline?estimate`, say('form.estimate')));
    return html`<p>${say('form.baseline-hint')}</p>
      ${estimate}${baselineDayNames(view).map((name, index) => entries.amount(`kwh${index}`, name, asTyped(view, kwh[index] ?? '')))}`;
  },
  read: (view, entries) => ({
    kwh: baselineDayNames(view).map((name, index) => entries.energyIn(`kwh${index}`, name)),
  }),
  summary: (view, { baseline = [] }, { kwh }) =>
    baselineTable(view, [
      [view.say('label.in-force'), baseline],
      [view.say('label.new'), textsOf(kwh)],
    ]),
});

const curvesAsText = (view: View, curves?: Curves): string =>
  [
    ['day_type', ...HOUR_COLUMNS],
    ...CURVE_DAY_TYPES.map((type) => [type, ...(curves?.[type] ?? []).map((kwh) => asTyped(view, kwh))]),
  ]
    .map((cells) => cells.join(view.marks.cell))
    .join('\n');

const startDate = ({ say }: View) => say('form.holds-from');

export const curveUpdate = placed(atAFrontier('curveUpdates'), {
  name: 'curve-updates',
  kind: 'curveUpdates',
  signal: 'requestUpdate',
  roles: orOperator(...AGENT_ROLES),
  body: bodyOf({
    from: aDay,
    curves: only(Object.fromEntries(CURVE_DAY_TYPES.map((type) => [type, listOf(HOURS_IN_DAY, someKwh)]))),
  }),
  maxBytes: MAX_BODY_BYTES,
  inputs(view, { curves }, entries) {
    const { say } = view;
    const hint = say('form.curves-hint');
    return html`${entries.date('from', startDate(view))}
    ${labelled('curves', say('form.curves'), html`<textarea id="curves" name="curves" rows="10" spellcheck="false">${entries.typed('curves') || curvesAsText(view, curves)}</textarea>`, { hint })}
    ${labelled('file', say('form.curves-file'), html`<input id="file" name="file" type="file" accept=".csv,.txt,.xlsx" />`)}`;
  },
  async read(view, entries, { frontier }) {
    const { portal, form, user } = entries.call;
    const from = entries.dateIn('from', startDate(view));
    const [file = new File([textIn(form, 'curves')], 'curves.csv')] = filesIn(form, 'file');
    const { id, upload } = await portal.uploads.save(user(), [file], {});
    return {
      from,
      curves: await portal
        .heavy('readUploadedCurves', user(), frontier, upload)
        .finally(() => portal.uploads.remove(id)),
    };
  },
  async summary(view, { curves }, fields) {
    const proposed = Object.fromEntries(
      CURVE_DAY_TYPES.map((type) => [type, textsOf(asFields(fields.curves)[type])]),
    ) as Curves;
    return html`${facts([[startDate(view), dateOf(view, textOfField(fields.from))]])}${curves && (await import('../pages/plots.js')).curvePlots(view, curves, proposed)}`;
  },
});

export const FRONTIER_REQUESTS = [baselineUpdate, curveUpdate];
