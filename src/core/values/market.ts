// The few figures that take in every plant. A run works them out and stores them, so that one agent's steps can later be
// calculated again from its own rows.
import { type Decimal, decimal, sum } from './decimal.js';
import type { Fact } from './facts.js';
import type { Figure, Unit } from './figure.js';
import { refuse } from './findings.js';
import { shareRoundedDown, splitByLargestRemainder } from './largest-remainder.js';

export interface Share {
  owner: string;
  weight: Decimal;
}

export interface Market {
  /** A sum over all the plants. */
  figure<U extends Unit>(summed: Figure<U>): Figure<U>;
  /** Splits an amount over all the market by largest remainder, and gives these owners' parts. */
  split(of: Figure, amount: Decimal, shares: Share[]): Decimal[];
}

/** As they are stored, at full precision. */
export interface MarketFigures {
  /** Those in the run. */
  plants: string[];
  sums: Record<string, { value: string; formula?: Fact; hasSteps: boolean }>;
  /** All the weights together, and who got an odd centavo. */
  splits: Record<string, { weight: string; roundedUp: string[] }>;
}

const keyOf = ({ name, of }: Figure): string => `${name} ${of}`;

export class WholeMarket implements Market {
  readonly sums: MarketFigures['sums'] = {};
  readonly splits: MarketFigures['splits'] = {};

  figure<U extends Unit>(summed: Figure<U>): Figure<U> {
    const { value, formula, inputs = [] } = summed;
    this.sums[keyOf(summed)] = { value: value.toFixed(), formula, hasSteps: inputs.length > 0 };
    return summed;
  }

  split(of: Figure, amount: Decimal, shares: Share[]): Decimal[] {
    const weights = shares.map(({ weight }) => weight);
    const [parts, all] = [splitByLargestRemainder(amount, weights), sum(weights)];
    const roundedUp = shares.filter(({ weight }, index) => !parts[index]?.eq(shareRoundedDown(amount, weight, all)));
    this.splits[keyOf(of)] = { weight: all.toFixed(), roundedUp: roundedUp.map(({ owner }) => owner) };
    return parts;
  }
}

/** Stands for the steps under a stored sum, which only the whole calculation has. */
export const OTHER_PLANTS: Figure = { name: 'F', of: '', unit: 'COP', value: decimal(0) };

export class StoredMarket implements Market {
  constructor(private readonly stored: MarketFigures) {}

  figure<U extends Unit>(summed: Figure<U>): Figure<U> {
    const key = keyOf(summed);
    const { value, formula, hasSteps } = this.stored.sums[key] ?? refuse('market-figure-differs', { key });
    return { ...summed, value: decimal(value), formula, inputs: hasSteps ? [OTHER_PLANTS] : [] };
  }

  split(of: Figure, amount: Decimal, shares: Share[]): Decimal[] {
    const key = keyOf(of);
    const { weight: all, roundedUp } = this.stored.splits[key] ?? refuse('market-figure-differs', { key });
    if (!amount.isZero() && decimal(all).isZero()) refuse('market-figure-differs', { key });
    const centavo = amount.isNegative() ? -0.01 : 0.01;
    return shares.map(({ owner, weight }) =>
      shareRoundedDown(amount, weight, decimal(all)).plus(roundedUp.includes(owner) ? centavo : 0),
    );
  }
}
