import type { BatchChanges, ImportOutcome } from '../inputs/batch.js';
import type { Adjustment } from '../settlement/adjustment.js';
import { partiesOf, worthOf } from '../settlement/balances.js';
import type { RunResult } from '../settlement/result.js';
import type { RunRequest } from '../settlement/settle.js';
import { distinct, present } from '../values/collections.js';
import { asMoney, decimal } from '../values/decimal.js';
import { type Finding, warning } from '../values/findings.js';

/** What an import would do to a period's latest run. */
export interface MovedRun {
  run: number;
  period: string;
  version: string;
  /** `may move` is a run that the rows can reach, and that was not calculated. */
  effect: 'moves' | 'same figures' | 'refused' | 'may move';
  /** RRT for a month, and the system's RRID for a day. */
  remuneration?: { before: string; after: string };
  /** What each agent would gain: in its balance for a month, and in RRID and deviations for a day. */
  agents?: { agent: string; difference: string }[];
  findings?: Finding[];
}

/** A waiting run that has all its inputs once a batch is stored. */
export interface ReleasedRun {
  period: string;
  version: string;
  /** It goes out by itself, or waits for approval. */
  effect: 'published' | 'held';
  /** Of one that goes out. */
  remuneration?: string;
  /** What holds it. */
  findings: Finding[];
}

export interface ImportPreview extends ImportOutcome, BatchChanges {
  runs: MovedRun[];
  releases: ReleasedRun[];
}

export interface AdjustmentPreview extends Adjustment, Required<RunRequest> {
  inputHash: string;
  /** The latest that it saw. */
  batch: number;
  /** False if there is nothing to adjust. */
  due: boolean;
  remuneration: { before: string; after: string };
  /** Those that move most first. */
  causes: Finding[];
  /** Whether it goes out only with a reason. */
  grave: boolean;
  findings: Finding[];
}

export const remunerationOf = ({ totals, days }: RunResult): string =>
  totals?.rrt ?? asMoney(decimal(days[0]?.rrid ?? 0));

export function movementOf(before: RunResult, after: RunResult): Omit<MovedRun, 'run' | 'period' | 'version'> {
  const agents = distinct([...partiesOf(before), ...partiesOf(after)])
    .map((agent) => ({ agent, difference: asMoney(worthOf(after, agent).minus(worthOf(before, agent))) }))
    .filter(({ difference }) => difference !== '0.00');
  const remuneration = { before: remunerationOf(before), after: remunerationOf(after) };
  return {
    effect: agents.length > 0 || remuneration.before !== remuneration.after ? 'moves' : 'same figures',
    remuneration,
    agents,
  };
}

const MAX_REASONS = 3;

export const findingOfRelease = ({ period, version, effect, remuneration, findings }: ReleasedRun): Finding =>
  effect === 'published'
    ? warning('run-released', { period, version, remuneration: present(remuneration) })
    : warning('run-held', { period, version, why: findings.slice(0, MAX_REASONS).map(({ fact }) => fact) });
