import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { refuse } from '../core/values/findings.js';
import { aLine, aWholeNumber, oneOf, readFields, textThat, wanted } from '../core/values/schemas.js';
import { DEFAULT_TASK_QUEUE } from '../core/workflow-api/names.js';
import type { OnProgress } from '../store/waiting.js';
import { LOOPBACK } from './ports.js';

export type Environment = Record<string, string | undefined>;

const LOG_LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR'] as const;

export interface Publishers {
  xm: string;
  simem: string;
  trm: string;
  trmToken?: string;
  /** Between requests. A retry waits 4 times as long, and each later one twice as long again. */
  pauseMs: number;
}

export interface PortalSettings {
  host: string;
  port: number;
  /** Its address as users see it, behind a proxy. */
  publicUrl?: string;
  /** Of a Temporal that Firme does not run. */
  temporalUi?: string;
  /** The OpenID Connect provider through which people sign in. */
  provider?: { issuer: string; clientId: string; clientSecret: string };
  /** For the contracts that it registers, where they are not the defaults. */
  registration: { noticeHour?: number; retestDays?: number; readingsDays?: number };
  /** The business days in which an objection is to be answered. */
  objectionDays?: number;
}

export interface MailSettings {
  smtpUrl: string;
  from: string;
  /** What its links begin with. */
  portalUrl: string;
}

export interface Settings {
  home: string;
  /** Unset for a server that Firme runs itself. */
  databaseUrl?: string;
  temporalAddress?: string;
  namespace: string;
  taskQueue: string;
  /** Where notices are posted. */
  webhookUrl?: string;
  mail?: MailSettings;
  uiPort?: number;
  metricsPort?: number;
  logLevel?: (typeof LOG_LEVELS)[number];
  /** Unset to let a key or a certificate decide. */
  tls?: boolean;
  portal: PortalSettings;
  /** What `firme fetch` calls. */
  publishers: Publishers;
  env: Environment;
}

export type { OnProgress };

/** Whoever waits for something: how it is told why, and how it gives up. */
export interface Waiter {
  progress: OnProgress;
  signal?: AbortSignal;
}

const anyText = v.optional(v.string());
const aWebAddress = textThat((text) => URL.canParse(text) && /^https?:/i.test(text), wanted('wanted.web-address'));

const aNumberFrom = (min: number, max: number) =>
  v.optional(v.pipe(v.string(), v.transform(Number), aWholeNumber(min, max)));

const VARIABLES = {
  FIRME_HOME: v.optional(v.string(), '.firme'),
  DATABASE_URL: anyText,
  TEMPORAL_ADDRESS: anyText,
  TEMPORAL_NAMESPACE: anyText,
  TEMPORAL_TASK_QUEUE: v.optional(aLine),
  TEMPORAL_TLS: v.optional(
    v.pipe(
      v.string(),
      v.toLowerCase(),
      oneOf('true', 'false', '1', '0'),
      v.transform((word) => word === 'true' || word === '1'),
    ),
  ),
  FIRME_WEBHOOK_URL: v.optional(aWebAddress),
  FIRME_PORTAL_HOST: v.optional(aLine, LOOPBACK),
  FIRME_PORTAL_PORT: v.optional(v.pipe(v.string(), v.transform(Number), aWholeNumber(0, 65_535)), '8470'),
  FIRME_PORTAL_URL: v.optional(aWebAddress),
  FIRME_TEMPORAL_UI_URL: v.optional(aWebAddress),
  FIRME_SMTP_URL: v.optional(
    textThat((text) => URL.canParse(text) && /^smtps?:\/\/./i.test(text), wanted('wanted.smtp-address')),
  ),
  FIRME_MAIL_FROM: v.optional(aLine),
  FIRME_OIDC_ISSUER: v.optional(aWebAddress),
  FIRME_OIDC_CLIENT_ID: v.optional(aLine),
  FIRME_OIDC_CLIENT_SECRET: anyText,
  FIRME_NOTICE_HOUR: aNumberFrom(9, 23),
  FIRME_RETEST_DAYS: aNumberFrom(1, 365),
  FIRME_READINGS_DAYS: aNumberFrom(0, 365),
  FIRME_OBJECTION_DAYS: aNumberFrom(1, 365),
  FIRME_XM_URL: v.optional(aWebAddress, 'https://servapibi.xm.com.co'),
  FIRME_SIMEM_URL: v.optional(aWebAddress, 'https://www.simem.co/backend-files/api/PublicData'),
  FIRME_TRM_URL: v.optional(aWebAddress, 'https://www.datos.gov.co/resource/32sa-8pi3.json'),
  FIRME_TRM_TOKEN: v.optional(aLine),
  FIRME_FETCH_PAUSE_MS: v.optional(v.pipe(v.string(), v.transform(Number), aWholeNumber(0, 60_000)), '250'),
  FIRME_LOG_LEVEL: v.optional(v.pipe(v.string(), v.toUpperCase(), oneOf(...LOG_LEVELS))),
  FIRME_METRICS_PORT: aNumberFrom(0, 65_535),
};

