import type { FollowUp } from './timeline.js';

/** Each kind of timeline, by its workflow type: the input field that names one, its id, and the signals that it takes. */
export const TIMELINE_KINDS = {
  ddvContract: {
    keyField: 'contract',
    idPrefix: 'ddv-contract',
    signals: [
      'declare',
      'requestTest',
      'activate',
      'moveTest',
      'cancelTest',
      'retargetTest',
      'notSent',
      'verifyAgain',
      'voidTest',
      'amend',
      'end',
      'annul',
      'inputsChanged',
    ],
  },
  ddvFrontier: {
    keyField: 'frontier',
    idPrefix: 'ddv-frontier',
    signals: ['updateBaseline', 'requestSelfGeneration', 'approve', 'reject', 'inputsChanged'],
  },
  ddvBarCheck: { keyField: 'date', idPrefix: 'ddv-bar-check', signals: [] },
  ddvGenerationTests: { keyField: 'plant', idPrefix: 'ddv-generation-tests', signals: ['recordGenerationTest'] },
  curveUpdates: {
    keyField: 'frontier',
    idPrefix: 'curve-updates',
    signals: ['requestUpdate', 'applyUpdate', 'changeRepresentative'],
  },
  ddvPublication: { keyField: 'board', idPrefix: 'ddv-publication', signals: ['publish'] },
  sentReadings: { keyField: 'retailer', idPrefix: 'sent-readings', signals: ['sendReadings', 'approve', 'reject'] },
  ddvProposal: { keyField: 'contract', idPrefix: 'ddv-proposal', signals: ['propose', 'confirm', 'decline'] },
  objection: { keyField: 'id', idPrefix: 'objection', signals: ['object', 'answer', 'published'] },
} as const;

export type TimelineKind = keyof typeof TIMELINE_KINDS;
export type SignalOf<Kind extends TimelineKind> = (typeof TIMELINE_KINDS)[Kind]['signals'][number];

export interface TimelineId<Kind extends TimelineKind = TimelineKind> {
  kind: Kind;
  key: string;
}

export const workflowNameOf = ({ kind, key }: TimelineId): string => `${TIMELINE_KINDS[kind].idPrefix}-${key}`;
export const workflowInputOf = ({ kind, key }: TimelineId): object => ({ [TIMELINE_KINDS[kind].keyField]: key });

/** The requests that have a deadline, and so can be entered late with `receivedAt` and `reason`. */
export const DATED_REQUESTS: readonly string[] = [
  'declare',
  'requestTest',
  'activate',
  'moveTest',
  'cancelTest',
  'retargetTest',
  'updateBaseline',
  'requestSelfGeneration',
  'requestUpdate',
] satisfies (SignalOf<'ddvContract'> | SignalOf<'ddvFrontier'> | SignalOf<'curveUpdates'>)[];

export const contractId = (key: string) => ({ kind: 'ddvContract', key }) as const;

export const startOf = (id: TimelineId): FollowUp => ({
  workflowType: id.kind,
  name: workflowNameOf(id),
  input: workflowInputOf(id),
});

/** Has a timeline look again at the rows and results that another has changed. Only registration may start a contract's. */
export const reviewOf = (id: TimelineId<'ddvContract' | 'ddvFrontier'>): FollowUp => ({
  ...startOf(id),
  signal: 'inputsChanged',
  ifRunning: id.kind === 'ddvContract',
});
