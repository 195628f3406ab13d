export const FORMATS = ['csv', 'json', 'xlsx', 'html'] as const;
export type Format = (typeof FORMATS)[number];

export const TABLE_KEYS = [
  'balances',
  'adjustment',
  'plants',
  'days',
  'plantDays',
  'deviations',
  'ddvFrontiers',
  'findings',
  'retailers',
  'demandResponse',
] as const;
