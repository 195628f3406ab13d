/** Pages count from 1. */
export interface PageAsked {
  page: number;
  size: number;
}

export interface Paged<Item> {
  items: Item[];
  /** How many come before them. */
  first: number;
  total: number;
}

export const firstItems = (size: number): PageAsked => ({ page: 1, size });

/** A page past the end is the last. */
export const firstOf = ({ page, size }: PageAsked, total: number): number =>
  Math.max(0, Math.min(page, Math.ceil(total / size)) - 1) * size;

export function paged<Item>(all: readonly Item[], asked: PageAsked): Paged<Item> {
  const first = firstOf(asked, all.length);
  return { items: all.slice(first, first + asked.size), first, total: all.length };
}
