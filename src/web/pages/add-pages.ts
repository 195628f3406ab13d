import type { Context, Hono } from 'hono';
import { present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { checkRole } from '../../core/values/users.js';
import { checkAddress, limitedTo, type PortalEnv } from '../guards.js';
import { MAX_BODY_BYTES } from '../limits.js';
import type { Portal } from '../portal.js';
import { CALENDAR_PAGES } from './calendar.js';
import { CONTRACT_PAGES } from './contracts.js';
import { FRONTIER_PAGES } from './frontiers.js';
import { HOME_PAGES } from './home.js';
import { documentOf } from './layout.js';
import { OBJECTION_PAGES } from './objections.js';
import { ADJUSTMENT_PAGES } from './operator/adjustment.js';
import { APPROVAL_PAGES } from './operator/approvals.js';
import { BATCH_PAGES } from './operator/batches.js';
import { MONTH_PAGES } from './operator/month.js';
import { SETTLE_PAGES } from './operator/settle.js';
import { UPLOAD_PAGES } from './operator/uploads.js';
import type { Page } from './page-route.js';
import { PROVIDER_PAGES } from './provider.js';
import { DECLARATION_PAGES } from './requests/declarations.js';
import { RECEIPT_PAGES } from './requests/receipt.js';
import { REQUEST_PAGES } from './requests/steps.js';
import { RUN_PAGES } from './runs.js';
import { checkFormToken, checkOrigin, noteSignIn, SIGN_IN_PAGES } from './sign-in.js';
import { PORTAL_STYLE } from './style.js';
import { RESULT_PAGES } from './test-results.js';
import { linkTo, type View, viewOf } from './view.js';

const PAGE_ROUTES = [
  SIGN_IN_PAGES,
  PROVIDER_PAGES,
  HOME_PAGES,
  CONTRACT_PAGES,
  FRONTIER_PAGES,
  REQUEST_PAGES,
  DECLARATION_PAGES,
  RECEIPT_PAGES,
  OBJECTION_PAGES,
  CALENDAR_PAGES,
  RUN_PAGES,
  MONTH_PAGES,
  ADJUSTMENT_PAGES,
  SETTLE_PAGES,
  APPROVAL_PAGES,
  UPLOAD_PAGES,
  BATCH_PAGES,
  RESULT_PAGES,
].flat();

export const showPage = async (context: Context, view: View, page: Page): Promise<Response> =>
  context.html(await documentOf(view, page, context.req.method === 'POST'), page.status ?? 200);

export function addPages(router: Hono<PortalEnv>, portal: Portal): void {
  router.get('/portal.css', (context) =>
    context.body(PORTAL_STYLE, 200, { 'content-type': 'text/css; charset=utf-8', 'cache-control': 'max-age=600' }),
  );
  for (const route of PAGE_ROUTES) {
    const { method = 'GET', path, roles, maxBytes = MAX_BODY_BYTES } = route;
    router.on(
      method,
      path,
      async (context, next) => {
        await noteSignIn(context, portal);
        checkAddress(context);
        if (method === 'POST') checkOrigin(context, portal);
        const user = context.get('user');
        if (roles && !user && method === 'GET') {
          const { pathname, search } = new URL(context.req.url);
          return context.redirect(
            linkTo('/sign-in', {
              next: pathname === '/' ? undefined : pathname + search,
              lang: context.req.query('lang'),
            }),
            303,
          );
        }
        if (roles) checkRole(user ?? refuse('no-token.page'), roles);
        return next();
      },
      limitedTo(maxBytes),
      async (context) => {
        const view = viewOf(context);
        const form =
          method === 'GET'
            ? new FormData()
            : await context.req.formData().catch(() => refuse('bad-request.not-a-form'));
        if (method === 'POST' && roles) checkFormToken(view, form);
        const answer = await route.handle({ context, portal, view, user: () => present(view.user), form });
        return answer instanceof Response ? answer : showPage(context, view, answer);
      },
    );
  }
}
