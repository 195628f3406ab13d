import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import type { Inputs } from '../../src/core/inputs/inputs.js';
import { LATEST_REVISION } from '../../src/core/rule-book/names.js';
import { ruleSetNamesIn } from '../../src/core/rule-book/select.js';
import { resultOf, type RunResult } from '../../src/core/settlement/result.js';
import { settle } from '../../src/core/settlement/settle.js';
import { Refusal } from '../../src/core/values/findings.js';
import { expectedFilesOf, foldersOf, readJson, scenario } from './files.js';

export interface DigitsCase {
  name: string;
  period: string;
  folders: string[];
}

/** Changes to the dry month that reach the formulas which no scenario does. */
const CHANGES = ['late-paperwork', 'penalties', 'published', 'estimates', 'estimates+idle-units'];

export function digitsCases(): DigitsCase[] {
  const scenarios = readdirSync('test/scenarios').flatMap((name) => {
    const periods = expectedFilesOf(name).map(
      (file) => (readJson(`test/scenarios/${name}/${file}`) as RunResult).period,
    );
    return [...new Set(periods)].map((period) => ({ name, period, folders: foldersOf(name) }));
  });
  const changed = CHANGES.flatMap((name) =>
    ['2024-03', '2024-03-14', '2024-03-25'].map((period) => ({
      name: `dry-month+${name}`,
      period,
      folders: [scenario('dry-month'), ...name.split('+').map((change) => `test/revisions/changes/${change}`)],
    })),
  );
  return [...scenarios, ...changed];
}

const PARTS = [
  'days',
  'plantDays',
  'deviations',
  'spotPrices',
  'uncoveredCosts',
  'plants',
  'retailers',
  'totals',
] as const;

/** A run in one line: its headline, and digests of the rows that it used and of each part's digits. */
function digitsOf(calculate: () => RunResult): string {
  try {
    const result = calculate();
    const digest = (part: unknown) => createHash('sha256').update(JSON.stringify(part)).digest('hex').slice(0, 12);
    const parts = PARTS.filter((part) => [result[part] ?? []].flat().length > 0);
    return [
      result.totals?.rrt ?? result.days[0]?.rrid,
      `inputs:${result.inputHash.slice(0, 12)}`,
      ...parts.map((part) => `${part}:${digest(result[part])}`),
    ].join(' ');
  } catch (thrown) {
    if (thrown instanceof Refusal) return 'refused';
    throw thrown;
  }
}

export const recordOfRevision = (revision: number): string => `test/revisions/revision-${revision}.json`;

export const recordedDigits = (revision: number) =>
  (existsSync(recordOfRevision(revision)) ? readJson(recordOfRevision(revision)) : {}) as Record<string, string>;

export const keyOfCase = ({ name, period }: DigitsCase): string => `${name} ${period}`;

export const REVISIONS = Array.from({ length: LATEST_REVISION }, (_, index) => index + 1);

export const digitsUnder = (revision: number, digitsCase: DigitsCase, inputs: Inputs): Record<string, string> =>
  Object.fromEntries(
    ruleSetNamesIn(revision).map((rules) => [
      `${keyOfCase(digitsCase)} ${rules}`,
      digitsOf(() => resultOf(settle({ period: digitsCase.period, rules, revision }, inputs))),
    ]),
  );
