import { keep, steps } from './keeper.js';

/** Resolución 098, art. 10: the readings that a retailer sends itself, `{"retailer": "COM1"}`. */
export const sentReadings = (input: unknown): Promise<string> =>
  keep('sentReadings', input, {
    open: steps.openRecord,
    follow: () => Promise.resolve(),
    requests: { sendReadings: steps.recordReadings, approve: steps.decideApproval, reject: steps.decideApproval },
  });

/** A contract that one party proposes, and that is registered when the other confirms: `{"contract": "DDV1"}`. */
export const ddvProposal = (input: unknown): Promise<string> =>
  keep('ddvProposal', input, {
    open: steps.openRecord,
    follow: ({ at }) =>
      at('lapse of the proposal', "the other party, to the end of the contract's first day", steps.lapseProposal),
    requests: { propose: steps.recordProposal, confirm: steps.registerProposal, decline: steps.declineProposal },
  });

/** An objection to a run, to its answer and the version that mends it: `{"id": "OBJ-…"}`. */
export const objection = (input: unknown): Promise<string> =>
  keep('objection', input, {
    open: steps.openRecord,
    follow: ({ at }) =>
      at('reminder of the objection', "the operator's answer, or a later version", steps.remindOfObjection),
    requests: { object: steps.recordObjection, answer: steps.answerObjection, published: steps.closeObjection },
  });
