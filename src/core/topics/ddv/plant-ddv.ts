import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import { distinct } from '../../values/collections.js';
import { type Energy, total, zero } from '../../values/figure.js';
import { publishedCover } from '../plants/published-cover.js';
import { isScarcityDay } from '../spot-price/scarcity.js';
import { contractDdvv, contractedEnergy, contractsInForce, ddvContractsByPlant } from './contracts.js';

const noDdv = (context: Context, name: string, of: string): Energy =>
  zero(name, of, 'kWh', `zero: ${context.rules.name} has no DDV`);

export function plantDdvv(context: Context, plant: string, day: Day): Energy {
  const of = `${plant} ${day}`;
  return context.once('DDVV', of, () => {
    const rules = context.rules.ddv;
    if (!rules) return noDdv(context, 'DDVV', of);
    const published = publishedCover(context, 'DDVV', 'ddv_contracted_kwh', plant, day);
    if (published && isScarcityDay(context, day)) return published;
    const contracts = contractsInForce(context, plant, day).map((row) => contractDdvv(context, rules, row, day));
    return total('DDVV', of, 'kWh', contracts, 'Resolución 098/2018, art. 10');
  });
}

/** The DDV that covers the obligation in RRID. */
export function ddvCover(context: Context, plant: string, day: Day): Energy {
  const of = `${plant} ${day}`;
  if (!context.rules.ddv) return noDdv(context, 'DDV', of);
  const { countsContractedEnergy } = context.rules.ddv;
  if (!countsContractedEnergy || isScarcityDay(context, day)) {
    const ddvv = plantDdvv(context, plant, day);
    const note = countsContractedEnergy ? 'scarcity day: verified energy counts' : 'verified energy always counts';
    return { name: 'DDV', of, unit: 'kWh', value: ddvv.value, formula: 'DDVV', note, inputs: [ddvv] };
  }
  const published = publishedCover(context, 'DDV', 'ddv_contracted_kwh', plant, day);
  if (published) return published;
  const contracts = contractsInForce(context, plant, day).map((row) => contractedEnergy(context, row));
  const note = contracts.length > 0 ? 'ordinary day: contracted energy counts, activated or not' : undefined;
  return { ...total('DDV', of, 'kWh', contracts, 'Resolución 098/2018, art. 11'), note };
}

/** The plants whose DDV may count on a day. */
export function plantsWithDdv(context: Context, day: Day): string[] {
  if (!context.rules.ddv) return [];
  const contracted = [...ddvContractsByPlant(context).keys()].filter(
    (plant) => contractsInForce(context, plant, day).length > 0,
  );
  const published = context.inputs
    .subjects('daily_cover')
    .filter((plant) => (context.inputs.get('daily_cover', plant, day)?.cells.ddv_contracted_kwh ?? '0') !== '0');
  return distinct([...contracted, ...published]);
}

/** Documento 145, eq. 2. */
export function systemDdvv(context: Context, day: Day): Energy {
  return context.once('system DDVV', day, () => {
    const plants = plantsWithDdv(context, day).map((plant) => plantDdvv(context, plant, day));
    return total('system DDVV', day, 'kWh', plants, 'Documento 145, eq. 2');
  });
}
