import { monthOf } from '../calendar/dates.js';
import { sortedBy } from '../collections.js';
import { refuse } from '../findings.js';
import { RULE_SETS } from './all.generated.js';
import type { RuleSet } from './rule-set.js';

const OLDEST_FIRST = sortedBy(RULE_SETS, (rules) => rules.from);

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
