import type { Inputs } from '../../inputs/inputs.js';
import type { Scope, Selection } from '../../inputs/scope.js';
import { addDays, type DayRange, daysFrom } from '../../values/calendar/dates.js';
import { distinct, isPresent } from '../../values/collections.js';
import { isWholeDay } from '../../values/hours.js';
import { selectCurves } from './curve-in-force.js';
import { lookupIn, sentBy } from './measured.js';
import { type Frontier, isInService } from './plant-frontiers.js';
import { LOOK_BACK_DAYS } from './stand-ins.js';

export const METER_TABLES = ['readings', 'backup_readings', 'meter_failures'] as const;

const codes = (frontiers: Frontier[]): string[] => frontiers.map(({ subject }) => subject);

/** What could stand in, for only those frontiers that lack a reading. */
function standIns(inputs: Inputs, frontiers: Frontier[], range: DayRange): Selection[] {
  const days = daysFrom(range.from, range.to);
  const lookup = lookupIn(inputs);
  const lacking = frontiers.filter(({ subject }) =>
    days.some((day) => !isWholeDay(sentBy(lookup, 'main', subject, day))),
  );
  const lookingBack = lacking.filter(({ cells }) =>
    ['generation', 'between-agents', 'distribution'].includes(cells.kind),
  );
  const plants = new Set(lacking.map(({ cells }) => cells.plant).filter(isPresent));
  const ofPlants = frontiers.filter(({ cells }) => cells.plant && plants.has(cells.plant));
  const units = distinct([
    ...plants,
    ...ofPlants.flatMap(({ subject }) => inputs.of('frontier_units', subject)).map(({ cells }) => cells.unit),
  ]);
  return [
    ...selectCurves(codes(lacking), range),
    { tables: ['scada', 'link_schedules'], subjects: codes(lacking), range },
    {
      tables: ['readings', 'backup_readings', 'scada'],
      subjects: codes(lookingBack),
      range: { from: addDays(range.from, -LOOK_BACK_DAYS), to: range.from },
    },
    { tables: ['scada', 'meter_failures', 'redispatch', 'real_availability'], subjects: units, range },
    { tables: ['plants', 'capacities', 'fuel_use', 'reported_capacities'], subjects: [...plants], range },
  ];
}

/** All that estimating some frontiers takes, once their rows of `frontiers` are loaded. */
export function scopeOfEstimates(range: DayRange, isWanted: (frontier: Frontier, loaded: Inputs) => boolean): Scope {
  const wanted = (loaded: Inputs) =>
    loaded.all('frontiers').filter((frontier) => isInService(frontier, range) && isWanted(frontier, loaded));
  return [
    (loaded) => [{ tables: [...METER_TABLES, 'frontier_units'], subjects: codes(wanted(loaded)), range }],
    (loaded) => standIns(loaded, wanted(loaded), range),
  ];
}

/** The frontiers of plants, which are few among all the frontiers. */
export const PLANT_FRONTIERS: Selection = { tables: ['frontiers'], withCell: 'plant' };

/** What `measuredGeneration` reads, once the plants' frontiers are loaded. */
export const selectGeneration = (loaded: Inputs, plant: string, range: DayRange): Selection[] => [
  { tables: ['generation'], subjects: [plant], range },
  {
    tables: METER_TABLES,
    subjects: codes(loaded.all('frontiers').filter(({ cells }) => cells.plant === plant)),
    range,
  },
];
