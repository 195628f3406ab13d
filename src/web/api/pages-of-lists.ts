import { createHash } from 'node:crypto';
import type { Context } from 'hono';
import { refuse } from '../../core/values/findings.js';

export interface Paging {
  limit?: number;
  after?: string;
}

const digestOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 16);

export function linkToNext(context: Context, after: string): void {
  const { pathname, searchParams } = new URL(context.req.url);
  searchParams.set('after', after);
  context.header('link', `<${pathname}?${searchParams.toString()}>; rel="next"`);
}

/**
 * The part of a list that a caller asks for, or all of it. A cursor names an item and its place. So an item that is added
 * meanwhile moves no page, and if the named one has gone, the next page begins where it was.
 */
export function pageOfList<Item>(
  context: Context,
  { limit, after }: Paging,
  items: Item[],
  keyOf: (item: Item) => string,
): Item[] {
  let start = 0;
  if (after !== undefined) {
    const [, place, digest] = /^(\d{1,9})-([\da-f]{16})$/.exec(after) ?? refuse('bad-request.cursor');
    const isNamed = (item?: Item) => item !== undefined && digestOf(keyOf(item)) === digest;
    start = (isNamed(items[Number(place)]) ? Number(place) : items.findIndex(isNamed)) + 1 || Number(place);
  }
  const end = start + (limit ?? items.length);
  const last = items[end - 1];
  if (last !== undefined && end < items.length) linkToNext(context, `${end - 1}-${digestOf(keyOf(last))}`);
  return items.slice(start, end);
}
