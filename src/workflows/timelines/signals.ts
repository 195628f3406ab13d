import type { SignalOf, TimelineKind } from '../../core/timelines/kinds.js';

/** Each timeline's signals, as the Temporal UI describes them. */
export const SIGNALS: { [Kind in TimelineKind]: Record<SignalOf<Kind>, string> } = {
  ddvContract: {
    declare:
      'The generator declares a test: {"result": "passed"} or {"result": "failed"}, with "frontiers": ["…"] if only those failed',
    requestTest: 'The generator requests a test after a failure or a shortfall: {}',
    activate: 'A day\'s disconnection programme: {"date": "2024-04-29", "kwh": [24 values]}',
    moveTest: 'The CND moves a test: {"date": "2024-04-29", "reason": "…"}',
    cancelTest: 'The CND cancels a test: {"reason": "…"}',
    retargetTest: 'The CND changes an hourly target: {"frontier": "…", "kwh": "900", "reason": "…"}',
    notSent: 'The operator stops waiting for the readings of a day: {"date": "2024-04-29"}',
    verifyAgain: 'The operator has the latest decided test, or a "date", verified again: {"reason": "…"}',
    voidTest: 'The operator makes the latest decided test, or that of a "date", void: {"reason": "…"}',
    amend:
      'New terms: {"from": "…", "to": "…", "kwhPerDay": "…", "frontiers": [{"frontier", "firstHour", "hourlyTargetKwh"}], "reason": "…"}',
    end: 'An earlier last day: {"date": "2024-04-29", "reason": "…"}',
    annul: 'The operator takes back a registration that was a slip: {"reason": "…"}',
    inputsChanged: 'Looks for readings and programmes. An import sends it: {}',
  },
  ddvFrontier: {
    updateBaseline: 'The retailer updates the LBC: {"kwh": [7 values, by day type]}',
    requestSelfGeneration: 'The user asks to be registered as a self-generator: {}',
    approve: 'The operator approves the LBC that waits: {"id": "…"}',
    reject: 'The operator rejects it: {"id": "…", "reason": "…"}',
    inputsChanged: 'Looks at the contracts that the frontier is in. An import sends it: {}',
  },
  ddvBarCheck: {},
  ddvGenerationTests: { recordGenerationTest: 'The plant generated for four hours in a test: {"date": "2024-04-29"}' },
  curveUpdates: {
    requestUpdate: 'An agent\'s curve: {"from": "2024-04-29", "curves": {"monday": [24 values], …, "holiday": […]}}',
    applyUpdate: 'The operator applies the pending update now: {}',
    changeRepresentative:
      'A new representative, with its initial curve: {"representative": "…", "from": "…", "curves": {…}}',
  },
  sentReadings: {
    sendReadings:
      'A retailer\'s own meters: {"readings": [{"frontier": "…", "date": "2024-04-29", "kwh": [24 values]}]}',
    approve: 'The operator approves readings that came late: {"id": "…"}',
    reject: 'The operator rejects them: {"id": "…", "reason": "…"}',
  },
  ddvProposal: {
    propose: 'One party proposes a contract. The portal sends it, with the "agent" and its "role".',
    confirm: 'The other party confirms, which registers it: {"agent": "…", "role": "retailer"}',
    decline: 'Either party takes it back: {"agent": "…", "role": "retailer", "reason": "…"}',
  },
  objection: {
    object: 'An agent objects to a run. The portal sends it.',
    answer: 'The operator answers: {"result": "upheld", "reason": "…"}, or "rejected"',
    published: 'A later version is out. Publishing sends it.',
  },
  ddvPublication: { publish: 'Publishes the results so far: {}' },
};
