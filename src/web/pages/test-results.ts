import { html } from 'hono/html';
import { pageOfResults } from '../../app/portal/public-results.js';
import { drawnDay } from '../../core/timelines/ddv-contract/draw.js';
import type { CheckableResult } from '../../core/timelines/list-entries.js';
import { readFields } from '../../core/values/schemas.js';
import { QUERIES } from '../api/request-schemas.js';
import { callerOf } from '../guards.js';
import { asked, pageAsked, pageLinks, searchForm } from './lists.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import { actionRow, anchor, dateOf, facts, hiddenField, paragraph, tag } from './parts.js';
import { type Html, linkTo, type View } from './view.js';
import { type Outcome, testTag } from './words.js';

const RESULTS_SHOWN = 12;

function drawDetails(view: View, { seed, candidates, day, movedTo }: NonNullable<CheckableResult['draw']>): Html {
  const { say } = view;
  const isSound = drawnDay(seed, candidates) === day;
  const command = `python3 -c "import hashlib; print(int(hashlib.sha256(b'${seed}').hexdigest(), 16) % ${candidates.length})"`;
  return html`<details>
    <summary>${say('results-page.check-the-draw')}</summary>
    ${facts([
      [say('results-page.seed'), html`<code>${seed}</code>`],
      [say('results-page.possible-days'), candidates.map((period) => say('label.period', { period })).join(', ')],
      [
        say('results-page.drawn-day'),
        html`${say('results-page.day-and-place', { day, place: candidates.indexOf(day) })}
        ${isSound ? tag(say('results-page.it-agrees'), 'ok') : tag(say('results-page.it-does-not-agree'), 'bad')}`,
      ],
      [say('results-page.moved-to'), movedTo && dateOf(view, movedTo)],
    ])}
    <p><code>${command}</code></p>
  </details>`;
}

async function resultsPage({ context, portal, view }: PageCall): Promise<Page> {
  const { say } = view;
  await portal.count('publicResults', callerOf(context, portal));
  const { month = 'last' } = readFields(context.req.query(), QUERIES.results);
  const filter = { month, search: asked(view, 'search') };
  const { months, results } = await pageOfResults(portal.session, filter, pageAsked(view, RESULTS_SHOWN));
  const kwh = (value: string | null) => value && `${view.number(value, 2)} kWh`;
  const cards = results.items.map(
    ({ frontier, contract, day, outcome, verifiedKwh, targetKwh, corrected, draw }) =>
      html`<li class="card">
        <h2>
          ${frontier} ${testTag(view, outcome as Outcome)} ${corrected && tag(say('results-page.corrected'), 'warn')}
        </h2>
        ${facts([
          [say('label.day'), dateOf(view, day)],
          [say('label.contract'), contract],
          [say('label.verified'), kwh(verifiedKwh)],
          [say('results-page.target'), kwh(targetKwh)],
        ])}${draw && drawDetails(view, draw)}
      </li>`,
  );
  const method = say('results-page.method');
  return {
    title: say('results-page.title'),
    body: html`<p class="note">${method}</p>
      ${months.length > 1 && actionRow(...months.map((each) => anchor(linkTo('/test-results', { month: each }), dateOf(view, each))))}${(results.total > RESULTS_SHOWN || filter.search !== '') && searchForm(view, month !== 'last' && hiddenField('month', month))}${
        cards.length > 0
          ? html`<ul class="list">
              ${cards}
            </ul>`
          : paragraph(say('results-page.none'))
      }${pageLinks(view, results, RESULTS_SHOWN)}`,
  };
}

export const RESULT_PAGES: PageRoute[] = [{ path: '/test-results', handle: resultsPage }];
