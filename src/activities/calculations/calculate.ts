import { closeDay } from '../../app/metering/close-readings.js';
import { storeCurveBatch } from '../../app/metering/store-curves.js';
import { adjustmentDue } from '../../app/settlement/adjustments.js';
import { calculateRun } from '../../app/settlement/store-run.js';
import type { Database } from '../../store/database.js';

/** The work that holds a thread for seconds or minutes. Its arguments and results are plain data. */
const CALCULATIONS = { calculateRun, adjustmentDue, closeDay, storeCurveBatch };

export type CalculationName = keyof typeof CALCULATIONS;

type ArgumentsOf<Name extends CalculationName> =
  Parameters<(typeof CALCULATIONS)[Name]> extends [Database, ...infer Rest] ? Rest : never;

export type Calculate = <Name extends CalculationName>(
  name: Name,
  ...args: ArgumentsOf<Name>
) => ReturnType<(typeof CALCULATIONS)[Name]>;

export interface CalculationOrder {
  name: CalculationName;
  args: unknown[];
}

export const calculateWith = (database: Database, { name, args }: CalculationOrder): Promise<unknown> =>
  (CALCULATIONS[name] as (database: Database, ...args: unknown[]) => Promise<unknown>)(database, ...args);

export const calculatingBy = (run: (order: CalculationOrder) => Promise<unknown>) =>
  ((name, ...args) => run({ name, args })) as Calculate;
