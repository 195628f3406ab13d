import type { Day } from '../../values/calendar/dates.js';
import { distinct } from '../../values/collections.js';
import { fact } from '../../values/facts.js';
import { type Energy, total, zero, zeroFor } from '../../values/figure.js';
import { publishedCover } from '../plants/published-cover.js';
import { contractsInForce, ddvContractsByPlant } from './contracts.js';
import type { DdvContext, DdvFormulas, DdvParameters } from './formulas.js';
import { contractDdvv } from './verify-contract.js';

/** Resolución 098, art. 10: the sum over a plant's contracts. A published DDVV replaces it, and on a scarcity day so does a published contracted total. */
export const verifiedDdv =
  (parameters: DdvParameters): DdvFormulas['ddvv'] =>
  (context, plant, day) => {
    const verified = publishedCover(context, 'DDVV', 'ddv_verified_kwh', plant, day);
    if (verified) return verified;
    const published = publishedCover(context, 'DDVV', 'ddv_contracted_kwh', plant, day);
    if (published && context.formulas.isScarcityDay(context, day)) return published;
    const contracts = contractsInForce(context, plant, day).map((row) => contractDdvv(context, parameters, row, day));
    return total('DDVV', `${plant} ${day}`, 'kWh', contracts, 'Resolución 098/2018, art. 10');
  };

export const noDdv: DdvFormulas['ddvv'] = (_context, plant, day) =>
  zero('DDVV', `${plant} ${day}`, 'kWh', zeroFor(fact('cause.no-ddv')));

export const plantDdvv = (context: DdvContext, plant: string, day: Day): Energy =>
  context.once('DDVV', `${plant} ${day}`, () => context.formulas.ddvv(context, plant, day));

export function plantsWithDdvCover(context: DdvContext, day: Day): string[] {
  const contracted = [...ddvContractsByPlant(context).keys()].filter(
    (plant) => contractsInForce(context, plant, day).length > 0,
  );
  const published = context.inputs.subjects('daily_cover').filter((plant) => {
    const cells = context.inputs.get('daily_cover', plant, day)?.cells;
    return [cells?.ddv_contracted_kwh, cells?.ddv_verified_kwh].some((kwh) => kwh && kwh !== '0');
  });
  return distinct([...contracted, ...published]);
}

/** Documento 145, eq. 2. */
export function systemDdvv(context: DdvContext, day: Day): Energy {
  return context.once('system-DDVV', day, () => {
    const plants = context.formulas.plantsWithDdv(context, day).map((plant) => plantDdvv(context, plant, day));
    return context.market.figure(total('system-DDVV', day, 'kWh', plants, 'Documento 145, eq. 2'));
  });
}
