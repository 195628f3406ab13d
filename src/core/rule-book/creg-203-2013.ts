import { energyCoverFactor } from '../topics/remuneration/energy-cover-factor.js';
import type { RuleSet } from './rule-set.js';

export const creg203: RuleSet = {
  name: 'creg-203-2013',
  from: '2014-01',
  ddv: {
    baselineFactor: '0.95',
    toleranceFactor: '1.05',
    historyDays: 105,
    cappedMethods: ['baseline', 'emergency-plant', 'independent-meter'],
    countsContractedEnergy: false,
    hasTests: false,
  },
  checksBackupSellers: false,
  coverFactor: energyCoverFactor('CREG 203/2013, after Documento 145'),
};
