import * as openid from 'openid-client';
import { present } from '../core/values/collections.js';
import { fetchFrom } from './proxied-fetch.js';
import { isThisMachine } from './proxy.js';
import type { Settings } from './settings.js';

const TIMEOUT_SECONDS = 10;

/** What a browser keeps between leaving for the provider and coming back, so that only it can finish that sign-in. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

/** Asked each time, so that a provider that was away, or has changed its keys, needs no restart. */
function discover({ portal, env }: Settings): Promise<openid.Configuration> {
  const { issuer, clientId, clientSecret } = present(portal.provider);
  const url = new URL(issuer);
  return openid.discovery(url, clientId, undefined, openid.ClientSecretBasic(clientSecret), {
    timeout: TIMEOUT_SECONDS,
    // undici's Response is a copy of Node's own, and the library tells it by its tag.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment
    [openid.customFetch]: (address, init) => fetchFrom(new URL(address), env, init),
    // Plain HTTP is only for a provider on this machine.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    execute: isThisMachine(url.hostname) ? [openid.allowInsecureRequests] : [],
  });
}

export async function beginSignIn(
  settings: Settings,
  callback: string,
): Promise<{ attempt: Attempt; address: string }> {
  const attempt = {
    state: openid.randomState(),
    nonce: openid.randomNonce(),
    verifier: openid.randomPKCECodeVerifier(),
  };
  const { href } = openid.buildAuthorizationUrl(await discover(settings), {
    redirect_uri: callback,
    scope: 'openid email',
    state: attempt.state,
    nonce: attempt.nonce,
    code_challenge: await openid.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: 'S256',
  });
  return { attempt, address: href };
}

/** The address of whoever signed in, if the provider has verified it. `answer` is the callback with its query. */
export async function verifiedAddress(
  settings: Settings,
  answer: URL,
  { state, nonce, verifier }: Attempt,
): Promise<string | undefined> {
  const provider = await discover(settings);
  const tokens = await openid.authorizationCodeGrant(provider, answer, {
    expectedState: state,
    expectedNonce: nonce,
    pkceCodeVerifier: verifier,
  });
  const claims = present(tokens.claims());
  const { email, email_verified: isVerified } =
    claims.email === undefined ? await openid.fetchUserInfo(provider, tokens.access_token, claims.sub) : claims;
  return isVerified === true && typeof email === 'string' ? email : undefined;
}
