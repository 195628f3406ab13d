import type { Context } from '../../inputs/context.js';
import type { Day } from '../../values/calendar/dates.js';
import type { Energy } from '../../values/figure.js';
import type { BackupDay } from '../backup/backup-day.js';
import { ddvCover, plantDdvv } from '../ddv/plant-ddv.js';
import type { Obligation } from '../obligations/daily.js';
import { availability, oefv } from '../plants/series.js';

/** A plant's obligation on a day, and all that it has to cover it with. */
export interface PlantCover extends Obligation {
  plant: string;
  date: Day;
  availability: Energy;
  ccr: Energy;
  vcp: Energy;
  ddv: Energy;
  ddvv: Energy;
  oefv: Energy;
}

export function coverOf(
  context: Context,
  plant: string,
  date: Day,
  obligation: Obligation,
  backup: BackupDay,
): PlantCover {
  return {
    plant,
    date,
    ...obligation,
    availability: availability(context, plant, date),
    ccr: backup.ccr(plant),
    vcp: backup.vcp(plant),
    ddv: ddvCover(context, plant, date),
    ddvv: plantDdvv(context, plant, date),
    oefv: oefv(context, plant, date),
  };
}
