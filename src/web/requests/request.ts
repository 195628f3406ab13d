import type { Context } from 'hono';
import type * as v from 'valibot';
import type { RequestType } from '../../app/portal/requests.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import type { Fields } from '../../core/values/schemas.js';
import type { User } from '../../core/values/users.js';
import type { PageCall } from '../pages/page-route.js';
import type { Html, View } from '../pages/view.js';
import type { Under } from '../pages/words.js';
import { Entries } from './entries.js';

/** Only a name that has its title and its summary in the catalogue compiles. */
type Name = Under<'request-title'> & Under<'request-summary'>;

type Described = RequestType & {
  name: Name;
  /** What the API takes. Whether it is allowed is the timeline's to judge. */
  body: v.GenericSchema<unknown, Fields>;
  /** Of its form, if it takes files. */
  maxBytes?: number;
};

/** `Subject` is what the request is about, such as its contract. */
export interface RequestForm<Subject> {
  /** False while nothing could come of it. Only the operator is then offered it, for a late entry. */
  isOpen?(subject: Subject, now: Instant, user: User): boolean;
  inputs(view: View, subject: Subject, entries: Entries): Html | Promise<Html>;
  /** Gives the API's body. What is wrong goes into `entries`, or is thrown as a `Refusal`. */
  read(view: View, entries: Entries, subject: Subject): Fields | Promise<Fields>;
  summary(view: View, subject: Subject, fields: Fields, isSent: boolean): Html | Promise<Html>;
}

/** Where some requests are made. */
export interface Place<Subject> {
  /** Of its form, and under the API's root of its route. It has at most one parameter. */
  path: (name: string) => string;
  /** Where the API has another. */
  route?: string;
  keyIn: (context: Context, user: User, fields: Fields) => string;
  /** Throws if it is not the user's. */
  load: (call: PageCall, key: string) => Promise<{ subject: Subject; about?: string; back: string }>;
}

/** A request's form, with its subject loaded. */
export interface BoundForm {
  about?: string;
  back: string;
  isOpen: (now: Instant) => boolean;
  inputs: (entries: Entries) => Promise<Html>;
  read: (entries: Entries) => Promise<Fields>;
  summary: (fields: Fields, isSent: boolean) => Promise<Html>;
}

/** All that the portal knows of a request. Its route, pages, buttons and description are made from this. */
export type PortalRequest = Described & {
  path: string;
  route: string;
  keyIn: Place<unknown>['keyIn'];
  formFor: (call: PageCall, key: string) => Promise<BoundForm>;
};

export type RequestAbout<Subject> = Described & RequestForm<Subject>;

export const placed = <Subject>(
  place: Place<Subject>,
  request: RequestAbout<Subject>,
): PortalRequest & RequestForm<Subject> => ({
  ...request,
  path: place.path(request.name),
  route: place.route ?? place.path(request.name),
  keyIn: place.keyIn,
  async formFor(call, key) {
    const { subject, about, back } = await place.load(call, key);
    const { view } = call;
    return {
      about,
      back,
      isOpen: (now) => request.isOpen?.(subject, now, call.user()) ?? true,
      inputs: async (entries) => request.inputs(view, subject, entries),
      read: async (entries) => request.read(view, entries, subject),
      summary: async (fields, isSent) => request.summary(view, subject, fields, isSent),
    };
  },
});

export const pathOfRequest = ({ path }: PortalRequest, key: string): string =>
  path.replace(/:\w+/, () => encodeURIComponent(key));

export const requestTitle = ({ say }: View, { name }: PortalRequest): string => say(`request-title.${name}`);

/** The fields have passed the API's schema by now. */
export const textsOf = (value: unknown): string[] => [value].flat().map(String);
export const textOfField = (value: unknown): string => textsOf(value).join();
