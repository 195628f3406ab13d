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
    const cover = sum([availability.value, ccr.value, ddv.value, oefv.value]);
    const owed = sum(terms.map(({ value }) => value));
    const isCovered = cover.gte(owed);
    return {
      name: 'cover factor',
      of: `${plant} ${date}`,
      unit: 'ratio',
      value: isCovered ? ONE : divide(cover, owed),
      formula: context.once(
        'cover formula',
        '',
        () => `min(1, (availability + CCR + DDV + OEFV) / (${terms.map(({ name }) => name).join(' + ')}))`,
      ),
      article,
      note: isCovered ? 'fully covered' : 'the cover falls short',
      inputs: [availability, ccr, ddv, oefv, ...terms],
    };
  };
