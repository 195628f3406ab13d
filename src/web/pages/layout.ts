import { html } from 'hono/html';
import { OPERATOR_ONLY } from '../../app/portal/operator.js';
import { READS_RUNS } from '../../app/portal/runs.js';
import { AGENT_ROLES, type Role, ROLES } from '../../core/values/users.js';
import type { Page } from './page-route.js';
import { postForm } from './parts.js';
import { type Html, linkTo, type View } from './view.js';
import type { Under } from './words.js';

const MENU: [page: Under<'menu'>, roles?: readonly Role[]][] = [
  ['home', ROLES],
  ['deadlines', OPERATOR_ONLY],
  ['approvals', OPERATOR_ONLY],
  ['uploads', OPERATOR_ONLY],
  ['batches', OPERATOR_ONLY],
  ['readings', ['retailer']],
  ['frontiers', AGENT_ROLES],
  ['contracts', ROLES],
  ['runs', READS_RUNS],
  ['objections', READS_RUNS],
  ['notices', READS_RUNS],
  ['receipts', ROLES],
  ['test-results'],
];

function menuOf({ say, url, user }: View): Html {
  const entries = MENU.filter(([, roles]) => !roles || (user && roles.includes(user.role))).map(([page]) => ({
    path: page === 'home' ? '/' : `/${page}`,
    name: say(`menu.${page}`),
  }));
  const isHere = (path: string) => `${url.pathname}/`.startsWith(path === '/' ? '//' : `${path}/`);
  return html`<nav aria-label="${say('layout.sections')}">
    <ul>
      ${entries.map(({ path, name }) => html`<li><a href="${path}" ${isHere(path) && html`aria-current="page"`}>${name}</a></li>`)}
    </ul>
  </nav>`;
}

/** A page that answers a form has no address of its own to show in another language. */
function languageLink({ say, language, url }: View, isPosted: boolean): Html {
  const other = language === 'es' ? 'en' : 'es';
  const href = isPosted
    ? linkTo('/', { lang: other })
    : linkTo('', { ...Object.fromEntries(url.searchParams), lang: other });
  return html`<a href="${href}" lang="${other}">${say('layout.other-language')}</a>`;
}

/** It runs no script, and loads only its own style. */
export function documentOf(view: View, { title, about, body }: Page, isPosted: boolean): Html {
  const { say, user } = view;
  const account = user
    ? html`<span>${user.name}${user.agent !== null && ` · ${user.agent}`}</span
        >${postForm(view, '/sign-out', html`<button class="plain">${say('layout.sign-out')}</button>`)}`
    : html`<a href="/sign-in">${say('label.sign-in')}</a>`;
  return html`<!doctype html>
    <html lang="${view.language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Firme</title>
        <link rel="stylesheet" href="/portal.css" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <header>
          <a class="skip" href="#main">${say('layout.skip')}</a>
          <div class="top"><a class="brand" href="/">Firme</a>${account} ${languageLink(view, isPosted)}</div>
          ${menuOf(view)}
        </header>
        <main id="main">
          ${about && html`<p class="about">${about}</p>`}
          <h1>${title}</h1>
          ${body}
        </main>
        <footer>${say('layout.footer')}</footer>
      </body>
    </html>`;
}
