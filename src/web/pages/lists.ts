import { html } from 'hono/html';
import { actionRow, anchor, type Choice, type Content, inputField, selectField } from './parts.js';
import { type Html, linkTo, type View } from './view.js';

/** The address of this page with other parameters. */
const withQuery = ({ url }: View, changes: Record<string, string | number | undefined>): string =>
  linkTo(url.pathname, { ...Object.fromEntries(url.searchParams), ...changes });

export const asked = ({ url }: View, name: string): string => url.searchParams.get(name)?.trim() ?? '';

/** The items of the page that the address asks for, and the links to its neighbours. `name` tells two lists of one page apart, and one that is not whole has no total. */
export function pageOf<Item>(
  view: View,
  items: readonly Item[],
  size: number,
  { name = 'page', isWhole = true } = {},
): { shown: Item[]; links: Content } {
  const { say } = view;
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked(view, name))) || 1));
  const [first, last] = [(page - 1) * size, Math.min(page * size, items.length)];
  const links = actionRow(
    html`<span class="note"
      >${say('list.shown', { first: first + 1, last, all: isWhole ? items.length : undefined })}</span
    >`,
    page > 1 && anchor(withQuery(view, { [name]: page - 1 }), say('list.previous')),
    page < pages && anchor(withQuery(view, { [name]: page + 1 }), say('list.next')),
  );
  return { shown: items.slice(first, last), links: pages > 1 && links };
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
