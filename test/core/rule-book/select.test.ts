import { expect, test } from '@jest/globals';
import { LATEST_REVISION, RULE_SET_NAMES } from '../../../src/core/rule-book/names.js';
import { ruleSetNamesIn, type RulesChoice, rulesFor } from '../../../src/core/rule-book/select.js';
import { withRulesKept } from '../../../src/core/settlement/invoicing.js';
import type { RunHeader } from '../../../src/core/settlement/stored-run.js';
import { failureOf } from '../../support/failures.js';

const invoiced = (...runs: [version: string, rules: string, revision: number][]) =>
  runs.map(([version, rules, revision]) => ({ version, rules, revision }) as RunHeader);

function chosen(version: string, choice: RulesChoice, published: RunHeader[]): string {
  const { name, revision } = rulesFor('2024-03', withRulesKept({ period: '2024-03', version, ...choice }, published));
  return `${name} ${revision}`;
}

const OLD = invoiced(['TXR', 'creg-098-2018', 2], ['TXF', 'creg-203-2013', 1]);
const MOVED = invoiced(['TXF', 'creg-098-2018', 1], ['TX3', 'creg-203-2013', 2]);

test.each<[string, string, RulesChoice, RunHeader[], string]>([
  ["a new run takes the latest revision and its month's rule set", 'TXR', {}, OLD, 'asic-2020 3'],
  ['so does a first invoice', 'TXF', {}, [], 'asic-2020 3'],
  ['an adjustment keeps both', 'TX3', {}, OLD, 'creg-203-2013 1'],
  ['those of the last version', 'TX4', {}, MOVED, 'creg-203-2013 2'],
  ['an invoice that is asked for again keeps its own', 'TXF', {}, MOVED, 'creg-098-2018 1'],
  ['also by the command that made it', 'TXF', { rules: 'creg-203-2013' }, OLD, 'creg-203-2013 1'],
  ['a rule set named alone takes its latest revision', 'TX3', { rules: 'creg-203-2013' }, OLD, 'creg-203-2013 3'],
  ['a later revision alone keeps the rule set', 'TX3', { revision: 2 }, OLD, 'creg-203-2013 2'],
  [
    'revision 2 alone takes the rule set that 0.2.0 chose',
    'TX3',
    { revision: 2 },
    invoiced(['TXF', 'asic-2020', 3]),
    'creg-098-2018 2',
  ],
  ["revision 1 alone takes the month's rule set", 'TX4', { revision: 1 }, MOVED, 'creg-098-2018 1'],
])('%s', (_, version, choice, published, expected) => {
  expect(chosen(version, choice, published)).toBe(expected);
});

test.each([
  ['2013-12', 'creg-071-2006'],
  ['2014-01-01', 'creg-203-2013'],
  ['2018-07-31', 'creg-203-2013'],
  ['2018-08', 'creg-098-2018'],
  ['2020-07-31', 'creg-098-2018'],
  ['2020-08', 'asic-2020'],
  ['2026-05-31', 'asic-2020'],
  ['2026-06', 'creg-101-097-2026'],
])('%s is under %s', (period, name) => {
  expect(rulesFor(period).name).toBe(name);
});

test('a month before the first rule set, and an unknown name or revision, are refused', () => {
  expect(failureOf(() => rulesFor('2006-11'))).toMatch('No rule set is in force');
  expect(failureOf(() => rulesFor('2024-03', { rules: 'creg' }))).toMatch('There is no rule set');
  expect(failureOf(() => rulesFor('2024-03', { revision: 4 }))).toMatch('There is no revision 4');
  expect(failureOf(() => rulesFor('2024-03', { rules: 'asic-2020', revision: 2 }))).toMatch('has no revision 2');
});

test('revision 1 has only the rule sets of 0.1.0', () => {
  expect(rulesFor('2026-06', { revision: 1 }).name).toBe('creg-098-2018');
  expect(failureOf(() => rulesFor('2026-06', { rules: 'creg-101-097-2026', revision: 1 }))).toMatch(
    'has no revision 1',
  );
});

test('the names that a user can choose are those of the book', () => {
  expect(ruleSetNamesIn(LATEST_REVISION)).toEqual(RULE_SET_NAMES);
});
