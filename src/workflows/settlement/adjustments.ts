import { adjustmentOf } from '../../core/timelines/adjustments.js';
import type { Month } from '../../core/values/calendar/dates.js';
import { aLine, asFields, readFields } from '../../core/values/schemas.js';
import { refusalIn } from '../../core/workflow-api/refusals.js';
import { CONSENT, RULES_CHOICE } from '../../core/workflow-api/requests.js';
import { type AdjustmentTerms, NEXT_ADJUSTMENT, type RunSummary } from '../../core/workflow-api/settlement.js';
import { bookkeeping, calculations } from '../support/activities.js';
import { show } from '../support/monitoring.js';
import { checked } from '../support/refusals.js';
import { untilSupplied } from './await-inputs.js';
import { tryToPublish } from './settlement.js';

async function adjust(period: Month, terms: AdjustmentTerms): Promise<RunSummary | null> {
  show({ period, stage: 'calculating' }, `Adjusting ${period}.`);
  for (;;) {
    const request = await calculations().adjustmentDue(period, terms);
    if (!request) {
      show({ stage: 'unchanged' }, `${period} needs no adjustment.`);
      return null;
    }
    try {
      // A worker of 0.1.0 named no revision.
      const summary = await tryToPublish({ revision: 1, ...request });
      if (summary) return summary;
    } catch (failure) {
      // Another adjustment took this version first, so this one looks again at what is left.
      if (refusalIn(failure)?.findings[0]?.code !== 'already-invoiced') throw failure;
    }
  }
}

/** Publishes an invoiced month's next adjustment, unless nothing has changed: `{"period": "2024-04"}`, with any `rules`, `revision` and `Consent`. */
export async function adjustMonth(input: unknown): Promise<RunSummary | null> {
  const options = asFields(input);
  const { period, ...choice } = checked(() => readFields(input, { period: aLine, ...RULES_CHOICE, ...CONSENT }));
  return options.waits
    ? untilSupplied({ period, version: NEXT_ADJUSTMENT, dueAt: Date.now() }, options, () =>
        adjust(period, { ...choice, automatic: true }),
      )
    : adjust(period, choice);
}

/** Starts the adjustment of each invoiced month that a cancellation, a penalty or its end touches. */
export async function adjustMonths({ cause, from, to }: { cause: string; from: Month; to?: Month }): Promise<Month[]> {
  const months = await bookkeeping.invoicedMonths(from, to ?? null);
  if (months.length > 0) await bookkeeping.startFollowUps(months.map((month) => adjustmentOf(month, cause)));
  return months;
}
