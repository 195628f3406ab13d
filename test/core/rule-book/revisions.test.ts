import { expect, test } from '@jest/globals';
import { RULE_SET_NAMES } from '../../../src/core/rule-book/select.js';
import { resultOf } from '../../../src/core/settlement/result.js';
import { settle } from '../../../src/core/settlement/settle.js';
import { inputsOf } from '../../support/calculate.js';
import { digitsCases, digitsOf, recordOfRevision } from '../../support/digits.js';
import { readJson } from '../../support/files.js';

const recorded = readJson(recordOfRevision(1)) as Record<string, string>;

test.each(digitsCases())('$name of $period keeps the digits of revision 1', async ({ name, period, folders }) => {
  const inputs = await inputsOf(...folders);
  for (const rules of RULE_SET_NAMES)
    expect(digitsOf(() => resultOf(settle({ period, rules, revision: 1 }, inputs)))).toBe(
      recorded[`${name} ${period} ${rules}`],
    );
});
