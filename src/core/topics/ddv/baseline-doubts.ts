// Art. 8 forgives an LBC an error of 5%. One that is higher than that verifies a load that never moved.
import { Inputs } from '../../inputs/inputs.js';
import { hasBaseline, premisesOf } from '../../inputs/premises.js';
import { rowWarning, wasImported } from '../../inputs/rows.js';
import type { Scope } from '../../inputs/scope.js';
import { addDays, covers, type DayRange } from '../../values/calendar/dates.js';
import { DDV_DAY_TYPES } from '../../values/calendar/day-type-names.js';
import { type Decimal, decimal, ONE, toFixed, withoutNoise } from '../../values/decimal.js';
import { type Fact, fact } from '../../values/facts.js';
import type { Finding } from '../../values/findings.js';
import { METER_TABLES } from '../metering/scope.js';
import { BASELINE_DAYS } from './baseline-choices.js';
import { ALLOWED_ERROR, marketBaseline } from './estimate-baseline.js';
import { baselineInForce } from './frontiers.js';

/** What an LBC is held against, for one day type: the market's own, or else those that were reported. */
export interface Yardstick {
  basis: 'readings' | 'reported';
  kwh: Decimal[];
}

export function doubtOf(
  side: 'above' | 'below',
  dayType: number,
  kwh: Decimal,
  { basis, kwh: usual }: Yardstick,
): Fact | undefined {
  const against = side === 'above' ? ONE.plus(ALLOWED_ERROR) : ONE.minus(ALLOWED_ERROR);
  const missed = usual.find((each) => {
    const limit = withoutNoise(each.times(against));
    return side === 'above' ? kwh.gt(limit) : kwh.lt(limit);
  });
  return missed && fact('doubt.baseline', { side, basis, dayType, kwh: kwh.toFixed(), usualKwh: toFixed(missed, 2) });
}

const frontiersWithBaselines = (inputs: Inputs): string[] =>
  inputs.subjects('baselines').filter((code) => hasBaseline(inputs, code));

/** After the rounds that load a period's LBCs. */
export const scopeOfBaselineCheck = ({ from, to }: DayRange): Scope => [
  (loaded) => [
    {
      tables: METER_TABLES,
      subjects: frontiersWithBaselines(loaded).flatMap((frontier) => premisesOf(loaded, frontier)),
      range: { from: addDays(from, -BASELINE_DAYS), to },
    },
  ],
];

/** The imported LBCs that hold at a period's end, and that would have waited for approval if they had been requested. */
export function inflatedBaselines(inputs: Inputs, range: DayRange): Finding[] {
  return frontiersWithBaselines(inputs).flatMap((frontier) => {
    const rows = inputs.of('baselines', frontier);
    const market = marketBaseline(inputs, frontier, range.to);
    const warnings = DDV_DAY_TYPES.flatMap((type) => {
      const row = baselineInForce(rows, type, range.to);
      if (!row || !wasImported(row)) return [];
      const former = covers(range, row.cells.from)
        ? baselineInForce(rows, type, addDays(row.cells.from, -1))
        : undefined;
      const yardstick: Yardstick = market
        ? { basis: 'readings', kwh: market.slice(type - 1, type) }
        : { basis: 'reported', kwh: former ? [decimal(former.cells.kwh)] : [] };
      const doubt = doubtOf('above', type, decimal(row.cells.kwh), yardstick);
      return doubt ? rowWarning('suspicious-baseline', row, 'kwh', fact('doubt.imported', { frontier, doubt })) : [];
    });
    return warnings.slice(0, 1);
  });
}
