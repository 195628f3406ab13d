import type { Day } from '../../values/calendar/dates.js';
import type { BackupDay } from '../backup/formulas.js';
import { plantDdvv } from '../ddv/plant-ddv.js';
import type { Obligation } from '../obligations/daily.js';
import { availability, oefv } from '../plants/series.js';
import type { PlantCover, RemunerationContext } from './formulas.js';

export function coverOf(
  context: RemunerationContext,
  plant: string,
  date: Day,
  obligation: Obligation,
  backup: BackupDay,
): PlantCover {
  return {
    plant,
    date,
    odefr: obligation.odefr,
    pcc: obligation.pcc,
    availability: availability(context, plant, date),
    ccr: backup.ccr(plant),
    vcp: backup.vcp(plant),
    ddv: context.formulas.ddvCover(context, plant, date),
    ddvv: plantDdvv(context, plant, date),
    oefv: oefv(context, plant, date),
  };
}
