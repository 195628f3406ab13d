import { monthOf } from '../values/calendar/dates.js';
import { sortedBy } from '../values/collections.js';
import { refuse } from '../values/findings.js';
import { asic2020 } from './asic-2020.js';
import { creg071 } from './creg-071-2006.js';
import { creg098 } from './creg-098-2018.js';
import { creg101097 } from './creg-101-097-2026.js';
import { creg203 } from './creg-203-2013.js';
import { LATEST_REVISION, RULE_SET_NAMES } from './names.js';
import { asRevision1 } from './revision-1.js';
import { asRevision2 } from './revision-2.js';
import type { Rules, RuleSet } from './rule-set.js';
import { xm2024 } from './xm-2024.js';

const RULE_SETS = [creg071, creg203, creg098, asic2020, creg101097, xm2024];

/** Rule sets are written as the latest revision reads them. Each earlier one puts back what it did unlike the next. */
const EARLIER_REVISIONS = [asRevision1, asRevision2];

export interface RulesChoice {
  /** The rule set of the period's month by default. */
  rules?: string;
  /** The latest by default. */
  revision?: number;
}

const isIn = ({ firstRevision = 1 }: RuleSet, revision: number): boolean => firstRevision <= revision;

export const ruleSetNamesIn = (revision: number): string[] =>
  RULE_SETS.filter((ruleSet) => isIn(ruleSet, revision)).map(({ name }) => name);

function named(name: string, revision: number): RuleSet {
  const found =
    RULE_SETS.find((ruleSet) => ruleSet.name === name) ?? refuse('unknown-rule-set', { name, known: RULE_SET_NAMES });
  if (!isIn(found, revision))
    refuse('unknown-revision.of-rule-set', { name, revision, first: found.firstRevision ?? 1 });
  return found;
}

function inForce(period: string, revision: number): RuleSet {
  const begun = RULE_SETS.filter(
    (ruleSet) => ruleSet.from !== null && ruleSet.from <= monthOf(period) && isIn(ruleSet, revision),
  );
  const [latest, previous] = sortedBy(begun, ({ from }) => from ?? '').reverse();
  if (!latest) refuse('no-rule-set', { period, known: RULE_SET_NAMES });
  if (latest.from === previous?.from)
    refuse('two-rule-sets', { one: latest.name, other: previous.name, from: latest.from ?? '' });
  return latest;
}

export function rulesFor(period: string, { rules, revision = LATEST_REVISION }: RulesChoice = {}): Rules {
  if (!Number.isInteger(revision) || revision < 1 || revision > LATEST_REVISION)
    refuse('unknown-revision', { revision, latest: LATEST_REVISION });
  const latest = rules === undefined ? inForce(period, revision) : named(rules, revision);
  return {
    ...EARLIER_REVISIONS.slice(revision - 1).reduceRight((later, asEarlier) => asEarlier(later), latest),
    revision,
  };
}

export const isSameRules = (a: Required<RulesChoice>, b: Required<RulesChoice>): boolean =>
  a.rules === b.rules && a.revision === b.revision;
