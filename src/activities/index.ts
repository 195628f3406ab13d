import type { Database } from '../store/database.js';
import { guarded } from './guard.js';
import { settlementActivities } from './settlement.js';

export const createActivities = (database: Database) => guarded({ ...settlementActivities(database) });

export type Activities = ReturnType<typeof createActivities>;
