import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { listenOnLoopback } from './loopback.js';

/** A real OpenID provider on loopback. Whoever comes is signed in as `account`, whose address is verified unless it begins with `unverified`. */
export async function startProvider(callback: string) {
  const server = createServer();
  const issuer = `http://${await listenOnLoopback(server)}`;
  const client = { client_id: 'firme', client_secret: 'a secret of the client' };
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [callback] }],
    claims: { email: ['email', 'email_verified'] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: sub.replace(/^unverified /, ''), email_verified: !sub.startsWith('unverified') }),
    }),
  });
  const own = {
    account: '',
    env: {
      FIRME_OIDC_ISSUER: issuer,
      FIRME_OIDC_CLIENT_ID: client.client_id,
      FIRME_OIDC_CLIENT_SECRET: client.client_secret,
    },
    stop: () => new Promise((stopped) => server.close(stopped).closeAllConnections()),
  };
  server.on('request', (request, response) => {
    if (!request.url?.startsWith('/interaction/')) return void provider.callback()(request, response);
    const grant = new provider.Grant({ accountId: own.account, clientId: client.client_id });
    grant.addOIDCScope('openid email');
    void grant
      .save()
      .then((grantId) =>
        provider.interactionFinished(request, response, { login: { accountId: own.account }, consent: { grantId } }),
      );
  });
  return own;
}
