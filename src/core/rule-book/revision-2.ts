import { checkPremises } from '../topics/ddv/check-contracts.js';
import { usualConsumption } from '../topics/ddv/methods.js';
import { curvesByDate } from '../topics/metering/curve-in-force.js';
import { maintenanceUpToBackup } from '../topics/remuneration/capacity-cover-factor.js';
import { cappedByBackedShare } from '../topics/remuneration/penalty.js';
import { TABLES_OF_2026 } from './caveats.js';
import type { RuleSet } from './rule-set.js';

const noNeighbours = () => [];

/** What release 0.2.0 computes. Its runs are verified and explained by this for good. */
export const asRevision2 = (rules: RuleSet): RuleSet => ({
  ...rules,
  checks: rules.checks.filter((check) => check !== checkPremises),
  reviews: [],
  unusedTables: rules.unusedTables.filter((table) => TABLES_OF_2026.includes(table)),
  ownCurves: curvesByDate,
  independentClaim: usualConsumption,
  sharesPremisesWith: noNeighbours,
  restoredMaintenance: maintenanceUpToBackup,
  penalisedFactor: cappedByBackedShare,
  unreadColumns: { curve_updates: ['representative'], scarcity_prices: ['middle_price'] },
});
