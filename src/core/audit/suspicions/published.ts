import type { InputRow } from '../../inputs/rows.js';
import { type Fact, fact } from '../../values/facts.js';
import { type Doubt, rounded } from './doubts.js';
import { Screen } from './screen.js';
import { numbersOf, totalOf } from './series.js';

const DEMAND_TOLERANCE = 0.1;
const PRICE_TOLERANCE = 1;

const differs = (row: InputRow, cause: Fact): Doubt => ({
  row,
  cause: () => cause,
  isImpossible: false,
  code: 'differs-from-published',
});

/** Departures from XM's own daily figures. */
export function doubtsOfPublished(screen: Screen): Doubt[] {
  const figure = (name: string, { period }: InputRow) =>
    screen.inputs.get('published_figures', name, period)?.cells.value;
  const demands = screen.rows('demand').flatMap((row) => {
    const [total, published] = [totalOf(row), row.detail === 'domestic' && figure('DemaSIN', row)];
    if (!published || Math.abs(total - Number(published)) <= total * DEMAND_TOLERANCE) return [];
    return differs(
      row,
      fact('suspicion.published-demand', { kwh: rounded(total), published: rounded(Number(published)) }),
    );
  });
  const prices = screen.rows('spot_prices').flatMap((row) => {
    const weighted = figure('PPBO', row);
    const gaps = numbersOf(row).map((price) => price - Number(weighted));
    const isOutside = gaps.every((gap) => gap > PRICE_TOLERANCE) || gaps.every((gap) => gap < -PRICE_TOLERANCE);
    return weighted && isOutside ? differs(row, fact('suspicion.published-price', { weighted })) : [];
  });
  return [...demands, ...prices];
}
