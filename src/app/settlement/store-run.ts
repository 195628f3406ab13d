import { isSameRules } from '../../core/rule-book/select.js';
import { checkNewRun, withRulesKept } from '../../core/settlement/invoicing.js';
import type { Instant } from '../../core/values/calendar/bogota.js';
import { isAdjustment } from '../../core/values/calendar/versions.js';
import { present } from '../../core/values/collections.js';
import { error, Refusal } from '../../core/values/findings.js';
import {
  type CalculatedRun,
  NEXT_ADJUSTMENT,
  type PublishOrder,
  type RunOrder,
} from '../../core/workflow-api/settlement.js';
import type { Temporal } from '../../runtime/temporal/client.js';
import type { Database } from '../../store/database.js';
import { latestBatch } from '../../store/inputs/load-inputs.js';
import { headlinesOf, listRuns } from '../../store/runs/read-runs.js';
import { publishRun, storeRun } from '../../store/runs/write-runs.js';
import { settleAsOf } from '../runs/recalculate.js';
import { closingsBy } from '../timelines/objections.js';
import { releaseWaiting } from '../workflows/wake-run.js';
import { causesOfAdjustment } from './adjustments.js';
import { noticesOfInvoice } from './invoice-notices.js';
import { checkAsPreviewed, lookAt } from './last-look.js';

/** Calculates a run from today's inputs and stores it, unseen until it is published. */
export async function calculateRun(database: Database, request: RunOrder, at: Instant): Promise<CalculatedRun> {
  const batch = request.asOf ?? (await latestBatch(database));
  const publishedNow = () => listRuns(database, { period: request.period });
  const settlement = await settleAsOf(database, withRulesKept(request, await publishedNow()), batch);
  await checkAsPreviewed(database, settlement, request.previewed);
  const { result, objections } = await lookAt(database, settlement, request);
  const { period, version, rules, revision, inputHash } = result;
  // Publishing checks this again, under a lock. Checking here too keeps a refused run from being stored.
  const published = await publishedNow();
  const isStored = published.some(
    (run) => run.version === version && isSameRules(run, result) && run.inputHash === inputHash,
  );
  if (!isStored)
    checkNewRun(
      period,
      version,
      published.map((run) => run.version),
      at,
    );
  const isSuspect = !isStored && objections.length > 0;
  if (isSuspect && !request.despite)
    throw new Refusal([...objections, error('invoice-refused', { period, version, batch })]);
  const previous = !isStored && isAdjustment(version) ? published.at(-1) : undefined;
  const causes = previous ? await causesOfAdjustment(database, previous, settlement) : [];
  const findings = [...causes, ...result.findings];
  const run = await storeRun(database, { ...result, findings }, batch, settlement.market);
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  return { run, period, version, rules, revision, batch, inputHash, warnings, ...(isSuspect && { isSuspect }) };
}

export const isPublished = async (database: Database, period: string, version: string): Promise<boolean> =>
  (await listRuns(database, { period, version })).length > 0;

/** Publishing a version also ends the wait of any other workflow for it. */
export async function publish(database: Database, client: Temporal['client'], order: PublishOrder) {
  const outcome = await publishRun(database, order, await noticesOfInvoice(database, order));
  if (outcome === 'overtaken') return { outcome, headline: null, followUps: [] };
  const header = present((await listRuns(database, { run: order.run }))[0]);
  const { period, version } = header;
  const awaited = { period, version: isAdjustment(version) ? NEXT_ADJUSTMENT : version };
  await releaseWaiting(database, client, awaited, order.workflowId);
  const headline = present((await headlinesOf(database, [order.run])).get(order.run));
  // A run that is only asked for again mends nothing. An attempt that is repeated finds its own publication.
  const isOwn = outcome === 'published' || Date.parse(header.publishedAt) === order.at;
  return { outcome, headline, followUps: isOwn ? await closingsBy(database, header) : [] };
}
