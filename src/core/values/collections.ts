/** By code unit, so that no result depends on the machine's locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const sortedBy = <T>(items: Iterable<T>, key: (item: T) => string): T[] =>
  Array.from(items, (item) => ({ item, key: key(item) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);

export const distinct = <T extends string>(items: Iterable<T>): T[] => [...new Set(items)].sort(compareText);

export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  const found = map.get(key);
  if (found !== undefined || map.has(key)) return found as V;
  const created = create();
  map.set(key, created);
  return created;
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, key(item), () => []).push(item);
  return groups;
}

/** For a value whose absence would be a bug in Firme, not a fault in the input. */
export function present<T>(value: T | null | undefined): T {
  if (value === undefined || value === null) throw new Error('A value that must exist is absent');
  return value;
}

export const isPresent = <T>(value: T | null | undefined): value is T => value !== undefined && value !== null;

// Made on first use, since every workflow loads this file anew.
let natural: Intl.Collator | undefined;

/** For people: `DDV-9` comes before `DDV-10`. No figure or hash may depend on it. */
export const inNaturalOrder = (a: string, b: string): number =>
  (natural ??= new Intl.Collator('es', { numeric: true })).compare(a, b);

/** Some items, and all that a chain of ties leads to from them. */
export function tiedTo<T>(items: Iterable<T>, ties: readonly (readonly T[])[]): Set<T> {
  const reached = new Set(items);
  // A set's iteration takes in what is added on the way.
  for (const item of reached) for (const other of ties.filter((tie) => tie.includes(item)).flat()) reached.add(other);
  return reached;
}
