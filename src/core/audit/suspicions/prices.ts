import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { fact } from '../../values/facts.js';
import { splitHours } from '../../values/hours.js';
import { type Doubt, rounded } from './doubts.js';
import { Screen } from './screen.js';
import { FAR, usualOf } from './series.js';

/** The range in which a value in the right unit lies, with room to spare. */
interface PriceRange {
  table: TableName;
  /** None means the hours. */
  column?: string;
  least: number;
  most: number;
  unit: string;
  /** Where zero stands for no price at all. */
  mayBeZero?: (row: InputRow) => boolean;
}

const always = () => true;
const owesNothing = ({ cells }: InputRow) => cells.energy_kwh === '0';
const SPOT = { least: 10, most: 20_000, unit: 'COP/kWh' };
const SCARCITY = { table: 'scarcity_prices', least: 50, most: 20_000, unit: 'COP/kWh' } as const;
const OFFER = { table: 'offers', ...SPOT, mayBeZero: always } as const;
const AUCTION = { column: 'price_usd_per_kwh', least: 0.001, most: 0.5, unit: 'USD/kWh', mayBeZero: owesNothing };

const RANGES: PriceRange[] = [
  { table: 'exchange_rates', column: 'cop_per_usd', least: 1000, most: 20_000, unit: 'COP/USD' },
  { table: 'obligations', ...AUCTION },
  { table: 'annual_obligations', ...AUCTION },
  {
    table: 'daily_obligations',
    column: 'price_cop_per_kwh',
    least: 1,
    most: 2000,
    unit: 'COP/kWh',
    mayBeZero: owesNothing,
  },
  { table: 'spot_prices', ...SPOT },
  { table: 'marginal_prices', ...SPOT, mayBeZero: ({ detail }) => detail !== 'domestic' },
  { ...SCARCITY, column: 'activation_price' },
  { ...SCARCITY, column: 'scarcity_price' },
  { ...OFFER, column: 'offer_price' },
  { ...OFFER, column: 'reconciliation_price' },
  { table: 'start_ups', column: 'price_cop', least: 0, most: 5e9, unit: 'COP' },
];

function outOfRange({ inputs }: Screen, { table, column, least, most, unit, mayBeZero }: PriceRange): Doubt[] {
  const rows: InputRow[] = inputs.all(table);
  return rows.flatMap((row) => {
    const texts = column ? [row.cells[column]] : splitHours(row.hours);
    const index = texts.findIndex(
      (text) => text && (text === '0' && mayBeZero?.(row) ? false : Number(text) < least || Number(text) > most),
    );
    const value = texts[index];
    if (!value) return [];
    const cause = () =>
      fact('suspicion.price', {
        column: column ?? `h${index + 1}`,
        value,
        least: String(least),
        most: String(most),
        unit,
      });
    return { row, cause, isImpossible: true };
  });
}

/** A start costs what the plant's size makes it, so its other starts say more than any range. */
function startsAgainstOthers(screen: Screen, plant: string): Doubt[] {
  const priceOf = ({ cells }: InputRow) => Number(cells.price_cop);
  const rows = screen.rows('start_ups', plant);
  const usual = usualOf(rows.map(priceOf));
  return rows
    .filter((row) => priceOf(row) > usual * FAR || (priceOf(row) > 0 && priceOf(row) * FAR < usual))
    .map((row) => ({
      row,
      cause: () => fact('suspicion.start-up', { cop: rounded(priceOf(row)), usual: rounded(usual) }),
      isImpossible: priceOf(row) > usual,
    }));
}

export const doubtsOfPrices = (screen: Screen): Doubt[] => [
  ...RANGES.flatMap((range) => outOfRange(screen, range)),
  ...screen.inputs.subjects('start_ups').flatMap((plant) => startsAgainstOthers(screen, plant)),
];
