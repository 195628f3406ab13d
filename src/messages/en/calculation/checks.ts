// The ASIC's verdicts, worked out again.
import type { Messages, Said } from '../../catalogue.js';

export const checks = {
  'test-check.reasons': ({ reasons }: { reasons: Said[] }) => reasons.join('; '),
  'test-check.lacks': ({ what }: { what: 'date' | 'CRME' | 'DDVFrontera' | 'verdict' | 'declaration' | 'target' }) =>
    `it has no ${what}`,
  'test-check.no-tests-then': 'there were no tests then',
  'test-check.both-references': 'it has both an LBC and a PC',
  'test-check.no-reference': 'it has neither an LBC nor a PC',
  'test-check.no-claim': 'beside its PC, it needs either a GPE, or a PDDV with its MeDDV',
  'test-check.doubtful-neighbour': ({ row }: { row: number }) =>
    `row ${row} is on the same premises, and what it claims is not known`,
  'test-check.another-energy': 'its figures give another energy',
  'test-check.declared-failed': 'it was declared failed',
  'test-check.reaches': 'it reaches its target',
  'test-check.below': 'it is below its target',
} satisfies Messages;
