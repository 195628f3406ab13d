import type { Day } from '../../../core/values/calendar/dates.js';
import type { Messages, Said } from '../../catalogue.js';
import { onDay } from './labels.js';

export const contracts = {
  'home.no-notices': 'There are no notices.',
  'home.what-you-must-do': 'What you must do',
  'home.latest-notices': 'Latest notices',
  'home.running-contracts': 'Running contracts',
  'home.day-is-secret': 'A drawn day is secret until its notice.',
  'home.coming-tests': 'Coming tests',
  'home.no-test-is-drawn': 'No test is drawn.',
  'home.earlier-notices': "Earlier ones are in each contract's timeline.",
  'home.notices': 'Notices',
  'home.hourly-target': ({ frontier, hours, kwh }: { frontier: string; hours: string; kwh: string }) =>
    `${frontier}: ${hours}, ${kwh} kWh an hour`,
  'home.of-plant': ({ plant }: { plant: string }) => `plant ${plant}`,

  'tasks.overdue': 'Overdue',
  'tasks.none': 'There is nothing for you to do.',
  'tasks.calendar': 'Have the deadlines in your calendar',
  'tasks.left': ({ time }: { time: string }) => `${time} left`,
  'tasks.midnight': ({ eve }: { eve: Day }) => `Midnight, at the end of ${onDay(eve)}`,
  'tasks.otherwise': ({ otherwise }: { otherwise: Said }) => `Otherwise ${otherwise}.`,

  'contract-page.none': 'There are no contracts.',
  'contract-page.contracts': 'Contracts',
  'contract-page.stage': 'Stage',
  'contract-page.plant': 'Plant',
  'contract-page.to': 'To',
  'contract-page.refused': 'Refused',
  'contract-page.generator': 'Generator',
  'contract-page.retailer': 'Retailer',
  'contract-page.in-force': 'In force',
  'contract-page.penalised-from': 'Penalised from',
  'contract-page.tests': 'Tests',
  'contract-page.kind': 'Kind',
  'contract-page.timeline': 'Timeline',
  'contract-page.title': 'DDV contracts',

  'test-page.reaches-it': 'Reaches it',
  'test-page.falls-short': 'Falls short',
  'test-page.consumption': 'Consumption',
  'test-page.declared-failed': 'Declared failed',
  'test-page.hourly-target': 'Hourly target',
  'test-page.target': "The test's target",
  'test-page.readings-are-missing': 'Readings are missing',
  'test-page.day-consumption': "The day's consumption",
  'test-page.plant-generation': "The plant's generation",
  'test-page.ddv-meter': 'DDV meter',
  'test-page.plant-least': "The plant's least",
  'test-page.ddv-meter-most': "The DDV meter's most",
  'test-page.readings-by-hour': 'Readings by hour',
  'test-page.whole-day':
    "The test is decided on the whole day's consumption. Its four hours only say when to disconnect.",
  'test-page.ends': 'Ends',
  'test-page.declare-by': 'Declare by',
  'test-page.back-to-the-contract': 'Back to the contract',
} satisfies Messages;
