import { timingSafeEqual } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import { SIGN_IN_MS, signIn, signOut, userSignedIn } from '../../app/portal/users.js';
import { orFindings } from '../../app/runs/recalculate.js';
import { present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { ROLES, type User } from '../../core/values/users.js';
import { orUnreachable, type PortalEnv, userOfToken } from '../guards.js';
import type { Portal } from '../portal.js';
import { type Page, type PageCall, type PageRoute, textIn } from './page-route.js';
import { actionRow, alertBox, buttonLink, hiddenField, inputField, paragraph, postForm } from './parts.js';
import { linkTo, type View } from './view.js';

export function cookieOf({ session }: Portal) {
  const secure = session.settings.portal.publicUrl?.toLowerCase().startsWith('https:') ?? false;
  return {
    name: secure ? '__Host-firme' : 'firme',
    options: { path: '/', httpOnly: true, sameSite: 'Lax', secure },
  } as const;
}

export async function noteSignIn(context: Context<PortalEnv>, portal: Portal): Promise<void> {
  const secret = getCookie(context, cookieOf(portal).name);
  const user = secret ? await orUnreachable(portal, userSignedIn(portal.session, secret)) : undefined;
  context.set('user', user);
  context.set('signIn', user && secret);
}

const refuseCrossSite = (): never => refuse('cross-site');

/** A browser says where a form came from. This also guards the form that signs in, which has no token yet. */
export function checkOrigin({ req }: Context, { session }: Portal): void {
  const [site, origin] = [req.header('sec-fetch-site'), req.header('origin')];
  const own = new URL(session.settings.portal.publicUrl ?? req.url).origin;
  if (site ? site !== 'same-origin' : origin !== undefined && origin !== own) refuseCrossSite();
}

export function checkFormToken({ formToken }: View, form: FormData): void {
  const [sent, own] = [Buffer.from(textIn(form, 'formToken')), Buffer.from(formToken)];
  if (sent.length !== own.length || !timingSafeEqual(sent, own)) refuseCrossSite();
}

/** Only a page of this portal. */
export const ownPath = (path = ''): string => (/^\/(?![/\\])[!-~]*$/.test(path) ? path : '/');

export function signInPage({ view, portal }: PageCall, next: string, fault?: string): Page {
  const { say } = view;
  const { provider } = portal.session.settings.portal;
  const hint = say('sign-in.token-hint');
  const inputs = html`${hiddenField('next', next)}${inputField('token', say('sign-in.access-token'), '', html`type="password" autocomplete="current-password" required`, { hint })}<button>
      ${say('label.sign-in')}
    </button>`;
  return {
    title: say('sign-in.title'),
    body: html`${fault && alertBox(say('sign-in.failed'), paragraph(fault))}${
      provider &&
      html`${actionRow(buttonLink(linkTo('/sign-in/provider', { next }), say('sign-in.with-provider')))}
        <h2>${say('sign-in.or-with-token')}</h2>`
    }${postForm(view, '/sign-in', inputs)}`,
  };
}

export async function letIn({ context, portal }: PageCall, user: User, next: string): Promise<Response> {
  const { name, options } = cookieOf(portal);
  setCookie(context, name, await signIn(portal.session, user), { ...options, maxAge: SIGN_IN_MS / 1000 });
  return context.redirect(next, 303);
}

export const SIGN_IN_PAGES: PageRoute[] = [
  { path: '/sign-in', handle: (call) => signInPage(call, ownPath(call.context.req.query('next'))) },
  {
    method: 'POST',
    path: '/sign-in',
    async handle(call) {
      const { context, portal, view, form } = call;
      const next = ownPath(textIn(form, 'next'));
      const user = await userOfToken(context, portal, textIn(form, 'token')).catch((thrown: unknown) => {
        if (orFindings(thrown)[0]?.code !== 'bad-token') throw thrown;
      });
      return user ? letIn(call, user, next) : { ...signInPage(call, next, view.say('bad-token')), status: 401 };
    },
  },
  {
    method: 'POST',
    path: '/sign-out',
    roles: ROLES,
    async handle({ context, portal }) {
      const { name, options } = cookieOf(portal);
      await signOut(portal.session, present(context.get('signIn')));
      deleteCookie(context, name, options);
      return context.redirect('/sign-in', 303);
    },
  },
];
