import { checks } from './checks.js';
import { suspicions } from './suspicions.js';
import { explanations } from './explanations.js';
import { findings } from './findings.js';
import { formulas } from './formulas.js';
import { metering } from './metering.js';
import { notes } from './notes.js';
import { refusals } from './refusals.js';
import { runs } from './runs.js';
import { whatIfs } from './what-ifs.js';

export const calculation = {
  ...checks,
  ...suspicions,
  ...explanations,
  ...findings,
  ...formulas,
  ...metering,
  ...notes,
  ...refusals,
  ...runs,
  ...whatIfs,
};
