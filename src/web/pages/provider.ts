import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import * as v from 'valibot';
import { userWithAddress } from '../../app/portal/users.js';
import { fact } from '../../core/values/facts.js';
import { factOf } from '../../core/values/findings.js';
import { parseJson } from '../../core/values/schemas.js';
import { callerOf, refuseUnknownPath } from '../guards.js';
import type { Page, PageCall, PageRoute } from './page-route.js';
import { cookieOf, letIn, ownPath, signInPage } from './sign-in.js';

// Sign-in through OpenID Connect. The provider says who someone is, and the list of users what they may do.

const CALLBACK = '/sign-in/callback';
const ATTEMPT_SECONDS = 600;
const ATTEMPT = v.object(v.entriesFromList(['state', 'nonce', 'verifier', 'next'], v.string()));

const openid = () => import('../../runtime/openid.js');

function partsOf({ portal, view }: PageCall) {
  const { settings } = portal.session;
  if (!settings.portal.provider) refuseUnknownPath();
  const { name, options } = cookieOf(portal);
  return {
    settings,
    cookie: `${name}_attempt`,
    options,
    callback: new URL(CALLBACK, settings.portal.publicUrl ?? view.url),
  };
}

/** Why the provider failed is for the log: it may quote anything. */
function failed(call: PageCall, next: string, thrown: unknown, status: 401 | 503): Page {
  call.portal.session.progress(fact('portal-log.provider', { cause: factOf(thrown) }));
  return { ...signInPage(call, next, call.view.say('sign-in.provider-failed')), status };
}

async function leave(call: PageCall): Promise<Page | Response> {
  const { context, portal } = call;
  const { settings, cookie, options, callback } = partsOf(call);
  const next = ownPath(context.req.query('next'));
  await portal.count('providerSignIns', callerOf(context, portal));
  try {
    const { attempt, address } = await (await openid()).beginSignIn(settings, callback.href);
    setCookie(context, cookie, JSON.stringify({ ...attempt, next }), { ...options, maxAge: ATTEMPT_SECONDS });
    return context.redirect(address, 303);
  } catch (thrown) {
    return failed(call, next, thrown, 503);
  }
}

async function comeBack(call: PageCall): Promise<Page | Response> {
  const { context, portal, view } = call;
  const { settings, cookie, options, callback } = partsOf(call);
  const kept = getCookie(context, cookie) ?? '';
  deleteCookie(context, cookie, options);
  await portal.count('providerSignIns', callerOf(context, portal));
  try {
    const attempt = parseJson(ATTEMPT, kept);
    const email = await (await openid()).verifiedAddress(settings, new URL(view.url.search, callback), attempt);
    const user = email === undefined ? undefined : await userWithAddress(portal.session, email);
    const next = ownPath(attempt.next);
    return user
      ? await letIn(call, user, next)
      : { ...signInPage(call, next, view.say('sign-in.not-listed')), status: 403 };
  } catch (thrown) {
    return failed(call, '/', thrown, 401);
  }
}

export const PROVIDER_PAGES: PageRoute[] = [
  { path: '/sign-in/provider', handle: leave },
  { path: CALLBACK, handle: comeBack },
];
