// What the commands print of runs, and of the differences between them.
import type { Messages, Said } from '../../catalogue.js';
import { grouped } from '../values.js';

export const runs = {
  'printed.run.heading': ({
    run,
    period,
    version,
    rules,
    revision,
    hash,
  }: {
    run?: number;
    period: string;
    version: string;
    rules: string;
    revision: number;
    hash: string;
  }) =>
    `Reliability charge, ${period}, ${version} (${rules}, revision ${revision})\n${run === undefined ? 'Calculated from files, not stored' : `Run ${run}`}. Input hash ${hash}.`,
  'printed.run.totals': ({
    rrt,
    cere,
    ddvv,
    f,
    hasCharges,
  }: {
    rrt: string;
    cere: string;
    ddvv: string;
    f: string;
    hasCharges: boolean;
  }) =>
    `RRT ${grouped(rrt, 2)} COP   CERE ${grouped(cere, 5)} COP/kWh   DDVV ${grouped(ddvv, 0)} kWh   Σ F${hasCharges ? ' − Σ charges' : ''} ${grouped(f, 2)} COP`,
  'printed.run.energy': ({ charged, estimated }: { charged: string; estimated: string }) =>
    `Energy charged ${grouped(charged, 0)} kWh, of which ${grouped(estimated, 0)} kWh are estimated`,
  'printed.run.differences': ({ previousVersion }: { previousVersion: string }) =>
    `Differences from ${previousVersion}, to pay or receive:`,
  'printed.run.sum-of-differences': ({ total }: { total: string }) => `Σ differences ${grouped(total, 2)} COP`,
  'printed.run.reconstructed':
    'These rules are a reconstruction that no published figure has confirmed, and leave parts of the law out.',
  'printed.run.named': ({ period, version, run }: { period: string; version: string; run: number }) =>
    `${period} ${version} (run ${run})`,

  'printed.diff.between': ({ from, to }: { from: Said; to: Said }) => `From ${from} to ${to}`,
  'printed.diff.to-calculation': ({ run }: { run: string }) => `From run ${run} to this calculation`,
  'printed.diff.files-to-calculation': ({ files }: { files: string }) => `From ${files} to this calculation`,
  'printed.diff.nothing-moved': ({ title }: { title: Said }) => `${title}: no figure moved.`,
  'printed.diff.more': ({ movements, inputs }: { movements: number; inputs: number }) =>
    `--days prints all ${movements} daily movements and ${inputs} changed inputs.`,
  'nothing-to-compare.in-statement': 'A statement compares two calculations of one period.',

  'printed.runs.more': ({ shown, total }: { shown: number; total: number }) =>
    `The last ${shown} of ${total} runs. Name a year or a month for others.`,
  'printed.runs.none-yet': 'No runs are stored. "firme settle" makes one.',
  'printed.runs.none': 'No runs are stored.',
  'printed.runs.outdated': 'outdated',
  'printed.runs.current': 'current',
  'printed.runs.verified': 'verified',
  'printed.runs.not-verified': 'FAILED',

  'printed.schedule.each-day': ({ day, at }: { day: number; at: string }) => `D+${day}, ${at}`,
  'printed.schedule.each-month': ({ day, at }: { day: number; at: string }) => `day ${day} of the next month, ${at}`,
  'printed.schedule.requested': ({ name, first, last }: { name: string; first: string; last: string }) =>
    `Requested ${name} from ${first} to ${last}.`,
  'printed.schedule.follow': 'Follow them with "firme runs" and "firme deadlines".',
  'printed.schedule.no-month': 'That range has no whole month.',
} satisfies Messages;
