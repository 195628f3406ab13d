import { asMoney, asQuantity } from '../values/decimal.js';
import { type Fact, fact } from '../values/facts.js';
import type { FigureName } from '../values/figure-names.js';
import type { Figure, Unit } from '../values/figure.js';
import type { Origin } from '../values/source-row.js';
import { refuse } from '../values/findings.js';
import { OTHER_PLANTS } from '../values/market.js';

export interface Explanation {
  name: Fact;
  of: string;
  value: string;
  unit: Unit;
  formula?: Fact;
  article?: Fact;
  note?: Fact;
  source?: Origin & { table: string };
  inputs?: Explanation[];
  /** Why its inputs are not shown here. */
  folded?: 'shown above' | 'market-wide' | 'not unfolded';
  /** Some of its inputs are another agent's, and are left out. */
  withheld?: true;
}

/** Those of a figure's inputs that someone may see. */
export type Sight = (figure: Figure) => readonly Figure[] | 'market-wide';

export const SEES_ALL: Sight = ({ inputs = [] }) => inputs;

/** These lead to every plant or every day, and would bury the figure that was asked for. */
const MARKET_WIDE = new Set<FigureName>([
  'RRT',
  'GR',
  'total-DDVV',
  'month-demand',
  'day-type-demand',
  'system-DDVV',
  'day-credits',
  'system-ODEF',
  'system-shortfall',
  'system-RDV',
  'total-RDV',
  'G-of-central-plants',
]);

export const isMarketWide = ({ name }: Figure): boolean => MARKET_WIDE.has(name);

const ROUNDED_TO_CENTAVOS = new Set<FigureName>([
  'VD',
  'VR',
  'DDV-charge',
  'F',
  'RRT',
  'total-F',
  'deviation',
  'day-credits',
  'balance',
  'response-charge',
  'charge-paid',
  'earnings',
  'payment',
]);

/** The steps that produced a figure, down to the imported rows. They are the calculation's own. */
export function explain(root: Figure, { depth = Infinity, all = false, sight = SEES_ALL } = {}): Explanation {
  const shown = new Set<Figure>();
  const step = (figure: Figure, level: number): Explanation => {
    if (figure === OTHER_PLANTS) refuse('no-such-figure.step');
    const { name, of, unit, formula, article, note, row, inputs = [] } = figure;
    const value = (ROUNDED_TO_CENTAVOS.has(name) ? asMoney : asQuantity)(figure.value);
    const own = {
      name: fact('figure.name', { name }),
      of,
      value,
      unit,
      formula,
      article: typeof article === 'string' ? fact('article.citation', { citation: article }) : article,
      note,
      source: row && { table: row.table, ...row.origin },
    };
    if (inputs.length === 0) return own;
    const seen = sight(figure);
    if (seen === 'market-wide') return { ...own, folded: seen };
    if (shown.has(figure)) return { ...own, folded: 'shown above' };
    if (level >= depth) return { ...own, folded: 'not unfolded' };
    if (level > 0 && !all && MARKET_WIDE.has(name)) return { ...own, folded: 'market-wide' };
    shown.add(figure);
    return {
      ...own,
      inputs: seen.map((input) => step(input, level + 1)),
      ...(seen.length < inputs.length && { withheld: true }),
    };
  };
  return step(root, 0);
}
