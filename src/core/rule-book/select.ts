import { monthOf } from '../values/calendar/dates.js';
import { sortedBy } from '../values/collections.js';
import { refuse } from '../values/findings.js';
import { creg071 } from './creg-071-2006.js';
import { creg098 } from './creg-098-2018.js';
import { creg203 } from './creg-203-2013.js';
import type { RuleSet } from './rule-set.js';

const OLDEST_FIRST = sortedBy([creg071, creg203, creg098], (rules) => rules.from);

export const RULE_SET_NAMES = OLDEST_FIRST.map((rules) => rules.name);

/** The named rule set, or else the one in force in the period's month. */
export function ruleSetFor(period: string, name?: string): RuleSet {
  if (name !== undefined) {
    return (
      OLDEST_FIRST.find((rules) => rules.name === name) ??
      refuse('unknown-rule-set', `There is no rule set "${name}". Firme has ${RULE_SET_NAMES.join(', ')}.`)
    );
  }
  const [latest, previous] = OLDEST_FIRST.filter((rules) => rules.from <= monthOf(period)).reverse();
  if (!latest) refuse('no-rule-set', `No rule set is in force in ${period}. Firme has ${RULE_SET_NAMES.join(', ')}.`);
  if (latest.from === previous?.from) {
    refuse('two-rule-sets', `Both ${latest.name} and ${previous.name} begin in ${latest.from}.`);
  }
  return latest;
}
