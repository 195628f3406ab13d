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
  const obliged = days.flatMap((day) => day.plants).filter(({ odefr }) => !odefr.value.isZero());
  const obligedPlants = new Set(obliged.map(({ plant }) => plant));
  const byAgent = groupBy(obliged, ({ agent }) => agent);
  return inputs.all('plants').flatMap(({ cells: { plant: resource, agent, dispatch, technology } }) => {
    if (dispatch !== 'central' || obligedPlants.has(resource) || inputs.get('plant_resources', resource)) return [];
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
