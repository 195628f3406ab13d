import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { aLine, readFields } from '../../core/values/schemas.js';
import type { Role, User } from '../../core/values/users.js';
import type { PortalEnv } from '../guards.js';
import type { Portal } from '../portal.js';
import type { Html, View } from './view.js';

export interface Page {
  title: string;
  /** A line above the title. */
  about?: string;
  body: Html;
  status?: ContentfulStatusCode;
}

export interface PageCall {
  context: Context<PortalEnv>;
  portal: Portal;
  view: View;
  /** Call it only in a route that has roles. */
  user: () => User;
  /** Empty for a GET. */
  form: FormData;
}

export interface PageRoute {
  method?: 'POST';
  path: string;
  /** Absent if it is public. */
  roles?: readonly Role[];
  maxBytes?: number;
  handle(call: PageCall): Promise<Page | Response> | Page | Response;
}

export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim() : '';
}

/** A browser sends an empty file for an input in which none was chosen. */
export const filesIn = (form: FormData, name: string): File[] =>
  form.getAll(name).filter((value): value is File => typeof value !== 'string' && value.name !== '');

export const reasonIn = (form: FormData): string =>
  readFields({ reason: textIn(form, 'reason') }, { reason: aLine }).reason;
