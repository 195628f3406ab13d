import { capacityCoverFactor } from '../remuneration/capacity-cover-factor.js';
import type { RuleSet } from './rule-set.js';

const ruleSet: RuleSet = {
  name: 'creg-071-2006',
  from: '2006-12',
  checksBackupSellers: false,
  coverFactor: capacityCoverFactor,
};

export default ruleSet;
