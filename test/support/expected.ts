import { Decimal } from 'decimal.js';

type Fields = Record<string, unknown>;

const Exact = Decimal.clone({ precision: 50 });
const keyOf = (row: Fields): string =>
  [row.plant, row.party, row.retailer, row.date ?? row.agent].filter(Boolean).join(' ');

function agrees(expected: unknown, actual: unknown): boolean {
  const isQuantity = typeof expected === 'string' && /^-?\d+\.\d{3,}$/.test(expected) && typeof actual === 'string';
  return isQuantity
    ? /^-?\d+\.\d{6,}$/.test(actual) && new Exact(expected).minus(actual).abs().lt('0.0000005')
    : expected === actual;
}

/** Where a result departs from an expected one. Money must match exactly, the rest to 6 decimals, and rows in any order. */
export function departures(expected: unknown, actual: unknown, path = ''): string[] {
  if (Array.isArray(expected)) {
    const rows = (actual ?? []) as Fields[];
    const byKey = new Map(rows.map((row) => [keyOf(row), row]));
    return [
      ...(rows.length === expected.length ? [] : [`${path}: ${rows.length} rows, not ${expected.length}`]),
      ...(expected as Fields[]).flatMap((row) => departures(row, byKey.get(keyOf(row)), `${path}[${keyOf(row)}]`)),
    ];
  }
  if (typeof expected === 'object' && expected !== null) {
    return Object.entries(expected).flatMap(([key, value]) =>
      departures(value, (actual as Fields | undefined)?.[key], `${path}.${key}`),
    );
  }
  return agrees(expected, actual) ? [] : [`${path}: ${String(actual)}, not ${String(expected)}`];
}
