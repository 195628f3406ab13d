// The way to a stored run's steps: through one agent's slice where that has them, and else through the whole calculation.
import { allFigures, type FigureSet } from '../../core/audit/figures.js';
import { figuresSeenBy } from '../../core/audit/own-figures.js';
import type { Settlement } from '../../core/settlement/settle.js';
import type { RunReference } from '../../core/settlement/stored-run.js';
import { getOrCreate } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { Refusal } from '../../core/values/findings.js';
import type { Session } from '../../runtime/session.js';
import { readRun } from '../../store/runs/read-runs.js';
import { findHeader } from './find-run.js';
import { retrace, retraceSlice } from './recalculate.js';

const KEPT = { wholes: 1, slices: 4 };

type Kept = Record<keyof typeof KEPT, Map<string, Promise<unknown>>>;

const kept = new WeakMap<Session, Kept>();

const keptIn = (session: Session) => {
  const own: Kept = kept.get(session) ?? { wholes: new Map(), slices: new Map() };
  kept.set(session, own);
  return own;
};

/** Whoever opens a figure opens the next one too, and a run never changes. */
function remembered<T>(
  session: Session,
  kind: keyof typeof KEPT,
  key: string,
  calculate: () => Promise<T>,
): Promise<T> {
  const last = keptIn(session)[kind];
  const steps = getOrCreate(last, key, calculate);
  for (const old of [...last.keys()].slice(0, -KEPT[kind])) last.delete(old);
  steps.catch(() => last.delete(key));
  return steps as Promise<T>;
}

export interface Asker {
  /** The plant or agent whose figure is wanted. */
  owner?: string;
  /** The agent that may see only its own. */
  seenBy?: string;
}

/** What `look` makes of a run's figures. It is asked again with all of them, if it refuses a slice's. */
export async function lookAtSteps<T>(
  session: Session,
  reference: RunReference,
  { owner, seenBy }: Asker,
  look: (figures: FigureSet) => T,
): Promise<T> {
  const [database, header] = [await session.database(), await findHeader(session, reference)];
  const { run } = header;
  const figuresOf = (steps: Settlement) => (seenBy === undefined ? allFigures(steps) : figuresSeenBy(seenBy, steps));
  const slice =
    owner === undefined
      ? undefined
      : await remembered(session, 'slices', `${run} ${owner}`, () => retraceSlice(database, header, owner));
  const figures = slice && figuresOf(slice);
  if (figures?.reported.some((entry) => entry.owner === owner || entry.agent === owner))
    try {
      return look({ ...figures, isSlice: true });
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
    }
  const whole = await remembered(session, 'wholes', String(run), async () => {
    session.progress(fact('explaining-whole', { run }));
    return retrace(database, await readRun(database, header));
  });
  return look(figuresOf(whole));
}
