import { html } from 'hono/html';
import { listImports, pageOfImports } from '../../../app/inputs/batches.js';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import type { BatchChanges, BatchSummary, ImportOutcome } from '../../../core/inputs/batch.js';
import type { CellChange } from '../../../core/inputs/rows.js';
import type { Finding } from '../../../core/values/findings.js';
import { paged } from '../../../core/values/paging.js';
import { firstFew } from '../../../reports/text/cells.js';
import { numberIn } from '../../guards.js';
import { asked, found, pageAsked, pageLinks, searchForm } from '../lists.js';
import { type Page, type PageCall, type PageRoute, reasonIn } from '../page-route.js';
import {
  actionRow,
  anchor,
  facts,
  findingsList,
  htmlTable,
  paragraph,
  postForm,
  reasonField,
  timeOf,
  titledTable,
} from '../parts.js';
import type { Html, View } from '../view.js';
import { adjustmentButton } from './adjustment.js';

const BATCHES_SHOWN = 20;
const CHANGES_SHOWN = 50;
const CELLS_SHOWN = 6;

function cellsText({ say }: View, cells: CellChange[]): string {
  const shown = cells
    .slice(0, CELLS_SHOWN)
    .map((cell) => say('upload-page.cell-change', cell))
    .join(', ');
  return cells.length > CELLS_SHOWN
    ? `${shown}. ${say('label.and-more', { count: cells.length - CELLS_SHOWN })}`
    : shown;
}

export function changesTables(view: View, { counts, changes }: BatchChanges): Html {
  const { say } = view;
  const changeWords = {
    added: say('upload-page.added'),
    changed: say('upload-page.changed'),
    withdrawn: say('upload-page.withdrawn'),
  };
  return html`${titledTable(say('upload-page.tables'), counts, [
    [say('upload-page.table'), ({ table }) => html`<code>${table}</code>`],
    [say('upload-page.rows-added'), ({ added }) => view.number(String(added), 0), 'number'],
    [say('upload-page.rows-changed'), ({ changed }) => view.number(String(changed), 0), 'number'],
    [say('upload-page.rows-withdrawn'), ({ withdrawn }) => view.number(String(withdrawn), 0), 'number'],
  ])}
  ${titledTable(say('upload-page.first-rows'), changes.slice(0, CHANGES_SHOWN), [
    [say('upload-page.table'), ({ table }) => html`<code>${table}</code>`],
    [say('upload-page.row'), ({ key }) => say(key)],
    [say('upload-page.change'), ({ change, cells }) => cellsText(view, cells) || changeWords[change]],
  ])}`;
}

export function storedPage(view: View, { batch, rowsStored, findings }: ImportOutcome): Page {
  const { say } = view;
  const isInvoiced = ({ code }: Finding) => code === 'invoiced-month-changed';
  const others = findings.filter((finding) => !isInvoiced(finding));
  const adjustments = findings.filter(isInvoiced).map(
    ({ evidence: { period } }) =>
      html`<div class="card pending">
        <p>${say('upload-page.invoiced', { period: String(period) })}</p>
        ${adjustmentButton(view, String(period))}
      </div>`,
  );
  return {
    title: batch === null ? say('upload-page.nothing-stored') : say('upload-page.stored', { batch }),
    body: html`<p class="card good">${say('upload-page.rows-stored', { count: rowsStored })}</p>
      ${adjustments}${others.length > 0 && findingsList(view, others)}`,
  };
}

const filesOf = ({ say }: View, { files }: BatchSummary): string =>
  firstFew(
    files.map((file) => say('source', { file })),
    say,
    2,
  );

async function batchesPage({ portal, view }: PageCall): Promise<Page> {
  const { say } = view;
  const wanted = pageAsked(view, BATCHES_SHOWN);
  const matching = (all: BatchSummary[]) =>
    found(view, all, ({ files, by, batch }) => [...files, by ?? '', String(batch)]);
  const page = asked(view, 'search')
    ? paged(matching(await listImports(portal.session)).reverse(), wanted)
    : await pageOfImports(portal.session, wanted);
  const [shown, links] = [page.items, pageLinks(view, page, BATCHES_SHOWN)];
  const table = htmlTable(say('menu.batches'), shown, [
    [say('column.batch'), ({ batch }) => anchor(`/batches/${batch}`, say('batch-page.title', { batch }))],
    [say('column.stored-at'), ({ at }) => at && timeOf(view, at)],
    [say('column.by'), ({ by }) => by && say('label.someone', { name: by })],
    [say('column.rows'), ({ rows }) => view.number(String(rows), 0), 'number'],
    [say('upload-page.files'), (batch) => filesOf(view, batch)],
  ]);
  return {
    title: say('menu.batches'),
    body: html`${searchForm(view)}${shown.length > 0 ? table : paragraph(say('list.none'))}${links}`,
  };
}

async function batchPage({ context, portal, view, user }: PageCall): Promise<Page> {
  const { say } = view;
  const described = await portal.heavy('batchFor', user(), numberIn(context, 'number'));
  const { batch, at, by, reason, cannotUndo } = described;
  const undo = html`${reasonField(view)}${actionRow(html`<button>${say('batch-page.undo')}</button>`)}`;
  return {
    title: say('batch-page.title', { batch }),
    body: html`${facts([
        [say('column.stored-at'), at && timeOf(view, at)],
        [say('column.by'), by && say('label.someone', { name: by })],
        [say('upload-page.files'), filesOf(view, described)],
        // A timeline's is its record, in English.
        [say('label.reason'), cannotUndo[0]?.code !== 'written-by-timeline' && reason],
      ])}${changesTables(view, described)}
      <h2>${say('batch-page.undo')}</h2>
      ${cannotUndo.length > 0 ? findingsList(view, cannotUndo) : postForm(view, `/batches/${batch}`, undo)}`,
  };
}

const roles = OPERATOR_ONLY;

export const BATCH_PAGES: PageRoute[] = [
  { path: '/batches', roles, handle: batchesPage },
  { path: '/batches/:number', roles, handle: batchPage },
  {
    method: 'POST',
    path: '/batches/:number',
    roles,
    handle: async ({ context, portal, view, user, form }) =>
      storedPage(view, await portal.heavy('undoFor', user(), numberIn(context, 'number'), reasonIn(form))),
  },
];
