// What the commands print of inputs and their batches.
import type { Month } from '../../../core/values/calendar/dates.js';
import type { Messages } from '../../catalogue.js';
import { counted, grouped } from '../values.js';

export const inputs = {
  'printed.import.nothing': ({ rowsRead }: { rowsRead: number }) =>
    `Nothing to store: none of the ${counted(rowsRead, 'row')} read changes a current row.`,
  'printed.import.stored': ({ batch, rowsStored, rowsRead }: { batch: number; rowsStored: number; rowsRead: number }) =>
    `Stored batch ${batch}: ${counted(rowsStored, 'new or changed row')}, of ${rowsRead.toLocaleString('en-US')} read.`,
  'printed.import.none': 'Nothing has been imported.',
  'printed.import.no-changes': 'No row changes.',
  'printed.import.more-rows': ({ hidden }: { hidden: number }) => `… and ${counted(hidden, 'more row')}.`,
  'printed.import.undone': ({ batch, undone, rows }: { batch: number | null; undone: number; rows: number }) =>
    `Batch ${batch ?? ''} takes back the ${counted(rows, 'row')} of batch ${undone}.`,
  'printed.preview.remuneration': ({ before, after }: { before: string; after: string }) =>
    `Remuneration ${grouped(before, 2)} → ${grouped(after, 2)} COP.`,
  'printed.preview.no-runs': 'No stored run would move.',
  'printed.preview.not-stored': 'Nothing was stored.',

  'printed.check.verdict': ({
    version,
    period,
    ready,
    suspicions,
    grave,
  }: {
    version: string;
    period: string;
    ready: boolean;
    suspicions: number;
    grave: number;
  }) =>
    `${version} of ${period} ${ready ? 'can be settled' : 'cannot be settled yet'}, with ${counted(suspicions, 'suspicious value')}.${grave > 0 ? ` ${grave} ${grave === 1 ? 'is' : 'are'} grave: an invoice or an adjustment needs the rows corrected, or --despite REASON.` : ''}`,
  'printed.check.nothing': 'Nothing is there.',
  'printed.check.lacks-rows': 'lacks rows',
  'printed.fetch': ({ saved, kept, output }: { saved: number; kept: number; output: string }) =>
    `Saved ${counted(saved, 'file')} in ${output}, and kept ${kept}. Next: firme import ${output}`,
  'file-exists.template': ({ file }: { file: string }) =>
    `${file} exists, and may hold your figures. Give another name.`,
  'printed.template': ({ file }: { file: string }) => `Wrote ${file}. "firme import" reads it.`,

  'printed.in-shell': ({ shell }: { shell: string }) => `In ${shell}:`,
  'printed.demo.portal': ({ command }: { command: string }) =>
    `To open the portal, run this, and go to the address that it prints first:\n${command}`,
  'printed.demo.sign-in': ({ contract }: { contract: string }) =>
    `Sign in with one of these tokens, and look at contract ${contract}. Each run of the demo gives new ones.`,
  'printed.demo.next': ({ settings, month }: { settings: string; month: Month }) => `Try next:
${settings}
Every plant on every day, and the findings:
  npx firme show ${month} --days
From a plant's balance down to the imported rows:
  npx firme explain ${month} --of TER1
A statement to open in a browser:
  npx firme export ${month}
The second settlement of a scarcity day:
  npx firme settle ${month}-25
Every command:
  npx firme --help`,
} satisfies Messages;
