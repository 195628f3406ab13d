import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import type { Response } from 'undici';
import { type Fact, fact, verbatim } from '../core/values/facts.js';
import { codeOf, factOf, Fault, Refusal } from '../core/values/findings.js';
import { asFields } from '../core/values/schemas.js';
import { messageOf } from '../messages/index.js';
import { sayIfSlow } from '../store/waiting.js';
import { fetchFrom } from './proxied-fetch.js';
import type { Environment } from './settings.js';

const RETRIES = 4;
const TIMEOUT_MS = 120_000;
const LONGEST_WAIT_MS = 120_000;
const MAX_ERROR_BYTES = 65_536;
const MAX_REASON_LENGTH = 200;

export interface Question {
  url: URL;
  /** Sent as JSON, with POST. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** A reply that cannot be used. `waitMs` is set if asking again may help. */
export class BadReply extends Fault {
  constructor(
    cause: Fact,
    readonly waitMs?: number,
  ) {
    super(cause);
  }
}

function waitAskedIn({ headers }: Response): number {
  const asked = headers.get('retry-after') ?? '';
  return Math.max(0, (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0);
}

async function bytesOf({ body }: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > maxBytes) throw new BadReply(fact('reply.too-large', { bytes: maxBytes }));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** What the body of an error says: a message in its JSON, or its text without markup. */
async function reasonIn(response: Response): Promise<string | undefined> {
  const text = await bytesOf(response, MAX_ERROR_BYTES).then(String, () => '');
  const inJson = /"(?:message|mensaje|detail|title|error)"\s*:\s*"((?:[^"\\]|\\.)+)"/i.exec(text)?.[1];
  const words = (inJson ?? text.replace(/<(style|script)\b.*?<\/\1>|<[^<>]*>/gis, ' '))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const isData = /^[[{]/.test(words) && words.length > MAX_REASON_LENGTH;
  return /\p{L}/u.test(words) && !isData ? words.slice(0, MAX_REASON_LENGTH) : undefined;
}

/** Asks other people's services one thing at a time, with a pause, and waits longer before each retry. */
export class PoliteClient {
  private hasAsked = false;

  constructor(
    private readonly limits: { pauseMs: number; maxBytes: number },
    private readonly env: Environment,
    private readonly progress: (message: Fact) => void,
  ) {}

  private async askOnce({ url, body, headers }: Question): Promise<Buffer> {
    try {
      const response = await fetchFrom(url, this.env, {
        method: body === undefined ? 'GET' : 'POST',
        headers: {
          accept: 'application/json',
          'user-agent': 'firme',
          ...(body !== undefined && { 'content-type': 'application/json' }),
          ...headers,
        },
        body: body === undefined ? undefined : JSON.stringify(body),

        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (response.ok) return await bytesOf(response, this.limits.maxBytes);
      const { status } = response;
      const reason = await reasonIn(response);
      const waitMs = waitAskedIn(response);
      if (waitMs > LONGEST_WAIT_MS)
        throw new BadReply(fact('reply.wait', { status, minutes: Math.ceil(waitMs / 60_000) }), waitMs);
      throw new BadReply(
        fact('reply.status', { status, reason }),
        status >= 500 || status === 429 || status === 408 ? waitMs : undefined,
      );
    } catch (thrown) {
      if (thrown instanceof BadReply || thrown instanceof Refusal) throw thrown;
      const cause = asFields(thrown).cause ?? thrown;
      const why = messageOf(cause) ? factOf(cause) : verbatim(String(codeOf(cause)));
      throw new BadReply(fact('reply.none', { host: url.host, cause: why }), 0);
    }
  }

  /** `read` throws a `BadReply` for a body that is no reply. */
  async ask<T>(question: Question, read: (body: Buffer) => T): Promise<T> {
    const { pauseMs } = this.limits;
    if (this.hasAsked) await sleep(pauseMs);
    this.hasAsked = true;
    const waitingFor = fact('waiting.server', { server: question.url.host });
    return pRetry(async () => read(await sayIfSlow(this.askOnce(question), this.progress, waitingFor)), {
      retries: RETRIES,
      minTimeout: 4 * pauseMs,
      shouldRetry: async ({ error }) => {
        if (!(error instanceof BadReply) || error.waitMs === undefined || error.waitMs > LONGEST_WAIT_MS) return false;
        this.progress(fact('fetch.again', { cause: error.fact }));
        await sleep(error.waitMs);
        return true;
      },
    });
  }
}
