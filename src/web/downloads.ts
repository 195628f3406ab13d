import type { Context } from 'hono';
import type { Deadline } from '../core/timelines/timeline.js';
import type { User } from '../core/values/users.js';
import { IN_PORTAL, speaking } from '../messages/index.js';
import type { Language } from '../messages/speaker.js';
import type { FileOptions, StatementJson } from '../reports/statement/as-file.js';
import type { Format } from '../reports/statement/choices.js';
import { numberIn } from './guards.js';
import type { Portal } from './portal.js';

export const MEDIA_TYPES: Record<Format | 'ics' | 'zip', string> = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  html: 'text/html; charset=utf-8',
  zip: 'application/zip',
  ics: 'text/calendar; charset=utf-8',
};

/** A download whose JSON, if that is its format, has a known type. */
export type JsonFile<Json> = Omit<Response, 'json'> & { json(): Promise<Json> };

export const asDownload = (
  context: Context,
  format: keyof typeof MEDIA_TYPES,
  language: Language,
  { name, content }: { name: string; content: string | Uint8Array },
): Response =>
  context.body(typeof content === 'string' ? content : new Uint8Array(content), 200, {
    'content-type': MEDIA_TYPES[format],
    'content-language': language,
    'content-disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`,
  });

export async function calendarDownload(context: Context, deadlines: Deadline[], language: Language): Promise<Response> {
  const { calendarOf: asCalendar } = await import('../reports/icalendar.js');
  return asDownload(context, 'ics', language, {
    name: 'firme.ics',
    content: asCalendar(deadlines, speaking(language, IN_PORTAL), Date.now()),
  });
}

/** JSON is for scripts, so its messages are in `ofJson`, whatever the `lang` of the other formats. */
export async function statementDownload(
  context: Context,
  { heavy }: Portal,
  user: User,
  options: FileOptions & { agent?: string },
  ofJson: Language,
) {
  const lang = options.format === 'json' ? ofJson : options.lang;
  const file = await heavy('statementFileFor', user, numberIn(context, 'number'), { ...options, lang });
  return asDownload(context, options.format, lang, file) as JsonFile<StatementJson>;
}
