import { RESULT_PARTS, type RunResult } from '../settlement/result.js';
import { groupBy } from '../values/collections.js';
import { asMoney, decimal, sum } from '../values/decimal.js';
import { type Fact, fact } from '../values/facts.js';
import { error, type Finding } from '../values/findings.js';
import type { MarketFigures } from '../values/market.js';
import type { Fields } from '../values/schemas.js';

const MAX_FINDINGS = 50;
const KEYS = ['frontier', 'contract', 'plant', 'party', 'retailer', 'date', 'market', 'hour'];

const rowsOf = (result: RunResult, part: (typeof RESULT_PARTS)[number]): Map<string, Fields> =>
  new Map(
    ([result[part] ?? []].flat() as unknown as Fields[]).map((row) => [
      [part, ...KEYS.map((key) => row[key]).filter(Boolean), ...(part === 'plants' ? [row.agent] : [])].join(' '),
      row,
    ]),
  );

const shown = (value: unknown): string | undefined => (value === undefined ? undefined : JSON.stringify(value));

function* digitsThatDiffer(stored: RunResult, recomputed: RunResult): Generator<Finding> {
  for (const part of RESULT_PARTS) {
    // 0.1.0 did not store this part.
    if (part === 'ddvFrontiers' && stored.revision === 1 && stored.ddvFrontiers.length === 0) continue;
    const [was, is] = [rowsOf(stored, part), rowsOf(recomputed, part)];
    for (const key of new Set([...was.keys(), ...is.keys()])) {
      const [a = {}, b = {}] = [was.get(key), is.get(key)];
      for (const field of Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name])) {
        yield error('figure-differs', { row: key, field, stored: shown(a[field]), recomputed: shown(b[field]) });
      }
    }
  }
}

/** Checked on the stored figures alone. */
function* imbalances({ plants = [], retailers = [], totals, deviations }: RunResult): Generator<Finding> {
  const charges = retailers.map(({ charge }) => charge);
  const balances: [Fact, string[], string][] = [
    [fact('figure.name', { name: 'F' }), plants.map(({ f }) => f), sum(charges.map(decimal)).toFixed()],
    [fact('figure.name', { name: 'VD' }), plants.map(({ vd }) => vd), totals?.rrt ?? '0'],
    [
      fact('sum.collected'),
      [...plants.flatMap(({ vr, ddvCharge }) => [vr, ddvCharge]), ...charges],
      totals?.rrt ?? '0',
    ],
    ...[...groupBy(deviations, ({ date }) => date)].map(([date, rows]): [Fact, string[], string] => [
      fact('sum.deviations', { date }),
      rows.map(({ amount }) => amount),
      '0',
    ]),
  ];
  for (const [what, amounts, expected] of balances) {
    const total = sum(amounts.map(decimal));
    if (!total.eq(expected))
      yield error('out-of-balance', { what, total: total.toFixed(), expected: asMoney(decimal(expected)) });
  }
}

/** Empty if a stored run is what its inputs give. */
export function faultsOfRun(stored: RunResult, recomputed: RunResult): Finding[] {
  const hash =
    stored.inputHash === recomputed.inputHash
      ? []
      : [error('hash-differs', { stored: stored.inputHash, recomputed: recomputed.inputHash })];
  return [...hash, ...imbalances(stored), ...digitsThatDiffer(stored, recomputed)].slice(0, MAX_FINDINGS);
}

/** `stored` has only the slice's plants and agents. */
export const faultsOfSlice = (stored: RunResult, slice: RunResult): Finding[] =>
  [...digitsThatDiffer(stored, slice)].slice(0, MAX_FINDINGS);

export function faultsOfMarket(stored: MarketFigures, recomputed: MarketFigures): Finding[] {
  const byKey = ({ plants, sums, splits }: MarketFigures): Fields => ({
    plants,
    ...sums,
    ...Object.fromEntries(Object.entries(splits).map(([key, split]) => [`${key} %`, split])),
  });
  const [was, is] = [byKey(stored), byKey(recomputed)];
  return Object.keys({ ...was, ...is })
    .filter((key) => shown(was[key]) !== shown(is[key]))
    .slice(0, MAX_FINDINGS)
    .map((key) => error('market-figure-differs', { key }));
}
