// The core's names, each under the value that the core has for it.
import type { Messages } from '../../catalogue.js';

export const words = {
  'word.objection.open': 'Unanswered',
  'word.objection.upheld': 'Upheld',
  'word.objection.rejected': 'Rejected',
  'word.objection.mended': 'Mended',
  'word.stage.active': 'Active',
  'word.stage.ended': 'Ended',
  'word.stage.cancelled': 'Cancelled',
  'word.stage.drawn': 'Test drawn',
  'word.stage.notified': 'Test notified',
  'word.stage.awaiting-declaration': 'To be declared',
  'word.stage.awaiting-request': 'A test is to be requested',
  'word.stage.verifying': 'Being verified',

  'word.test.drawn': 'Drawn',
  'word.test.notified': 'Notified',
  'word.test.declared': 'Declared',
  'word.test.passed': 'Passed',
  'word.test.failed': 'Failed',
  'word.test.cancelled': 'Cancelled',
  'word.test.void': 'Void',
  'word.test.retracted': 'Under review',

  'word.test-kind.first': 'First',
  'word.test-kind.retest': 'Second',
  'word.test-kind.periodic': 'Periodic',
  'word.test-kind.shortfall': 'After a shortfall',

  'word.method.baseline': 'Baseline',
  'word.method.emergency-plant': 'Emergency plant',
  'word.method.independent-meter': 'Independent meter',

  'word.meter.consumption': 'Consumption',
  'word.meter.own-consumption': 'Own consumption',
  'word.meter.between-agents': 'Between agents',
  'word.meter.distribution': 'Distribution',
  'word.meter.international': 'International',
  'word.meter.generation': 'Generation',

  'word.day.monday': 'Monday',
  'word.day.tuesday': 'Tuesday',
  'word.day.wednesday': 'Wednesday',
  'word.day.thursday': 'Thursday',
  'word.day.friday': 'Friday',
  'word.day.saturday': 'Saturday',
  'word.day.sunday': 'Sunday',
  'word.day.holiday': 'Holiday',
  'word.day.sunday-or-holiday': 'Sunday or holiday',
} satisfies Messages;
