import type { RuleSet } from '../../rule-book/rule-set.js';
import { divide, ONE } from '../../values/decimal.js';

/** The share of its obligation and backup sales that a plant could have delivered. ODEFR is above zero here. */
export const energyCoverFactor =
  (article: string): RuleSet['coverFactor'] =>
  (_context, { plant, date, availability, ccr, ddv, oefv, odefr, vcp }) => {
    const cover = availability.value.plus(ccr.value).plus(ddv.value).plus(oefv.value);
    const owed = odefr.value.plus(vcp.value);
    return {
      name: 'cover factor',
      of: `${plant} ${date}`,
      unit: 'ratio',
      value: cover.gte(owed) ? ONE : divide(cover, owed),
      formula: 'min(1, (availability + CCR + DDV + OEFV) / (ODEFR + VCP))',
      article,
      note: cover.gte(owed) ? 'fully covered' : 'the cover falls short',
      inputs: [availability, ccr, ddv, oefv, odefr, vcp],
    };
  };
