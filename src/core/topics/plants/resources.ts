import type { Context } from '../../inputs/context.js';
import type { Row } from '../../inputs/rows.js';
import { groupBy } from '../../values/collections.js';

type Link = Row<'plant_resources'>;

/** XM lists some plants as several resources, and gives the obligation to one. These are the others. */
export function resourcesOf(context: Context, plant: string): string[] {
  const links = context.once('resources', '', () =>
    groupBy(context.inputs.all('plant_resources'), ({ cells }: Link) => cells.plant),
  );
  return (links.get(plant) ?? []).map((link) => {
    context.need('plants', link.subject);
    return context.use(link).subject;
  });
}

/** The plant that a resource is a part of, if it is one. */
export const wholeOf = (context: Context, resource: string): string | undefined =>
  context.find('plant_resources', resource)?.cells.plant;
