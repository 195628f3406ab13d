// The operator's forms.
import type { Messages } from '../../catalogue.js';
import { someOf } from '../values.js';

export const operatorForms = {
  'request-title.verify-again': 'Verify again',
  'request-summary.verify-again':
    'Verify a decided test or an activated day again, on the readings that are now stored',
  'request-title.void-test': 'Void the test',
  'request-summary.void-test': 'Make a decided test void, and undo all that followed from it',
  'request-title.not-sent': 'Record readings as not sent',
  'request-summary.not-sent': "Stop waiting for a day's readings, and verify it without them",
  'request-title.end': 'End it early',
  'request-summary.end': 'Give a contract an earlier last day',
  'request-title.annul': 'Annul the registration',
  'request-summary.annul': 'Take back a registration that was a slip, so that it counts for nothing',
  'month-page.no-worker': 'No worker is running',
  'month-page.no-worker-means':
    'Requests are still received, but none is judged, no deadline is enforced and no run is published until one starts.',
  'month-page.yours': ({ count }: { count: number }) => `Waiting for you: ${count}`,
  'month-page.billing': 'What each agent owes',
  'month-page.billing-of': ({ month }: { month: string }) => `What each agent owes for ${month}`,
  'month-page.billing-hint':
    'In pesos. A negative amount is paid, and a positive one received. Each adjustment adds to the versions before it.',
  'month-page.total': 'Total',
  'run-page.every-agent': "Every agent's, in a zip file:",
  'settle-page.title': 'Settle',
  'settle-page.look': 'See what it gives',
  'settle-page.cannot': 'It cannot be settled yet',
  'settle-page.not-yet': 'Nothing is published yet.',
  'settle-page.for-good': 'Nothing is published yet. Once it is, this invoice never changes.',
  'settle-page.publish': ({ version }: { version: string }) => `Publish ${version}`,
  'settle-page.cancel': 'Cancel the run',
  'approvals-page.approve': 'Approve',
  'approvals-page.reject': 'Reject',
  'approvals-page.kind.lbc': 'LBC',
  'approvals-page.kind.readings': 'Late readings',
  'approvals-page.kind.invoice': 'Invoice',
  'approvals-page.kind.adjustment': 'Adjustment',
  'approvals-page.register': 'Register',
  'approvals-page.unregistered': ({ count }: { count: number }) =>
    `Contracts that are paid, and not tested until they are registered: ${count}`,
  'approvals-page.registered': ({ contracts }: { contracts: string[] }) => `Registered: ${someOf(contracts)}.`,
  'batch-page.title': ({ batch }: { batch: number }) => `Batch ${batch}`,
  'batch-page.undo': 'Undo it',
} satisfies Messages;
