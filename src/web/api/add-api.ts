import type { Context, Hono } from 'hono';
import { languageDetector } from 'hono/language';
import { present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { readFields } from '../../core/values/schemas.js';
import { checkRole, type Role, type User } from '../../core/values/users.js';
import { IN_PORTAL, speaking } from '../../messages/index.js';
import { inWords, type Language, LANGUAGES, type Say } from '../../messages/speaker.js';
import { checkAddress, limitedTo, type PortalEnv, userOfToken } from '../guards.js';
import { MAX_BODY_BYTES } from '../limits.js';
import type { Portal } from '../portal.js';
import { readBody } from './request-schemas.js';
import { API_ROOT } from './route.js';
import { API_ROUTES } from './routes.js';

/** The API takes no cookie, so another site cannot call it in a user's name. */
async function userOfCall(context: Context, portal: Portal, roles: readonly Role[]): Promise<User> {
  const token = /^Bearer +(\S+)$/i.exec(context.req.header('authorization') ?? '')?.[1];
  const user = await userOfToken(context, portal, token ?? refuse('no-token.api'));
  checkRole(user, roles);
  return user;
}

/** By `Accept-Language`, with its weights and its regional tags. */
export const detectLanguage = languageDetector({
  order: ['header'],
  supportedLanguages: [...LANGUAGES],
  fallbackLanguage: 'en',
  caches: false,
});

/** Also says in the headers which language the answer has, and why. */
export function speakerFor(context: Context): Say {
  const language = context.get('language') as Language;
  context.header('content-language', language);
  context.header('vary', 'Accept-Language');
  return speaking(language, IN_PORTAL);
}

export function addApi(router: Hono<PortalEnv>, portal: Portal): void {
  for (const route of API_ROUTES)
    router.on(
      route.body ? 'POST' : 'GET',
      API_ROOT + route.path,
      async (context, next) => {
        checkAddress(context);
        if (route.roles) context.set('user', await userOfCall(context, portal, route.roles));
        await next();
      },
      limitedTo(route.maxBytes ?? MAX_BODY_BYTES),
      async (context) => {
        const say = speakerFor(context);
        const query = readFields(context.req.query(), route.query ?? {});
        const body = route.body ? readBody(route.body, await context.req.text()) : {};
        const answer = await route.handle({
          context,
          portal,
          say,
          user: () => present(context.get('user')),
          query,
          body,
        });
        return answer instanceof Response ? answer : context.json(inWords(say, answer as object));
      },
    );
}
