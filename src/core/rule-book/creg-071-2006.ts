import { capacityCoverFactor } from '../topics/remuneration/capacity-cover-factor.js';
import type { RuleSet } from './rule-set.js';

export const creg071: RuleSet = {
  name: 'creg-071-2006',
  from: '2006-12',
  checksBackupSellers: false,
  coverFactor: capacityCoverFactor,
};
