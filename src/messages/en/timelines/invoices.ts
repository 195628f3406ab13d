// The look before an invoice, and runs that are not yet published.
import type { Month } from '../../../core/values/calendar/dates.js';
import type { Messages, Reader, Said } from '../../catalogue.js';
import { grouped } from '../values.js';

export interface NamedRun {
  period: string;
  version: string;
}

const named = ({ period, version }: NamedRun): string =>
  `${version === 'adjustment' ? 'The adjustment' : version} of ${period}`;

export const invoices = {
  'grave-suspicion': ({ suspicion }: { suspicion: Said }) => suspicion,
  'invoice-refused': ({ batch, ...run }: NamedRun & { batch: number }, { atTerminal }: Reader) =>
    `${named(run)} was not published, since no market has such values. Correct them, or accept them with ${atTerminal ? `--despite REASON --as-of ${batch}` : 'a reason'}.`,
  'suspicion-accepted': ({ by, reason }: { by: string; reason: string }) =>
    `${by} had it published over a grave suspicion: ${reason}`,
  'preview-outdated.since': (
    { period, previewed, batches }: { period: string; previewed: number; batches: string },
    { atTerminal }: Reader,
  ) =>
    `The rows of ${period} have changed since batch ${previewed}, so nothing was published. Look at what came later (${batches})${atTerminal ? ' with "firme imports"' : ''}, and ask again.`,
  'run-released': ({ remuneration, ...run }: NamedRun & { remuneration: string }) =>
    `${named(run)} was waiting. With these rows it is published by itself, for ${grouped(remuneration, 2)} COP of remuneration.`,
  'run-held': ({ why, ...run }: NamedRun & { why: Said[] }) =>
    `${named(run)} was waiting. With these rows it is held for approval. ${why.join(' ')}`,
  'run-not-running': (run: NamedRun, { atTerminal }: Reader) =>
    `${named(run)} waits, and its workflow is gone.${atTerminal ? ' "firme doctor --repair" starts it again, and "firme cancel" drops it.' : ''}`,
  'run-outdated': ({ period, version }: NamedRun) => `The rows of ${period} have changed since its ${version}.`,
  'run-superseded': ({ run, by, version }: { run: number; by: number; version: string }) =>
    `Run ${run} is not its period's latest, which is ${version}, run ${by}.`,
  'runs-unknown': ({ cause }: { cause: Said }) => `The runs that are under way are not listed: ${cause}`,

  'run-cancelled': ({ by, reason }: { by: string; reason: string }) => `Cancelled by ${by}: ${reason}`,
  'already-published': ({ period, run }: { period: string; run: number }) =>
    `It is too late to cancel: ${period} is published, as run ${run}.`,
  'nothing-to-cancel': ({ period, last }: { period: string; last?: string }) =>
    `No run of ${period} is waiting or under way.${last ? ` Its ${last} is already published.` : ''}`,
  'interrupted.reason': 'its command ended first',
  'interrupted.before-start': (run: NamedRun) => `${named(run)} was not started.`,
  'interrupted.cancelled': (run: NamedRun) => `${named(run)} is cancelled, and nothing was published.`,
  'interrupted.joined': ({ workflowId, ...run }: NamedRun & { workflowId: string }, { atTerminal }: Reader) =>
    `${named(run)} goes on, since another command started ${workflowId}.${atTerminal ? ` "firme cancel ${run.period}" stops it.` : ''}`,
  'interrupted.not-cancelled': (run: NamedRun, { atTerminal }: Reader) =>
    `${named(run)} may still be published, since a server did not answer.${atTerminal ? ` Run "firme cancel ${run.period}".` : ''}`,
  'held.approved-as': ({ id }: { id: string }) => `approval of ${id}`,
  'held.published': ({ run, ...which }: NamedRun & { run: number }) => `${named(which)} is published, as run ${run}.`,

  'workflow.goes-on': ({ workflowId }: { workflowId: string }) => `${workflowId} goes on whenever a worker runs.`,
  'workflow.still-waiting': ({ workflowId }: { workflowId: string }) => `Still waiting for ${workflowId}…`,
  'workflow.failing': ({ workflowId, cause }: { workflowId: string; cause: string }, { atTerminal }: Reader) =>
    `The task of ${workflowId} keeps failing${atTerminal ? ', and "firme doctor" gives the mend' : ''}: ${cause}`,
  'workflow.stalled': ({ workflowId }: { workflowId: string }, { atTerminal }: Reader) =>
    `No worker is getting on with ${workflowId}.${atTerminal ? ' Run "firme doctor".' : ''}`,

  'due.under-way': ({ period }: { period: string }, { atTerminal }: Reader) =>
    `It is being calculated, or waits for a worker.${atTerminal ? ` "firme cancel ${period}" stops it.` : ''}`,
  'due.adjust': ({ period, version }: { period: Month; version: string }, { atTerminal }: Reader) =>
    `Its rows have changed since ${version}. Look at the adjustment${atTerminal ? ` with "firme adjust ${period} --preview"` : ''}, and publish it`,
  'due.invoice': ({ period, by, reason }: { period: Month; by: string; reason: string }, { atTerminal }: Reader) =>
    `Invoice it${atTerminal ? ` with "firme settle ${period} --version TXF"` : ''}. ${by} cancelled the scheduled run: ${reason}`,
  'otherwise.published': 'it is published',
  'otherwise.not-billed': 'it is not billed',

  'printed.adjustment.preview': (values: NamedRun & { batch: number; before: string; after: string }) =>
    `${named(values)}, as batch ${values.batch} would give it. RRT goes from ${grouped(values.before, 2)} to ${grouped(values.after, 2)} COP.`,
  'printed.adjustment.to-publish': ({ period, batch, grave }: { period: Month; batch: number; grave: boolean }) =>
    `Nothing was published. To publish just this, add --as-of ${batch} to "firme adjust ${period}" in place of --preview.${grave ? ' It has a grave suspicion, so it also needs --despite REASON.' : ''}`,
  'help.adjust.preview': "publish nothing: show each agent's difference, the causes, and the batch that it saw",
  'help.as-of': 'refuse if a later batch than this has changed the period',
  'help.despite': 'publish an invoice or an adjustment over a grave suspicion, and record why',
  'help.cancel': 'Stop the runs of a period that are not yet published',
  'help.cancel.version': 'only this version',
  'month-page.invoice-held': ({ period }: { period: Month }) => `The invoice of ${period} waits for approval`,
  'month-page.grave': 'No market has such values',
  'month-page.despite': 'Why it must be published all the same',
  'upload-page.releases': 'It lets waiting runs go on',
  'notice.invoice': ({ run, amount, dueOn, ...which }: NamedRun & { run: number; amount: string; dueOn: string }) =>
    `${named(which)} is published, as run ${run}. ${
      amount === '0.00'
        ? 'It leaves you nothing to pay or receive.'
        : `You ${amount.startsWith('-') ? 'pay' : 'receive'} ${grouped(amount.replace('-', ''), 2)} COP, due on ${dueOn}.`
    } It can be objected to until the end of ${dueOn}.`,
  'statement.due': ({ dueOn }: { dueOn: string }) => `It is due on ${dueOn}.`,
  'statement.superseded': ({ run, version }: { run: number; version: string }) =>
    `A later version of this period has been published: ${version}, run ${run}.`,
  'help.export.all-agents': "write every agent's statement, into the folder of --output",
  'usage.all-agents-needs-folder': '--all-agents needs --output FOLDER.',
} satisfies Messages;
