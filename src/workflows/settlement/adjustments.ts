import { adjustmentOf } from '../../core/timelines/adjustments.js';
import { asPayload, textField } from '../../core/timelines/payload.js';
import type { Month } from '../../core/values/calendar/dates.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import type { RunSummary } from '../../core/workflow-api/settlement.js';
import { bookkeeping, calculations } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { checked } from '../support/refusals.js';
import { untilSupplied } from './await-inputs.js';
import { calculateAndPublish } from './settlement.js';

async function adjust(period: Month): Promise<RunSummary | null> {
  show({ period, stage: 'calculating' }, `Adjusting ${period}.`);
  for (;;) {
    const request = await calculations.adjustmentDue(period);
    if (!request) {
      show({ stage: 'unchanged' }, `${period} needs no adjustment.`);
      return null;
    }
    try {
      return await calculateAndPublish(request);
    } catch (failure) {
      // Another adjustment took this version first, so this one looks again at what is left.
      if (refusalIn(failure)?.findings[0]?.code !== 'already-invoiced') throw failure;
    }
  }
}

/** Publishes an invoiced month's next adjustment, unless its inputs are unchanged: `{"period": "2024-04"}`. */
export async function adjustMonth(input: unknown): Promise<RunSummary | null> {
  const options = asPayload(input);
  const period = checked(() => textField(options, 'period'));
  return options.waits
    ? untilSupplied({ period, version: 'adjustment', dueAt: Date.now() }, options, () => adjust(period))
    : adjust(period);
}

/** Starts the adjustment of each invoiced month that a cancellation, a penalty or its end touches. */
export async function adjustMonths({ cause, from, to }: { cause: string; from: Month; to?: Month }): Promise<Month[]> {
  const months = await bookkeeping.invoicedMonths(from, to ?? null);
  if (months.length > 0) await bookkeeping.startFollowUps(months.map((month) => adjustmentOf(month, cause)));
  return months;
}
