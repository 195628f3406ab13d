import { continueAsNew, defineQuery, defineSignal, setHandler, workflowInfo } from '@temporalio/workflow';
import { TIMELINE_KINDS, type TimelineKind } from '../../../core/timelines/kinds.js';
import { toClock } from '../../../core/values/calendar/bogota.js';
import { present } from '../../../core/values/collections.js';
import { aLine, asFields, readFields } from '../../../core/values/schemas.js';
import type { Letter, Progress } from '../../../core/workflow-api/timelines.js';
import { bookkeeping } from '../../support/activities.js';
import { show } from '../../support/monitoring.js';
import { checked } from '../../support/refusals.js';
import { waitFor } from '../../support/waiting.js';
import { wake } from './ddv-test.js';
import { TestChildren } from './test-children.js';

export const standing = defineQuery<Progress | undefined>('standing');

// Each request reads the history for its time of receipt, so histories are kept short.
const MAX_HISTORY_EVENTS = 1000;

/** Requests are signals, which the server takes and dates even while no worker runs. An update would be lost. */
function openInbox(kind: TimelineKind): Letter[] {
  const inbox: Letter[] = [];
  for (const [name, description] of Object.entries<string>(TIMELINE_KINDS[kind].signals)) {
    let index = 0;
    setHandler(defineSignal<[unknown]>(name), (payload) => void inbox.push({ name, index: index++, payload }), {
      description,
    });
  }
  return inbox;
}

function display({ labels, stage, summary, deadlines }: Progress, verdict?: string): void {
  const due = deadlines.toSorted((a, b) => a.at - b.at);
  const lines = due.map(
    ({ at, what, who, otherwise }) => `By ${toClock(at)} (Bogotá), ${who}: ${what}. Otherwise ${otherwise}.`,
  );
  show(
    { ...labels, stage, nextDeadline: due[0]?.at ?? null },
    [summary, ...lines, ...(verdict ? [`Last request: ${verdict}`] : [])].join('\n\n'),
  );
}

/** Takes requests in the order of their receipt, and steps when they are due, until the timeline has no step left. */
async function keepTimeline(kind: TimelineKind, input: unknown): Promise<string> {
  const options = asFields(input);
  const { keyField } = TIMELINE_KINDS[kind];
  const key = present(checked(() => readFields(options, { [keyField]: aLine }))[keyField]);
  const startedAt = workflowInfo().startTime.getTime();
  const inbox = openInbox(kind);
  const seen: { progress?: Progress; verdict?: string; woken: boolean } = { woken: false };
  const onWake = () => void (seen.woken = true);
  const hasWork = () => inbox.length > 0 || seen.woken;
  const tests = new TestChildren(onWake);
  setHandler(wake, onWake, { description: 'Makes the steps that are due. Harmless at any time.' });
  setHandler(standing, () => seen.progress, { description: 'Its stage, deadlines and tests.' });

  for (;;) {
    const letter = inbox.shift();
    if (!letter) seen.woken = false;
    const progress = await bookkeeping.advanceTimeline({ kind, key, options, startedAt, now: Date.now(), letter });
    Object.assign(seen, { progress, verdict: progress.verdict ?? seen.verdict });
    display(progress, seen.verdict);
    await tests.follow(progress);

    if (!progress.open) await waitFor(undefined, () => tests.isEmpty);
    if (hasWork()) continue;
    if (!progress.open) return progress.stage;
    if (tests.isEmpty && workflowInfo().historyLength > MAX_HISTORY_EVENTS) return continueAsNew(options);
    await waitFor(progress.timer, hasWork);
  }
}

/** A DDV contract's tests and what follows from them: `{"contract": "DDV1"}`. Returns `ended` or `cancelled`. */
export const ddvContract = (input: unknown): Promise<string> => keepTimeline('ddvContract', input);

/** A DDV frontier's baseline update, or its user's wait to become a self-generator: `{"frontier": "FRT1"}`. */
export const ddvFrontier = (input: unknown): Promise<string> => keepTimeline('ddvFrontier', input);

/** The check for three failed tests, on a month's first Saturday: `{"date": "2024-05-04"}`. */
export const ddvBarCheck = (input: unknown): Promise<string> => keepTimeline('ddvBarCheck', input);

/** Records a generation test, and is started by its signal: `{"plant": "TER1"}`. */
export const ddvGenerationTests = (input: unknown): Promise<string> => keepTimeline('ddvGenerationTests', input);

/** Publishes test results, and is started by its signal: `{"board": "results"}`. */
export const ddvPublication = (input: unknown): Promise<string> => keepTimeline('ddvPublication', input);

/** A frontier's curve updates and changes of representative, started by the first of them: `{"frontier": "FRT1"}`. */
export const curveUpdates = (input: unknown): Promise<string> => keepTimeline('curveUpdates', input);
