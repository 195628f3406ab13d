import { expect, test } from '@jest/globals';
import { inputsOf } from '../../support/calculate.js';
import { digitsCases, digitsUnder, recordOfRevision, REVISIONS } from '../../support/digits.js';
import { readJson } from '../../support/files.js';

const RECORDS = REVISIONS.map((revision) => readJson(recordOfRevision(revision)) as Record<string, string>);

// If this fails, a formula has changed. Add a revision, and put the old formula in the file of the one before.
test.each(digitsCases())('$name of $period keeps its digits under every rule set and revision', async (digitsCase) => {
  const inputs = await inputsOf(...digitsCase.folders);
  for (const revision of REVISIONS) {
    const digits = digitsUnder(revision, digitsCase, inputs);
    const recorded = Object.fromEntries(Object.keys(digits).map((key) => [key, RECORDS[revision - 1]?.[key]]));
    expect({ revision, ...digits }).toEqual({ revision, ...recorded });
  }
});
