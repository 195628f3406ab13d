import { energyCoverFactor } from '../topics/remuneration/energy-cover-factor.js';
import type { RuleSet } from './rule-set.js';

export const creg098: RuleSet = {
  name: 'creg-098-2018',
  from: '2018-08',
  ddv: {
    baselineFactor: '0.95',
    toleranceFactor: '1.05',
    historyDays: 105,
    cappedMethods: ['baseline'],
    countsContractedEnergy: true,
    hasTests: true,
  },
  checksBackupSellers: true,
  coverFactor: energyCoverFactor('Resolución 098/2018, art. 11'),
};
