// npm run record:digits adds the scenarios and rule sets that the latest revision's record lacks. It changes no line.
import { writeFileSync } from 'node:fs';
import { LATEST_REVISION } from '../../src/core/rule-book/names.js';
import { inputsOf } from '../../test/support/calculate.js';
import { digitsCases, digitsUnder, recordedDigits, recordOfRevision } from '../../test/support/digits.js';

const record = recordedDigits(LATEST_REVISION);
for (const digitsCase of digitsCases()) {
  const digits = digitsUnder(LATEST_REVISION, digitsCase, await inputsOf(...digitsCase.folders));
  for (const [key, line] of Object.entries(digits)) record[key] ??= line;
}
writeFileSync(recordOfRevision(LATEST_REVISION), `${JSON.stringify(record, null, 2)}\n`);
