import type { Context } from '../inputs/context.js';
import type { Inputs } from '../inputs/inputs.js';
import type { InputRow } from '../inputs/rows.js';
import { contractsCountingIn } from '../topics/ddv/check-contracts.js';
import { isAboveMiddlePrice, THREE_PRICES_FROM } from '../topics/spot-price/scarcity.js';
import { covers, type DayRange, daysFrom, monthOf, rangeOf } from '../values/calendar/dates.js';
import { warning } from '../values/findings.js';
import type { RuleSet, RunContext, UnusedTable } from './rule-set.js';

export const RECONSTRUCTED = 'rules-reconstructed';

export const TABLES_OF_2026: UnusedTable[] = ['demand_response', 'rationing', 'tie_exports'];

function hasRowsFor(inputs: Inputs, table: UnusedTable, range: DayRange): boolean {
  if (table === 'ddv_contracts') return contractsCountingIn(inputs, range).length > 0;
  if (table === 'ddv_penalties')
    return contractsCountingIn(inputs, range).some(({ subject }) =>
      inputs.of(table, subject).some(({ cells }) => cells.from <= range.to),
    );
  const rows = inputs.all(table).filter(({ period }) => covers(range, period));
  const hasDdv = ({ cells }: InputRow) =>
    [cells.ddv_contracted_kwh, cells.ddv_verified_kwh].some((kwh) => kwh && kwh !== '0');
  return table === 'daily_cover' ? rows.some(hasDdv) : rows.length > 0;
}

export function warnOfUnusedTables({ inputs, findings, formulas }: RunContext, range: DayRange): void {
  for (const table of formulas.unusedTables)
    if (hasRowsFor(inputs, table, range)) findings.add(warning('table-ignored', { table, rules: formulas.name }));
}

const OWN_PRICE_MONTHS = { from: monthOf(THREE_PRICES_FROM), to: '2026-05' };

/** Hardly any obligation had the lowest of the three prices, so the days in doubt are those above the middle one. */
export const warnOfOwnScarcityPrices: RuleSet['reviews'][number] = (context, { period }) => {
  if (!covers(OWN_PRICE_MONTHS, monthOf(period))) return;
  context.findings.add(warning('own-scarcity-prices', OWN_PRICE_MONTHS));
  const { from, to } = rangeOf(period);
  for (const day of daysFrom(from, to).filter((each) => isAboveMiddlePrice(context, each)))
    context.noteDay('above-middle-price', day, (dates) => warning('own-scarcity-prices.days', { dates }));
};

export function warnOfReconstruction({ findings, formulas }: Context<{ name: string }>): void {
  findings.add(warning(RECONSTRUCTED, { rules: formulas.name }));
}
