import type { Settlement } from '../../settlement/settle.js';
import type { PlantCover } from '../../topics/remuneration/formulas.js';
import { distinct, groupBy } from '../../values/collections.js';
import { sum } from '../../values/decimal.js';
import { type Finding, warning } from '../../values/findings.js';
import { sumOfHours } from '../../values/hours.js';

const isShort = ({ availability, ccr, ddv, oefv, odefr, vcp }: PlantCover): boolean =>
  sum([availability, ccr, ddv, oefv].map(({ value }) => value)).lt(odefr.value.plus(vcp.value));

/** Resources that may be part of a plant of their technology that is short of cover, and that `plant_resources` does not list. */
export function loneResources({ inputs, days }: Settlement): Finding[] {
  const isObliged = ({ odefr }: PlantCover) => !odefr.value.isZero();
  const lone = new Map(
    inputs
      .all('plants')
      .filter(({ subject, cells }) => cells.dispatch === 'central' && !inputs.get('plant_resources', subject))
      .map(({ subject, cells }) => [subject, cells]),
  );
  for (const day of days)
    for (const cover of day.plants) if (lone.has(cover.plant) && isObliged(cover)) lone.delete(cover.plant);
  if (lone.size === 0) return [];

  const byAgent = groupBy(days.flatMap((day) => day.plants).filter(isObliged), ({ agent }) => agent);
  return [...lone.values()].flatMap(({ plant: resource, agent, technology }) => {
    const isAlike = ({ plant }: PlantCover) => inputs.get('plants', plant)?.cells.technology === technology;
    const isAvailable = ({ date }: PlantCover) =>
      sumOfHours(inputs.get('availability', resource, date)?.hours ?? '').gt(0);
    const plants = distinct(
      (byAgent.get(agent) ?? [])
        .filter(isAlike)
        .filter(isShort)
        .filter(isAvailable)
        .map(({ plant }) => plant),
    ).join(', ');
    if (!plants) return [];
    return warning('possible-plant-resource', { resource, agent, plants });
  });
}
