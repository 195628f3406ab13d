export type CellKind = 'code' | 'text' | 'choice' | 'day' | 'month' | 'instant' | 'integer' | 'quantity' | 'signed';

export interface Column<Value = unknown> {
  kind: CellKind;
  choices?: readonly string[];
  min?: number;
  max?: number;
  /** The column may be left out, and its cells empty. */
  optional?: boolean;
  /** The value of an empty cell. */
  fallback?: string;
  /** Carries the cell's type; never set. */
  value?: Value;
}

export const code: Column<string> = { kind: 'code' };
export const text: Column<string> = { kind: 'text' };
export const day: Column<string> = { kind: 'day' };
export const month: Column<string> = { kind: 'month' };
export const instant: Column<string> = { kind: 'instant' };
/** A decimal that is zero or more. */
export const quantity: Column<string> = { kind: 'quantity' };
export const signed: Column<string> = { kind: 'signed' };

export const integer = (min: number, max: number): Column<string> => ({ kind: 'integer', min, max });
export const choice = <const C extends string>(...choices: C[]): Column<C> => ({ kind: 'choice', choices });
export const optional = <V>(column: Column<V>): Column<V | null> => ({ ...column, optional: true });
export const orElse = <V extends string>(column: Column<V>, fallback: NoInfer<V>): Column<V> => ({
  ...column,
  optional: true,
  fallback,
});

/** Required in Firme's own files, but absent when XM's file for that column was not imported. */
export const absentFromSomeSources = <V>(column: Column<V>): Column<V | null> => column;

export interface Table {
  columns: Record<string, Column>;
  /** The key: whose row it is, its day or month, and anything else that tells two rows apart. */
  subject?: string;
  period?: string;
  detail?: readonly string[];
  /** The type of `h1`…`h24`, if the table has them. */
  hours?: Column;
}
