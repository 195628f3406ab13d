import { addUser } from '../../src/app/portal/users.js';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { type Env, startService } from './command.js';
import { type Files, HOURS, hours } from './files.js';
import { type Market, sessionOn } from './market.js';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
}

export interface JsonAnswer<T> extends Answer {
  json: T;
}

/** Someone at the portal: a program with a token, and a browser that has signed in with it. */
export class Caller {
  private cookie = '';
  formToken = '';

  constructor(
    readonly portal: string,
    readonly token?: string,
  ) {}

  async fetch(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ): Promise<Answer> {
    const own: Record<string, string> = path.startsWith('/api/')
      ? this.token
        ? { authorization: `Bearer ${this.token}` }
        : {}
      : { cookie: this.cookie };
    const response = await fetch(this.portal + path, {
      redirect: 'manual',
      ...init,
      headers: { ...own, ...init.headers },
    });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  /** A POST if it has a body. */
  async api<T = unknown>(path: string, body?: object, headers?: Record<string, string>): Promise<JsonAnswer<T>> {
    const answer = await this.fetch(`/api/v1${path}`, body && { method: 'POST', body: JSON.stringify(body), headers });
    return { ...answer, json: JSON.parse(answer.text) as T };
  }

  submit(path: string, fields: Record<string, string | File> = {}, headers?: Record<string, string>): Promise<Answer> {
    const body = new FormData();
    for (const [name, value] of Object.entries({ formToken: this.formToken, ...fields })) body.set(name, value);
    return this.fetch(path, { method: 'POST', body, headers });
  }

  async signIn(): Promise<this> {
    if (!this.token) return this;
    const { headers } = await this.submit('/sign-in', { token: this.token });
    this.cookie = headers.get('set-cookie')?.split(';')[0] ?? '';
    this.formToken = /name="formToken" value="([^"]+)"/.exec((await this.fetch('/sign-in')).text)?.[1] ?? '';
    return this;
  }
}

/** Runs `firme serve` on a market, and returns its address. */
export async function servePortal(market: Market, env: Env = {}): Promise<string> {
  const service = await startService(['serve', '--port', '0'], { ...market.env, ...env });
  market.onClose(() => service.stop());
  return service.addresses.portal;
}

const PORTAL_USERS = {
  operator: { role: 'operator' },
  cnd: { role: 'cnd' },
  generator: { role: 'generator', agent: 'GEN' },
  retailer: { role: 'retailer', agent: 'COM' },
  otherGenerator: { role: 'generator', agent: 'RIO' },
  otherRetailer: { role: 'retailer', agent: 'AJENO' },
} as const;

export type UserName = keyof typeof PORTAL_USERS;

/** The users of the market of ddv-files.ts, signed in. */
export async function callersAt(market: Market, portal: string): Promise<Record<UserName, Caller>> {
  const session = sessionOn(market);
  const entries = Object.entries(PORTAL_USERS).map(async ([name, user]) => {
    const { token } = await addUser(session, { name, ...user });
    return [name, await new Caller(portal, token).signIn()] as const;
  });
  return Object.fromEntries(await Promise.all(entries)) as Record<UserName, Caller>;
}

/** A meter that COM represents, with a curve that peaks in the evening. */
export const meterFiles = (frontier: string): Files => ({
  'frontiers.csv': ['frontier,kind,representative', `${frontier},consumption,COM`],
  'initial_curves.csv': [
    `frontier,day_type,${HOURS}`,
    ...CURVE_DAY_TYPES.map((type) => `${frontier},${type},${hours((hour) => 900 - 20 * Math.abs(hour - 19))}`),
  ],
});
