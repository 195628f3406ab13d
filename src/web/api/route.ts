import type { Context } from 'hono';
import type * as v from 'valibot';
import type { Fact } from '../../core/values/facts.js';
import type { Fields } from '../../core/values/schemas.js';
import type { Role, User } from '../../core/values/users.js';
import type { InWords, Say } from '../../messages/speaker.js';
import type { JsonFile, MEDIA_TYPES } from '../downloads.js';
import type { Portal } from '../portal.js';
import type { Answer, AnswerName } from './response-schemas.js';

export interface ApiCall<Query> {
  context: Context;
  portal: Portal;
  say: Say;
  /** Call it only in a route that has roles. */
  user: () => User;
  query: Query;
  body: Fields;
}

/** One table drives the guards, the validation and the description. */
export interface ApiRoute<
  Entries extends v.ObjectEntries = v.ObjectEntries,
  Name extends AnswerName = AnswerName,
  Result = unknown,
> {
  /** Under the API's root. A route with a body is a POST. */
  path: string;
  summary: Fact;
  /** Absent if it is public. */
  roles?: readonly Role[];
  query?: Entries;
  body?: v.GenericSchema<unknown, Fields>;
  /** Of its body, if not the usual. */
  maxBytes?: number;
  answer: Name;
  /** The other types of file that it can give. */
  files?: (keyof typeof MEDIA_TYPES)[];
  /** Returns a response, or what to send as JSON. */
  handle(call: ApiCall<v.InferOutput<v.ObjectSchema<Entries, undefined>>>): Promise<Result>;
}

export const API_ROOT = '/api/v1';

/** The JSON that a caller gets. A response of another format has none. */
type Sent<Result> = Result extends JsonFile<infer Json> ? (unknown extends Json ? never : Json) : InWords<Result>;

/** Such as `tests.day`. A type that holds itself is followed only so far. */
type PathsIn<Json, Depth extends 0[] = []> = Depth['length'] extends 4
  ? never
  : Json extends readonly (infer Item)[]
    ? PathsIn<Item, Depth>
    : Json extends object
      ? { [Key in keyof Json & string]: Key | `${Key}.${PathsIn<Json[Key], [...Depth, 0]>}` }[keyof Json & string]
      : never;

type Drift<One, Other> = Exclude<PathsIn<One>, PathsIn<Other>> | Exclude<PathsIn<Other>, PathsIn<One>>;

type Checked<Json, Described> = [Drift<Json, Described>] extends [never]
  ? [Json] extends [Described]
    ? ApiRoute
    : 'values-do-not-fit'
  : `on-one-side-only:${Drift<Json, Described>}`;

/** To the compiler this is a route only if what it returns is what its answer's schema describes. */
export const apiRoute = <Entries extends v.ObjectEntries, Name extends AnswerName, Result>(
  route: ApiRoute<Entries, Name, Result>,
) => route as unknown as Checked<Sent<Result>, Answer<Name>>;
