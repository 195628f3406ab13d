// npm run record:digits adds the scenarios, rule sets and revisions that test/revisions lacks. It changes no line.
import { existsSync, writeFileSync } from 'node:fs';
import { inputsOf } from '../../test/support/calculate.js';
import { digitsCases, digitsUnder, recordOfRevision, REVISIONS } from '../../test/support/digits.js';
import { readJson } from '../../test/support/files.js';

for (const revision of REVISIONS) {
  const file = recordOfRevision(revision);
  const record = (existsSync(file) ? readJson(file) : {}) as Record<string, string>;
  for (const digitsCase of digitsCases()) {
    const digits = digitsUnder(revision, digitsCase, await inputsOf(...digitsCase.folders));
    for (const [key, line] of Object.entries(digits)) record[key] ??= line;
  }
  writeFileSync(file, `${JSON.stringify(record, null, 2)}\n`);
}
