import { PLANT_DAY_FIGURES, PLANT_ENERGY, PLANT_MONEY } from '../settlement/result.js';
import type { Settlement } from '../settlement/settle.js';
import { owedFor } from '../topics/remuneration/monthly-close.js';
import { type Day, isMonth } from '../values/calendar/dates.js';
import { distinct, present } from '../values/collections.js';
import { bareName, type FigureName } from '../values/figure-names.js';
import { type Figure, total } from '../values/figure.js';
import { refuse } from '../values/findings.js';
import { allFigures, type FigureSet, partyOf, type ReportedFigure } from './figures.js';

export interface FigureQuery {
  /** A key of the result, such as `ddvCharge`, or any name in an explanation, such as `frontier DDVV`. */
  name?: string;
  /** A plant, agent, contract or frontier. */
  owner?: string;
  date?: string;
}

const MAX_CHOICES = 6;

const ADDITIVE = new Set<string>([
  ...PLANT_MONEY,
  ...PLANT_ENERGY,
  'amount',
  ...PLANT_DAY_FIGURES.filter((name) => name !== 'pcc'),
]);

/** An agent's figures under a name, or the lines of a plant that changed hands, added up. */
function summed(entries: ReportedFigure[], of: string): Figure | undefined {
  const [first] = entries;
  if (!first || !ADDITIVE.has(first.field)) return undefined;
  return total(
    first.figure.name,
    of,
    first.figure.unit,
    entries.map(({ figure }) => figure),
  );
}

function reported(
  { period, reported: entries }: FigureSet,
  wanted: string,
  owner?: string,
  day?: Day,
): Figure | undefined {
  const of = `${owner ?? ''} ${day ?? period}`;
  if (wanted === 'balance' && owner) {
    const own = entries.filter((entry) => partyOf(entry) === owner && (day ?? entry.date) === entry.date);
    const amounts = own.flatMap(({ field, figure }) =>
      field === 'charge' ? [owedFor(figure)] : field === 'f' || field === 'amount' ? [figure] : [],
    );
    return own.length > 0 ? total('balance', of, 'COP', amounts) : undefined;
  }
  const named = entries.filter((entry) => bareName(entry.field) === wanted && entry.date === day);
  const owned = named.filter((entry) => entry.owner === owner);
  if (owned.length === 1) return owned[0]?.figure;
  return summed(owned.length > 0 ? owned : named.filter(({ agent }) => owner && agent === owner), of);
}

/** The figure that a name stands for in some language, if it does for any. */
export type Glossary = (name: string) => FigureName | undefined;

export const findFigure = (settlement: Settlement, query: FigureQuery, glossary?: Glossary): Figure =>
  findAmong(allFigures(settlement), query, glossary);

export function findAmong(set: FigureSet, { name, owner, date }: FigureQuery, glossary?: Glossary): Figure {
  const day = date ?? (isMonth(set.period) ? undefined : set.period);
  const defaults = !owner
    ? [day ? 'rrid' : 'rrt']
    : day
      ? ['rrid', 'balance']
      : [set.reported.some((entry) => entry.part === 'plants' && entry.owner === owner) ? 'f' : 'balance'];
  const names = name ? [bareName(glossary?.(name) ?? name)] : defaults;
  for (const each of names) {
    const figure = reported(set, each, owner, day);
    if (figure) return figure;
  }
  if (!name && owner) refuse('no-such-figure.owner', { owner, date });

  const wanted = present(names[0]);
  const figures = [...set.every()];
  const named = figures.filter((figure) => bareName(figure.name) === wanted);
  const matches = named.filter(({ of }) =>
    [owner, date].every((word) => word === undefined || ` ${of} `.includes(` ${word} `)),
  );
  const choices = distinct((matches.length > 0 ? matches : named).map(({ of }) => of));
  // A slice lacks the steps that only other agents' figures lead to, so it can tell only of one step of one day.
  const isCertain = !set.isSlice || (day !== undefined && matches.length === 1);
  if (matches[0] && choices.length === 1 && isCertain) return matches[0];
  if (named[0])
    return refuse('no-such-figure.which', {
      name: named[0].name,
      choices: choices.slice(0, MAX_CHOICES),
      hasMore: choices.length > MAX_CHOICES,
    });
  const known = distinct(figures.map((figure) => figure.name.replace(/-h\d+$/, '-h1') as FigureName));
  return refuse('no-such-figure.name', { name: name ?? wanted, known });
}
