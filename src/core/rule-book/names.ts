// What a user can choose, apart from the rule sets themselves, so that a command's options load no formula.
export const RULE_SET_NAMES = [
  'creg-071-2006',
  'creg-203-2013',
  'creg-098-2018',
  'asic-2020',
  'creg-101-097-2026',
  'xm-2024',
];

export const LATEST_REVISION = 3;
