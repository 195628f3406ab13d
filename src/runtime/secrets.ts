import { ALL_PROXY_VARIABLES } from './proxy.js';
import type { Environment } from './settings.js';

const MIN_LENGTH = 4;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Returns a function that takes the settings' secrets out of a message, wherever it came from. */
export function redactorFor(env: Environment): (text: string) => string {
  const { DATABASE_URL: database = '', FIRME_WEBHOOK_URL: webhook = '' } = env;
  const addresses = ['FIRME_XM_URL', 'FIRME_SIMEM_URL', 'FIRME_TRM_URL', 'FIRME_SMTP_URL', ...ALL_PROXY_VARIABLES].map(
    (name) => env[name],
  );
  const passwords = [database, webhook, ...addresses].flatMap((url = '') => [
    /\/\/[^:/@]*:(.*)@/.exec(url)?.[1],
    ...[...url.matchAll(/[?&](?:ssl)?password=([^&]*)/g)].map(([, password]) => password),
  ]);
  const secrets = [
    webhook,
    ...passwords,
    env.PGPASSWORD,
    env.FIRME_TRM_TOKEN,
    env.FIRME_OIDC_CLIENT_SECRET,
    env.TEMPORAL_API_KEY,
    env.TEMPORAL_TLS_CLIENT_KEY_DATA,
    env.TEMPORAL_TLS_KEY_DATA,
  ]
    .flatMap((secret = '') => [secret, decoded(secret), JSON.stringify(secret).slice(1, -1)])
    .filter((secret) => secret.length >= MIN_LENGTH && !['firme', 'postgres'].includes(secret));
  return (text) => secrets.reduce((clean, secret) => clean.replaceAll(secret, '***'), text);
}
