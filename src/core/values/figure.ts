import { type Decimal, decimal, sum, ZERO } from './decimal.js';
import type { SourceRow } from './source-row.js';

export type Unit = 'kWh' | 'kW' | 'COP' | 'COP/kWh' | 'USD/kWh' | 'COP/USD' | 'ratio' | 'hours';

/** A quantity with the step that produced it. The calculation is made of these, so it is its own explanation. */
export interface Figure<U extends Unit = Unit> {
  name: string;
  /** Whose and when, such as `TER1 2024-03-01`. */
  of: string;
  unit: U;
  value: Decimal;
  formula?: string;
  article?: string;
  /** Which branch of the rule applied, and why. */
  note?: string;
  inputs?: readonly Figure[];
  /** The imported row that the value was read from. */
  row?: SourceRow;
}

export type Energy = Figure<'kWh'>;
export type Money = Figure<'COP'>;
export type Price = Figure<'COP/kWh'>;
export type Ratio = Figure<'ratio'>;

export function read<U extends Unit>(name: string, unit: U, row: SourceRow, value: string | Decimal): Figure<U> {
  const of =
    row.subject && row.period && !row.detail
      ? `${row.subject} ${row.period}`
      : [row.subject, row.period, row.detail].filter(Boolean).join(' ');
  return { name, of, unit, value: typeof value === 'string' ? decimal(value) : value, row };
}

export function zero<U extends Unit>(name: string, of: string, unit: U, note: string): Figure<U> {
  return { name, of, unit, value: ZERO, note };
}

const NO_PARTS: readonly Figure[] = [];

export function total<U extends Unit>(
  name: string,
  of: string,
  unit: U,
  parts: readonly Figure<U>[],
  article?: string,
): Figure<U> {
  if (parts.length === 0) return { name, of, unit, value: ZERO, formula: 'none', article, inputs: NO_PARTS };
  const formula = `Σ ${[...new Set(parts.map((part) => part.name))].join(' + Σ ')}`;
  return { name, of, unit, value: sum(parts.map((part) => part.value)), formula, article, inputs: parts };
}

const INPUTS = Symbol('inputs');

// One getter for all: an object with a getter of its own is several times as large.
const LAZY_INPUTS = {
  enumerable: true,
  get(this: { [INPUTS]: Figure[] | (() => Figure[]) }): Figure[] {
    const inputs = this[INPUTS];
    return typeof inputs === 'function' ? (this[INPUTS] = inputs()) : inputs;
  },
};

export const withLazyInputs = <U extends Unit>(figure: Figure<U>, makeInputs: () => Figure[]): Figure<U> =>
  Object.defineProperty(Object.assign(figure, { [INPUTS]: makeInputs }), 'inputs', LAZY_INPUTS);
