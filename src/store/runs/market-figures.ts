import * as v from 'valibot';
import { refuse } from '../../core/values/findings.js';
import type { MarketFigures } from '../../core/values/market.js';
import { aFact } from '../../core/values/schemas.js';
import type { Database } from '../database.js';

const aDecimal = v.pipe(v.string(), v.decimal());

const MARKET_FIGURES: v.GenericSchema<MarketFigures> = v.object({
  plants: v.array(v.string()),
  sums: v.record(v.string(), v.object({ value: aDecimal, formula: v.optional(aFact), hasSteps: v.boolean() })),
  splits: v.record(v.string(), v.object({ weight: aDecimal, roundedUp: v.array(v.string()) })),
});

/** Undefined for a run that 0.1.0 or 0.2.0 stored. */
export async function marketFiguresOf({ prisma }: Database, runId: number): Promise<MarketFigures | undefined> {
  const row = await prisma.runMarket.findUnique({ where: { runId } });
  if (!row) return undefined;
  const parsed = v.safeParse(MARKET_FIGURES, row.figures);
  return parsed.success
    ? parsed.output
    : refuse('market-figure-differs', { key: v.getDotPath(parsed.issues[0]) ?? '' });
}