/** The values of variables that mean nothing apart, if any is set. */
function allOrNone<Name extends string>(
  set: Partial<Record<NoInfer<Name>, string>>,
  ...names: Name[]
): Record<Name, string> | undefined {
  const [given, lacking] = [names.find((name) => set[name]), names.find((name) => !set[name])];
  if (given && lacking) refuse('bad-setting.lacking', { given, lacking });
  return given && (set as Record<Name, string>);
}

/** An empty variable is unset. */
export function readSettings(env: Environment = process.env): Settings {
  const set = readFields(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value)),
    VARIABLES,
    'bad-setting',
  );
  const { DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress } = set;
  const mail = allOrNone(set, 'FIRME_SMTP_URL', 'FIRME_MAIL_FROM');
  const oidc = allOrNone(set, 'FIRME_OIDC_ISSUER', 'FIRME_OIDC_CLIENT_ID', 'FIRME_OIDC_CLIENT_SECRET');
  const home = resolve(set.FIRME_HOME);
  // Homes that share a Temporal server but not a database must not take each other's work.
  const isGuest = temporalAddress !== undefined && databaseUrl === undefined;
  const guestQueue = `firme-${createHash('sha256').update(home).digest('hex').slice(0, 6)}`;
  return {
    home,
    databaseUrl,
    temporalAddress,
    namespace: (temporalAddress && set.TEMPORAL_NAMESPACE) ?? 'default',
    taskQueue: set.TEMPORAL_TASK_QUEUE ?? (isGuest ? guestQueue : DEFAULT_TASK_QUEUE),
    webhookUrl: set.FIRME_WEBHOOK_URL,
    mail: mail && {
      smtpUrl: mail.FIRME_SMTP_URL,
      from: mail.FIRME_MAIL_FROM,
      portalUrl: set.FIRME_PORTAL_URL ?? `http://${LOOPBACK}:${set.FIRME_PORTAL_PORT}`,
    },
    metricsPort: set.FIRME_METRICS_PORT,
    logLevel: set.FIRME_LOG_LEVEL,
    tls: set.TEMPORAL_TLS,
    portal: {
      host: set.FIRME_PORTAL_HOST,
      port: set.FIRME_PORTAL_PORT,
      publicUrl: set.FIRME_PORTAL_URL,
      temporalUi: set.FIRME_TEMPORAL_UI_URL,
      provider: oidc && {
        issuer: oidc.FIRME_OIDC_ISSUER,
        clientId: oidc.FIRME_OIDC_CLIENT_ID,
        clientSecret: oidc.FIRME_OIDC_CLIENT_SECRET,
      },
      registration: {
        noticeHour: set.FIRME_NOTICE_HOUR,
        retestDays: set.FIRME_RETEST_DAYS,
        readingsDays: set.FIRME_READINGS_DAYS,
      },
      objectionDays: set.FIRME_OBJECTION_DAYS,
    },
    publishers: {
      xm: set.FIRME_XM_URL,
      simem: set.FIRME_SIMEM_URL,
      trm: set.FIRME_TRM_URL,
      trmToken: set.FIRME_TRM_TOKEN,
      pauseMs: set.FIRME_FETCH_PAUSE_MS,
    },
    env,
  };
}

export const cacheFolder = (env: Environment): string =>
  env.FIRME_CACHE || join(env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), '.cache'), 'firme');
