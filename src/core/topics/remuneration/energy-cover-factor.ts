import { divide, ONE, sum } from '../../values/decimal.js';
import type { Energy } from '../../values/figure.js';
import type { PlantCover, RemunerationFormulas } from './formulas.js';

export const obligationAndSales = ({ odefr, vcp }: PlantCover): Energy[] => [odefr, vcp];

/** The share of what a plant owes that it could have delivered. */
export const energyCoverFactor =
  (article: string): RemunerationFormulas['coverFactor'] =>
  (context, plantCover) => {
    const { plant, date, availability, ccr, ddv, oefv } = plantCover;
    const terms = context.formulas.energyOwed(plantCover);
    const cover = availability.value.plus(ccr.value).plus(ddv.value).plus(oefv.value);
    const owed = sum(terms.map(({ value }) => value));
    return {
      name: 'cover factor',
      of: `${plant} ${date}`,
      unit: 'ratio',
      value: cover.gte(owed) ? ONE : divide(cover, owed),
      formula: `min(1, (availability + CCR + DDV + OEFV) / (${terms.map(({ name }) => name).join(' + ')}))`,
      article,
      note: cover.gte(owed) ? 'fully covered' : 'the cover falls short',
      inputs: [availability, ccr, ddv, oefv, ...terms],
    };
  };
