import { html } from 'hono/html';
import * as v from 'valibot';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import { findingOfRelease, type ImportPreview, type MovedRun } from '../../../core/audit/preview.js';
import type { CellChange } from '../../../core/inputs/rows.js';
import { error, type Finding } from '../../../core/values/findings.js';
import { aLine, oneOf, readFields } from '../../../core/values/schemas.js';
import { MAX_UPLOAD_BYTES } from '../../limits.js';
import { filesIn, type Page, type PageCall, type PageRoute, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  dateOf,
  findingsList,
  inputField,
  labelled,
  paragraph,
  postForm,
  selectField,
  tag,
  titledTable,
} from '../parts.js';
import type { Html, View } from '../view.js';
import { adjustmentButton, gainsTable, remunerationFacts } from './month.js';

const CHANGES_SHOWN = 50;
const CELLS_SHOWN = 6;

const UPLOAD_OPTIONS = {
  decimal: v.optional(oneOf('point', 'comma')),
  dateOrder: v.optional(oneOf('day-first', 'month-first')),
};

function uploadPage(view: View, faults: Finding[] = []): Page {
  const { say } = view;
  const fromFile: [string, string] = ['', say('upload-page.as-the-file-shows')];
  const inputs = html`${labelled('files', say('upload-page.files'), html`<input id="files" name="files" type="file" multiple required />`, say('upload-page.files-hint'))}
    <details ${faults.length > 0 && 'open'}>
      <summary>${say('upload-page.if-a-file-is-ambiguous')}</summary>
      ${selectField('decimal', say('upload-page.decimal-mark'), [fromFile, ['comma', say('upload-page.comma')], ['point', say('upload-page.point')]])}
      ${selectField('dateOrder', say('upload-page.order-of-dates'), [fromFile, ['day-first', say('upload-page.day-first')], ['month-first', say('upload-page.month-first')]])}
    </details>
    ${actionRow(html`<button>${say('upload-page.preview')}</button>`)}`;
  const alert = faults.length > 0 && alertBox(say('upload-page.refused'), findingsList(view, faults));
  return {
    title: say('upload-page.title'),
    status: alert ? 422 : 200,
    body: html`${alert}${postForm(view, '/uploads', inputs, { hasFiles: true })}`,
  };
}

function movedRunCard(view: View, moved: MovedRun): Html {
  const { say } = view;
  const effects: Record<MovedRun['effect'], Html> = {
    moves: tag(say('upload-page.moves'), 'warn'),
    'same figures': tag(say('upload-page.same-figures')),
    refused: tag(say('upload-page.would-be-refused'), 'bad'),
    'may move': tag(say('upload-page.may-move'), 'warn'),
  };
  return html`<section class="card">
    <h3>${dateOf(view, moved.period)} ${moved.version} ${effects[moved.effect]}</h3>
    ${remunerationFacts(view, moved)}${gainsTable(view, moved.agents)}${moved.findings && findingsList(view, moved.findings)}
  </section>`;
}

function cellsText({ say }: View, cells: CellChange[]): string {
  const shown = cells
    .slice(0, CELLS_SHOWN)
    .map((cell) => say('upload-page.cell-change', cell))
    .join(', ');
  return cells.length > CELLS_SHOWN
    ? `${shown}. ${say('label.and-more', { count: cells.length - CELLS_SHOWN })}`
    : shown;
}

function previewPage(view: View, id: string, preview: ImportPreview): Page {
  const { say } = view;
  const { counts, changes, runs, releases, findings, rowsStored } = preview;
  const confirm = html`${inputField('reason', say('label.reason'), '', html`maxlength="500"`)}${actionRow(html`<button>${say('upload-page.import')}</button>`, anchor('/uploads', say('upload-page.discard')))}`;
  const changeWords = {
    added: say('upload-page.added'),
    changed: say('upload-page.changed'),
    withdrawn: say('upload-page.withdrawn'),
  };
  const body = html`<p class="card pending">
      ${rowsStored > 0 ? say('upload-page.not-stored-yet') : say('upload-page.no-change')}
    </p>
    ${releases.length > 0 && alertBox(say('upload-page.releases'), findingsList(view, releases.map(findingOfRelease)))}
    ${
      findings.length > 0 &&
      html`<h2>${view.say('statement.findings')}</h2>
        ${findingsList(view, findings)}`
    }
    ${titledTable(say('upload-page.tables'), counts, [
      [say('upload-page.table'), ({ table }) => html`<code>${table}</code>`],
      [say('upload-page.rows-added'), ({ added }) => view.number(String(added), 0), 'number'],
      [say('upload-page.rows-changed'), ({ changed }) => view.number(String(changed), 0), 'number'],
      [say('upload-page.rows-withdrawn'), ({ withdrawn }) => view.number(String(withdrawn), 0), 'number'],
    ])}
    ${titledTable(say('upload-page.first-rows'), changes.slice(0, CHANGES_SHOWN), [
      [say('upload-page.table'), ({ table }) => html`<code>${table}</code>`],
      [say('upload-page.row'), ({ key }) => say(key)],
      [say('upload-page.change'), ({ change, cells }) => cellsText(view, cells) || changeWords[change]],
    ])}
    <h2>${say('upload-page.runs-that-it-reaches')}</h2>
    ${runs.length > 0 ? runs.map((moved) => movedRunCard(view, moved)) : paragraph(say('upload-page.none'))}
    ${rowsStored > 0 && postForm(view, `/uploads/${id}`, confirm)}`;
  return { title: say('upload-page.preview-title'), body };
}

async function previewStep({ portal, view, user, form }: PageCall): Promise<Page> {
  const files = filesIn(form, 'files');
  if (files.length === 0) return uploadPage(view, [error('no-files.chosen')]);
  const options = readFields(
    { decimal: textIn(form, 'decimal') || undefined, dateOrder: textIn(form, 'dateOrder') || undefined },
    UPLOAD_OPTIONS,
  );
  const { id, upload } = await portal.uploads.save(user(), files, options);
  const preview = await portal.heavy('previewUpload', user(), upload).catch(orFindings);
  if (!Array.isArray(preview)) return previewPage(view, id, preview);
  await portal.uploads.remove(id);
  return uploadPage(view, preview);
}

async function importStep({ context, portal, view, user, form }: PageCall): Promise<Page> {
  const { say } = view;
  const id = context.req.param('id') ?? '';
  const upload = portal.uploads.find(user(), id);
  const { reason } = readFields({ reason: textIn(form, 'reason') }, { reason: aLine });
  const { batch, rowsStored, findings } = await portal.heavy('importUpload', user(), upload, reason);
  await portal.uploads.remove(id);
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

export const UPLOAD_PAGES: PageRoute[] = [
  { path: '/uploads', roles: OPERATOR_ONLY, handle: ({ view }) => uploadPage(view) },
  { method: 'POST', path: '/uploads', roles: OPERATOR_ONLY, maxBytes: MAX_UPLOAD_BYTES, handle: previewStep },
  { method: 'POST', path: '/uploads/:id', roles: OPERATOR_ONLY, handle: importStep },
];
