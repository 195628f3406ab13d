import { html } from 'hono/html';
import { calendarFor } from '../../app/portal/calendar.js';
import { calendarSecretOf, userWithCalendar } from '../../app/portal/users.js';
import { present } from '../../core/values/collections.js';
import { ROLES, type User } from '../../core/values/users.js';
import { calendarDownload } from '../downloads.js';
import { callerOf, refuseUnknownPath } from '../guards.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import { actionRow, anchor, buttonLink, paragraph } from './parts.js';
import { linkTo } from './view.js';

async function calendarPage({ portal: { session }, view, user }: PageCall): Promise<Page> {
  const { say, url, language } = view;
  const { secret } = present(await calendarSecretOf(session, user().id));
  const address = new URL(
    linkTo(`/calendar/${secret}.ics`, { lang: language }),
    session.settings.portal.publicUrl ?? url,
  ).href;
  return {
    title: say('calendar-page.title'),
    body: html`${paragraph(say('calendar-page.subscribe'))}
      <p class="card"><code>${address}</code></p>
      <p class="note">${say('calendar-page.secret')}</p>
      ${actionRow(buttonLink(address.replace(/^https?:/, 'webcal:'), say('calendar-page.open')), anchor('/deadlines.ics', say('calendar-page.download')))}`,
  };
}

const download = async ({ context, portal, view }: PageCall, user: User): Promise<Response> =>
  calendarDownload(context, await calendarFor(portal.session, user), view.language);

export const CALENDAR_PAGES: PageRoute[] = [
  { path: '/calendar', roles: ROLES, handle: calendarPage },
  { path: '/deadlines.ics', roles: ROLES, handle: (call) => download(call, call.user()) },
  {
    path: '/calendar/:file',
    async handle(call) {
      const { context, portal } = call;
      const user = await userWithCalendar(portal.session, context.req.param('file')?.replace(/\.ics$/, '') ?? '');
      if (user) return download(call, user);
      await portal.count('failedSignIns', callerOf(context, portal));
      return refuseUnknownPath();
    },
  },
];
