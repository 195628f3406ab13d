import type { Settlement } from '../settlement/settle.js';
import { distinct } from '../values/collections.js';
import { asMoney, asQuantity } from '../values/decimal.js';
import type { Figure, Unit } from '../values/figure.js';
import { refuse } from '../values/findings.js';
import type { Origin } from '../values/source-row.js';
import { everyFigure, reportedFigures } from './figures.js';

export interface FigureQuery {
  /** A key of the result, such as `ddvCharge`, or any name in an explanation, such as `frontier DDVV`. */
  name?: string;
  /** A plant, agent, contract or frontier. */
  owner?: string;
  date?: string;
}

export interface Explanation {
  name: string;
  of: string;
  value: string;
  unit: Unit;
  formula?: string;
  article?: string;
  note?: string;
  source?: Origin & { table: string };
  inputs?: Explanation[];
  /** Why its inputs are not shown here. */
  folded?: 'shown above' | 'market-wide' | 'not unfolded';
}

/** These lead to every plant or every day, and would bury the figure that was asked for. */
const MARKET_WIDE = new Set([
  'RRT',
  'GR',
  'total DDVV',
  'month demand',
  'day-type demand',
  'system DDVV',
  'day credits',
  'system ODEF',
  'system shortfall',
]);
const ROUNDED_TO_CENTAVOS = new Set(['VD', 'VR', 'DDV charge', 'F', 'RRT', 'total F', 'deviation', 'day credits']);

const plain = (name: string): string => name.toLowerCase().replace(/[ _-]/g, '');

export function findFigure(settlement: Settlement, { name, owner, date }: FigureQuery): Figure {
  const day = date ?? (settlement.close ? undefined : settlement.period);
  const wanted = plain(name ?? (day ? 'rrid' : owner ? 'f' : 'rrt'));
  for (const entry of reportedFigures(settlement)) {
    if (plain(entry.field) === wanted && entry.owner === owner && entry.date === day) return entry.figure;
  }
  const figures = [...everyFigure(settlement)];
  const named = figures.filter((figure) => plain(figure.name) === wanted);
  const matches = named.filter(({ of }) =>
    [owner, date].every((word) => word === undefined || ` ${of} `.includes(` ${word} `)),
  );
  const choices = distinct((matches.length > 0 ? matches : named).map(({ of }) => of));
  if (matches[0] && choices.length === 1) return matches[0];
  if (choices.length === 0) {
    const names = distinct(figures.map((figure) => figure.name.replace(/ h\d+$/, ' h1')));
    return refuse('no-such-figure', `This run has no figure "${name ?? wanted}". It has: ${names.join(', ')}.`);
  }
  const some = `${choices.slice(0, 6).join('; ')}${choices.length > 6 ? '; …' : ''}`;
  return refuse(
    'no-such-figure',
    `Choose a ${named[0]?.name ?? ''} with --of and --date. This run has it for: ${some}`,
  );
}

/** The steps that produced a figure, down to the imported rows. They are the calculation's own. */
export function explain(root: Figure, { depth = Infinity, all = false } = {}): Explanation {
  const shown = new Set<Figure>();
  const step = (figure: Figure, level: number): Explanation => {
    const { name, of, unit, formula, article, note, row, inputs = [] } = figure;
    const value = (ROUNDED_TO_CENTAVOS.has(name) ? asMoney : asQuantity)(figure.value);
    const own = { name, of, value, unit, formula, article, note, source: row && { table: row.table, ...row.origin } };
    if (inputs.length === 0) return own;
    if (shown.has(figure)) return { ...own, folded: 'shown above' };
    if (level >= depth) return { ...own, folded: 'not unfolded' };
    if (level > 0 && !all && MARKET_WIDE.has(name)) return { ...own, folded: 'market-wide' };
    shown.add(figure);
    return { ...own, inputs: inputs.map((input) => step(input, level + 1)) };
  };
  return step(root, 0);
}
