import { html } from 'hono/html';
import { type PageAsked, type Paged, paged } from '../../core/values/paging.js';
import { actionRow, anchor, type Choice, type Content, inputField, selectField } from './parts.js';
import { type Html, linkTo, type View } from './view.js';

/** The address of this page with other parameters. */
const withQuery = ({ url }: View, changes: Record<string, string | number | undefined>): string =>
  linkTo(url.pathname, { ...Object.fromEntries(url.searchParams), ...changes });

export const asked = ({ url }: View, name: string): string => url.searchParams.get(name)?.trim() ?? '';

/** `name` tells two lists of one page apart. */
export const pageAsked = (view: View, size: number, name = 'page'): PageAsked => ({
  page: Math.max(1, Math.trunc(Number(asked(view, name))) || 1),
  size,
});

/** The links to a page's neighbours. A list that is not whole has no total. */
export function pageLinks(
  view: View,
  { first, total }: Paged<unknown>,
  size: number,
  { name = 'page', isWhole = true } = {},
): Content {
  const { say } = view;
  const [page, last] = [first / size + 1, Math.min(first + size, total)];
  return (
    total > size &&
    actionRow(
      html`<span class="note"
        >${say('list.shown', { first: first + 1, last, all: isWhole ? total : undefined })}</span
      >`,
      page > 1 && anchor(withQuery(view, { [name]: page - 1 }), say('list.previous')),
      last < total && anchor(withQuery(view, { [name]: page + 1 }), say('list.next')),
    )
  );
}

/** For a list that is at hand: the items of the page that the address asks for, and its links. */
export function pageOf<Item>(
  view: View,
  items: readonly Item[],
  size: number,
  options: { name?: string; isWhole?: boolean } = {},
): { shown: Item[]; links: Content } {
  const page = paged(items, pageAsked(view, size, options.name));
  return { shown: page.items, links: pageLinks(view, page, size, options) };
}

/** Those with a code that has what was searched for. */
export function found<Item>(view: View, items: Item[], codesOf: (item: Item) => string[]): Item[] {
  const search = asked(view, 'search').toLowerCase();
  return search ? items.filter((item) => codesOf(item).some((code) => code.toLowerCase().includes(search))) : items;
}

export const searchForm = (view: View, ...filters: Content[]): Html =>
  html`<form action="${view.url.pathname}" role="search" class="row">
    ${inputField('search', view.say('frontier-page.search-by-code'), asked(view, 'search'), html`type="search"`)}${filters}
    <button class="second">${view.say('label.search')}</button>
  </form>`;

export const filterField = (view: View, name: string, label: string, choices: Choice[]): Html =>
  selectField(name, label, choices, asked(view, name));
