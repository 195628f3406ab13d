import { defineQuery, defineSignal } from '@temporalio/workflow';
import { TIMELINE_KINDS, type TimelineKind } from '../../core/timelines/kinds.js';
import { toClock } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import { aLine, readFields } from '../../core/values/schemas.js';
import { WAKE } from '../../core/workflow-api/names.js';
import type { Progress } from '../../core/workflow-api/timelines.js';
import { show } from '../support/monitoring.js';
import { checked } from '../support/refusals.js';

export const standing = defineQuery<Progress | undefined>('standing');
export const wake = defineSignal(WAKE);

export function keyIn(kind: TimelineKind, input: unknown): string {
  const { keyField } = TIMELINE_KINDS[kind];
  return present(checked(() => readFields(input, { [keyField]: aLine }))[keyField]);
}

export function display({ labels, stage, summary, deadlines }: Progress, verdict?: string): void {
  const due = deadlines.toSorted((a, b) => a.at - b.at);
  const lines = due.map(
    ({ at, what, who, otherwise }) => `By ${toClock(at)} (Bogotá), ${who}: ${what}. Otherwise ${otherwise}.`,
  );
  show(
    { ...labels, stage, nextDeadline: due[0]?.at ?? null },
    [summary, ...lines, ...(verdict ? [`Last request: ${verdict}`] : [])].join('\n\n'),
  );
}
