import type { Context } from '../inputs/context.js';
import { covers, type DayRange } from '../values/calendar/dates.js';
import { warning } from '../values/findings.js';

export const RECONSTRUCTED = 'rules-reconstructed';

const OF_2026 = ['demand_response', 'rationing', 'tie_exports'] as const;

export function warnOfIgnoredTables({ inputs, findings, formulas }: Context<{ name: string }>, range: DayRange): void {
  for (const table of OF_2026) {
    if (inputs.all(table).some(({ period }) => covers(range, period)))
      findings.add(
        warning('table-ignored', `${table}.csv has rows for this period, and ${formulas.name} does not use them.`, {
          table,
          rules: formulas.name,
        }),
      );
  }
}

export function warnOfReconstruction({ findings, formulas }: Context<{ name: string }>): void {
  const message =
    `The algebra of ${formulas.name} is Firme's reconstruction of a text whose equations were missing, and no published figure has confirmed it. ` +
    "Not implemented: annex 7's sections 11 and 12, which true each plant up to its own scarcity price; the indexation of auction prices; and interest on adjustments.";
  findings.add(warning(RECONSTRUCTED, message, { rules: formulas.name }));
}
