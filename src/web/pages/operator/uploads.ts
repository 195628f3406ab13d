import { html } from 'hono/html';
import { unregisteredFor } from '../../../app/portal/decisions.js';
import { OPERATOR_ONLY } from '../../../app/portal/operator.js';
import { orFindings } from '../../../app/runs/recalculate.js';
import { findingOfRelease, type ImportPreview, type MovedRun } from '../../../core/audit/preview.js';
import { error, type Finding } from '../../../core/values/findings.js';
import { readFields } from '../../../core/values/schemas.js';
import { MAX_UPLOAD_BYTES } from '../../limits.js';
import { UPLOAD_OPTIONS } from '../../uploads.js';
import { filesIn, type Page, type PageCall, type PageRoute, reasonIn, textIn } from '../page-route.js';
import {
  actionRow,
  alertBox,
  anchor,
  dateOf,
  findingsList,
  labelled,
  paragraph,
  postForm,
  reasonField,
  selectField,
  tag,
} from '../parts.js';
import type { Html, View } from '../view.js';
import { gainsTable, remunerationFacts } from './adjustment.js';
import { offerToRegister } from './approvals.js';
import { changesTables, storedPage } from './batches.js';

function uploadPage(view: View, faults: Finding[] = []): Page {
  const { say } = view;
  const fromFile: [string, string] = ['', say('upload-page.as-the-file-shows')];
  const inputs = html`${labelled('files', say('upload-page.files'), html`<input id="files" name="files" type="file" multiple required />`, { hint: say('upload-page.files-hint') })}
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

function previewPage(view: View, id: string, preview: ImportPreview): Page {
  const { say } = view;
  const { runs, releases, findings, rowsStored } = preview;
  const confirm = html`${reasonField(view)}${actionRow(html`<button>${say('upload-page.import')}</button>`, anchor('/uploads', say('upload-page.discard')))}`;
  const body = html`<p class="card pending">
      ${rowsStored > 0 ? say('upload-page.not-stored-yet') : say('upload-page.no-change')}
    </p>
    ${releases.length > 0 && alertBox(say('upload-page.releases'), findingsList(view, releases.map(findingOfRelease)))}
    ${
      findings.length > 0 &&
      html`<h2>${view.say('statement.findings')}</h2>
        ${findingsList(view, findings)}`
    }
    ${changesTables(view, preview)}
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
  const id = context.req.param('id') ?? '';
  const upload = portal.uploads.find(user(), id);
  const outcome = await portal.heavy('importUpload', user(), upload, reasonIn(form));
  await portal.uploads.remove(id);
  const page = storedPage(view, outcome);
  const unregistered = outcome.tables.ddv_contracts ? await unregisteredFor(portal.session, user()) : [];
  return { ...page, body: html`${page.body}${offerToRegister(view, unregistered)}` };
}

export const UPLOAD_PAGES: PageRoute[] = [
  { path: '/uploads', roles: OPERATOR_ONLY, handle: ({ view }) => uploadPage(view) },
  { method: 'POST', path: '/uploads', roles: OPERATOR_ONLY, maxBytes: MAX_UPLOAD_BYTES, handle: previewStep },
  { method: 'POST', path: '/uploads/:id', roles: OPERATOR_ONLY, handle: importStep },
];
