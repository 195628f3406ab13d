import type { Inputs } from '../inputs/inputs.js';
import type { Row } from '../inputs/rows.js';
import { balanceOf } from '../settlement/balances.js';
import type { RunResult } from '../settlement/result.js';
import { covers, isMonth, rangeOf } from '../values/calendar/dates.js';
import { type Decimal, decimal, divide, sum, toFixed } from '../values/decimal.js';
import { type Fact, fact } from '../values/facts.js';
import { HOURS_IN_DAY, sumOfHours } from '../values/hours.js';

const UNITS: Record<string, 'COP' | 'COP/kWh' | undefined> = {
  rrid: 'COP',
  vr: 'COP',
  vd: 'COP',
  ddvCharge: 'COP',
  f: 'COP',
  responseCharge: 'COP',
  deviations: 'COP',
  cere: 'COP/kWh',
  deltaINational: 'COP/kWh',
  deltaIInternational: 'COP/kWh',
};

type Reconciled = Pick<RunResult, 'period' | 'days' | 'plantDays' | 'plants' | 'deviations' | 'retailers' | 'totals'>;

export interface Comparison {
  figure: string;
  period: string;
  agent: string | null;
  unit: string;
  firme: string;
  published: string;
  /** Firme's less XM's, and that as a percentage of XM's. */
  difference: string;
  percent: string | null;
  source: Fact;
}

/** Where there are no offers to compute ΔI from, the imported prices imply it. */
function impliedDeltaI(inputs: Inputs, date: string): Decimal | undefined {
  const [spot, mpo] = [inputs.get('spot_prices', '', date), inputs.get('marginal_prices', '', date, 'domestic')];
  return spot && mpo && divide(sumOfHours(spot.hours).minus(sumOfHours(mpo.hours)), HOURS_IN_DAY);
}

function ownFigure(
  run: Reconciled,
  inputs: Inputs,
  { figure, date, agent }: Row<'published_figures'>['cells'],
): Decimal | string | undefined {
  const day = run.days.find((each) => each.date === date);
  if (!covers(rangeOf(run.period), date)) return undefined;
  if (figure === 'rrid' && agent)
    return sum(run.plantDays.filter((row) => row.agent === agent && row.date === date).map((row) => decimal(row.rrid)));
  if (figure === 'rrid' || figure === 'deltaIInternational') return day?.[figure];
  if (figure === 'deltaINational') return day && (day.deltaINational ?? impliedDeltaI(inputs, date));
  if (!isMonth(run.period) || date !== rangeOf(run.period).from) return undefined;
  if (figure === 'cere') return run.totals?.cere;
  if (!agent) return undefined;
  const { responseCharge = '0', deviations } = balanceOf(run, agent);
  if (figure === 'responseCharge' || figure === 'deviations')
    return figure === 'deviations' ? deviations : responseCharge;
  if (figure !== 'vr' && figure !== 'vd' && figure !== 'ddvCharge' && figure !== 'f') return undefined;
  // ASIC's invoice has one column for all that an agent collects.
  return sum((run.plants ?? []).filter((row) => row.agent === agent).map((row) => decimal(row[figure]))).plus(
    figure === 'vr' ? responseCharge : 0,
  );
}

/** Runs against XM's published figures: amounts and then prices, each with the largest difference first. */
export function reconcile(runs: Reconciled[], inputs: Inputs): Comparison[] {
  const comparisons = runs.flatMap((run) =>
    inputs.all('published_figures').flatMap(({ cells, origin }): Comparison[] => {
      const { figure, date, agent } = cells;
      const unit = Object.hasOwn(UNITS, figure) ? UNITS[figure] : undefined;
      const own = unit && ownFigure(run, inputs, cells);
      if (!unit || own === undefined) return [];
      const [firme, published] = [decimal(own.toString()), decimal(cells.value)];
      if (agent && firme.isZero() && published.isZero()) return [];
      const format = (value: Decimal) => toFixed(value, unit === 'COP' ? 2 : 6);
      const difference = firme.minus(published);
      const percent = published.isZero() ? null : toFixed(divide(difference.times(100), published), 2);
      const period = (agent && figure !== 'rrid') || figure === 'cere' ? run.period : date;
      return [
        {
          figure,
          period,
          agent,
          unit,
          firme: format(firme),
          published: format(published),
          difference: format(difference),
          percent,
          source: fact('place', origin),
        },
      ];
    }),
  );
  return comparisons.sort(
    (a, b) => a.unit.length - b.unit.length || decimal(b.difference).abs().comparedTo(decimal(a.difference).abs()),
  );
}
