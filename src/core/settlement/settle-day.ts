import type { Context } from '../inputs/context.js';
import type { RunContext } from '../rule-book/rule-set.js';
import { backupOn } from '../topics/backup/backup-day.js';
import type { BackupDay } from '../topics/backup/formulas.js';
import { type VerifiedFrontier, verifiedFrontiers } from '../topics/ddv/verify-contract.js';
import type { Deviation } from '../topics/deviations/formulas.js';
import { obligationOf } from '../topics/obligations/daily.js';
import type { Basis } from '../topics/obligations/formulas.js';
import { type DemandResponse, responsesOn } from '../topics/obligations/reductions.js';
import { plantOn, plantsWithRows } from '../topics/plants/plants.js';
import { coverOf } from '../topics/remuneration/cover.js';
import type { PlantCover } from '../topics/remuneration/formulas.js';
import { rrid } from '../topics/remuneration/rrid.js';
import { pricesOn } from '../topics/spot-price/scarcity.js';
import type { Day } from '../values/calendar/dates.js';
import { type Money, type Ratio, total } from '../values/figure.js';
import { warning } from '../values/findings.js';

export interface PlantDayFigures extends PlantCover {
  agent: string;
  rrid: Money;
}

export interface DayFigures {
  date: Day;
  scarcity: ReturnType<typeof pricesOn>;
  plants: PlantDayFigures[];
  rrid: Money;
  /** On a scarcity day. */
  fa?: Ratio;
  deviations: Deviation[];
  frontiers: VerifiedFrontier[];
  responses: DemandResponse[];
}

function warnOfPublishedCover(context: Context, day: Day): void {
  if (plantsWithRows(context, 'daily_cover', [day]).length === 0) return;
  context.findings.add(warning('published-cover-on-scarcity-day', { date: day }));
}

/** Those of the plants that have an obligation on the day. */
export const plantDays = (
  context: RunContext,
  date: Day,
  basis: Basis,
  plants: string[],
  backup: BackupDay,
): PlantDayFigures[] =>
  plants.flatMap((plant) => {
    const obligation = obligationOf(context, plant, date, basis);
    if (!obligation) return [];
    const cover = coverOf(context, plant, date, obligation, backup);
    return Object.assign(cover, { agent: plantOn(context, plant, date).agent, rrid: rrid(context, cover) });
  });

/** A slice settles only some plants, and has more of them in `deviating`. */
export function settleDay(
  context: RunContext,
  date: Day,
  basis: Basis,
  plantsInRun: string[],
  deviating = plantsInRun,
): DayFigures {
  const scarcity = pricesOn(context, date);
  const backup = backupOn(context, date, basis, new Set(plantsInRun));
  const plants = plantDays(context, date, basis, plantsInRun, backup);
  const day = {
    date,
    scarcity,
    plants,
    frontiers: verifiedFrontiers(context, date),
    responses: context.formulas.hasDemandResponse ? responsesOn(context, date) : [],
    rrid: context.market.figure(
      total(
        'system-RRID',
        date,
        'COP',
        plants.map((plant) => plant.rrid),
      ),
    ),
  };
  if (scarcity.hours.length === 0) return { ...day, deviations: [] };
  warnOfPublishedCover(context, date);
  return {
    ...day,
    ...context.formulas.deviations(context, { day: date, basis, scarcity, plantsInRun: deviating, backup }),
  };
}
