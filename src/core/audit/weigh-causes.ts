// Each weighing is a calculation of the month.
import { Inputs } from '../inputs/inputs.js';
import { type InputRow, KEY_SEPARATOR } from '../inputs/rows.js';
import { isSameRules } from '../rule-book/select.js';
import { adjustmentBetween } from '../settlement/adjustment.js';
import { resultOf, type RunResult } from '../settlement/result.js';
import { settle } from '../settlement/settle.js';
import { getOrCreate, groupBy, present } from '../values/collections.js';
import { asMoney, decimal, sum } from '../values/decimal.js';
import { Refusal } from '../values/findings.js';
import type { ChangeGroup } from './adjustment-causes.js';
import type { Side } from './changed-inputs.js';

const MAX_WEIGHED = 12;

/** From the finest way to gather the groups to the coarsest. */
const GATHERINGS: ['table' | 'batch', (group: ChangeGroup) => string][] = [
  ['table', ({ table, subject, batch }) => [batch?.batch, table, subject].join(KEY_SEPARATOR)],
  ['table', ({ table, batch }) => [batch?.batch, table].join(KEY_SEPARATOR)],
  ['batch', ({ batch }) => String(batch?.batch)],
];

/** What the parties gain from one result to another, or what they lose if that is more. */
function pesosBetween(before: RunResult, after: RunResult): string {
  const differences = adjustmentBetween(before, after).agents.map(({ difference }) => decimal(difference));
  const gains = sum(differences.filter((difference) => difference.gt(0)));
  const losses = gains.minus(sum(differences));
  return asMoney(gains.gt(losses) ? gains : losses);
}

/** The later calculation on other rows, on top of those that only the earlier one loaded. Undefined if they do not calculate. */
function resultOn(rows: InputRow[], before: Side, after: Side): RunResult | undefined {
  try {
    return resultOf(settle(after, new Inputs([...before.inputs, ...rows])));
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/**
 * The changes between two calculations, those that move most first. Each is weighed by calculating the month with it alone
 * taken back, so the weights need not add up. Those that cannot be weighed come last.
 */
export function byPesosMoved(groups: ChangeGroup[], before: Side, after: Side): ChangeGroup[] {
  const ways = GATHERINGS.map(([shared, keyOf]) => ({ shared, sets: [...groupBy(groups, keyOf).values()] }));
  const { shared, sets } = ways.find((way) => way.sets.length <= MAX_WEIGHED) ?? present(ways.at(-1));
  const rowsIn = (set: ChangeGroup[]) => set.reduce((rows, { formerRows }) => rows + formerRows.length, 0);
  const result = resultOf(after);
  const withoutBatch = new Map<number | undefined, RunResult | undefined>();
  const weightOf = (set: ChangeGroup[]): ChangeGroup['weight'] => {
    const isOnlyChange = set.length === groups.length && isSameRules(before, after);
    const formerRows = set.flatMap((group) => group.formerRows);
    const without = isOnlyChange ? resultOf(before) : resultOn([...after.inputs, ...formerRows], before, after);
    if (without) return { pesos: pesosBetween(without, result), ...(set.length > 1 && { shared }) };
    // A contract cannot be taken back apart from its frontiers.
    const batch = set[0]?.batch?.batch;
    const ofOthers = () => after.inputs.rows().filter(({ origin }) => origin.batch !== batch);
    const whole = getOrCreate(withoutBatch, batch, () => resultOn(ofOthers(), before, after));
    return whole && { pesos: pesosBetween(whole, result), shared: 'batch' };
  };
  const weighed = sets
    .sort((a, b) => rowsIn(b) - rowsIn(a))
    .flatMap((set, index) => {
      const weight = index < MAX_WEIGHED ? weightOf(set) : undefined;
      return set.map((group) => ({ ...group, weight }));
    });
  const pesosOf = ({ weight }: ChangeGroup) => decimal(weight?.pesos ?? -1);
  return weighed.sort((a, b) => pesosOf(b).comparedTo(pesosOf(a)));
}
