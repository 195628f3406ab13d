// Settling, adjusting, comparing and verifying runs.
import type { Day } from '../../../core/values/calendar/dates.js';
import type { ScheduleName } from '../../../core/values/calendar/schedules.js';
import type { Messages, Reader, Said } from '../../catalogue.js';
import { grouped } from '../values.js';

const WORK: Record<ScheduleName, string> = {
  TX1: 'First settlement',
  TX2: 'Second settlement',
  TXR: 'Monthly summary',
  TXF: 'Invoice',
  'generation-readings': 'Close of generation and DDV readings',
  'other-readings': 'Close of the other readings',
  curves: 'Typical curves',
};

/** Some rows of one table and subject. Text that does not apply is empty. */
export interface Change {
  table: string;
  subject: string;
  days: string;
  reason: string;
  batch?: number;
  by?: string;
  pesos?: string;
  shared?: 'table' | 'batch';
}

const SHARED = { table: " With its batch's other rows of that table, it", batch: ' With the rest of its batch, it' };

const weight = ({ pesos, shared }: Change): string =>
  pesos ? `${shared ? SHARED[shared] : ' It'} moves ${grouped(pesos, 2)} COP.` : '';

/** Such as `readings of FRT1 on 2024-03-06 (batch 7, by ana: meter audit)`. */
function change({ table, subject, days, reason, batch, by }: Change): string {
  const signed = batch ? ` (batch ${batch}${by ? `, by ${by}` : ''}${reason && `: ${reason}`})` : '';
  return `${table}${subject && ` of ${subject}`}${days && ` on ${days}`}${signed}`;
}

export const runs = {
  'rules-and-revision': ({ rules, revision }: { rules: string; revision: number }) => `${rules}, revision ${revision}`,
  'scheduled-work': ({ name }: { name: ScheduleName }) => WORK[name],
  settling: ({ period, version, workflow }: { period: string; version: string; workflow: string }) =>
    `Settling ${period} ${version} in workflow ${workflow}…`,
  'no-such-run': ({ wanted }: { wanted: string }, { atTerminal }: Reader) =>
    `No run ${wanted} is stored.${atTerminal ? ' "firme runs" lists them.' : ''}`,
  'no-such-agent.in-either': ({ agent, known }: { agent: string; known: string[] }) =>
    `Neither calculation has an agent ${agent}. They have ${known.join(', ')}.`,
  'plot-left-out': ({ plot, cause }: { plot: 'prices' | 'DDV loads'; cause: Said }) =>
    `The statement has no plot of ${plot}. ${cause}`,
  'prices-differ': ({ date }: { date: Day }) => `The stored spot prices of ${date} are not those that the run took.`,

  'nothing-to-adjust': ({ version }: { version: string }) =>
    `Nothing to adjust: the inputs and the rules of ${version} have not changed.`,
  'adjustment-approved': ({ by }: { by: string }) => `Approved by ${by}.`,
  'adjustment-rules': ({ previous, before, after }: { previous: string; before: string; after: string }) =>
    `Since ${previous}, the rules change from ${before} to ${after}.`,
  'adjustment-cause': (values: Change & { previous: string; rows: number }) =>
    `Changed since ${values.previous}: ${change(values)}.${weight(values)}`,
  'adjustment-held': (values: Change) => `${change(values)}.${weight(values)}`,
  'causes-unknown': ({ previous, cause }: { previous: string; cause: Said }) =>
    `${previous} no longer calculates, so what changed is not listed: ${cause}`,

  'nothing-to-compare': ({ one, other }: { one: string; other: string }) =>
    `${one} and ${other} have no day in common.`,
  'difference.rules': ({ before, after }: { before: string; after: string }) =>
    `The rule set changes from ${before} to ${after}.`,
  'difference.revision': ({ before, after }: { before: number; after: number }) =>
    `The revision of the calculation changes from ${before} to ${after}.`,
  'difference.basis':
    "A daily run estimates obligations from last month's demand and may take an earlier TRM. A monthly run takes its month's.",

  'of-run': ({ run, fault }: { run: number; fault: Said }) => `Run ${run}: ${fault}`,
  'run-differs': ({ run, fault }: { run: number; fault: Said }, { atTerminal }: Reader) =>
    `Run ${run} is not what its inputs give${atTerminal ? `; see "firme verify ${run}"` : ''}. ${fault}`,
  'batch-hash-differs': ({ batch }: { batch: number }) => `The hash of batch ${batch} is not that of its files.`,
  'hash-differs': ({ stored, recomputed }: { stored: string; recomputed: string }) =>
    `Its input hash is ${stored}, but the rows that it saw now give ${recomputed}.`,
  'figure-differs': ({
    row,
    field,
    stored,
    recomputed,
  }: {
    row: string;
    field: string;
    stored?: string;
    recomputed?: string;
  }) => `${row}, ${field}: stored ${stored ?? 'absent'}, recomputed ${recomputed ?? 'absent'}.`,
  'out-of-balance': ({ what, total, expected }: { what: Said; total: string; expected: string }) =>
    `The sum of ${what} is ${total}, and not ${expected}.`,
  'sum.collected': 'VR and the charges',
  'sum.deviations': ({ date }: { date: Day }) => `the deviations of ${date}`,
  'nothing-published':
    "None of XM's figures for that period is imported: RemuRealIndiv, CERE, DeltaNal, DeltaInt, trsm or afac.",
  'no-such-agent.in-calculation': ({ agent, known }: { agent: string; known: string[] }) =>
    `The calculation has no agent ${agent}. It has ${known.join(', ') || 'none'}.`,
  'market-figure-differs': ({ key }: { key: string }) =>
    `The market's figure "${key}", as it was stored with the run, is not what the inputs give.`,
  'explaining-whole': ({ run }: { run: number }) => `Calculating all of run ${run} again…`,
} satisfies Messages;
