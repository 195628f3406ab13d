import { findingOfRelease, type ImportPreview, type MovedRun } from '../../core/audit/preview.js';
import type { BatchChanges, BatchSummary, ImportOutcome } from '../../core/inputs/batch.js';
import type { CellChange } from '../../core/inputs/rows.js';
import { groupBy } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import type { Say } from '../../messages/speaker.js';
import { cellsIn, firstFew } from './cells.js';
import { runNamed } from './run.js';
import { left, paragraphs, right, tableOr } from './table.js';

export const describeImport = ({ batch, rowsRead, rowsStored }: ImportOutcome): Fact =>
  batch === null
    ? fact('printed.import.nothing', { rowsRead })
    : fact('printed.import.stored', { batch, rowsStored, rowsRead });

export const cellsText = (cells: CellChange[], say: Say): string =>
  firstFew(
    cells.map(
      ({ column, before, after }) => `${column} ${before || say('cell.empty')} → ${after || say('cell.empty')}`,
    ),
    say,
  );

export function batchesTable(batches: BatchSummary[], say: Say): string {
  const { clock, count, word } = cellsIn(say);
  return tableOr(say('printed.import.none'), batches, [
    right(say('column.batch'), ({ batch }) => String(batch)),
    left(say('column.stored-at'), ({ at }) => (at ? clock(at) : '')),
    left(say('column.by'), ({ by }) => word('actor', by ?? '')),
    right(say('column.rows'), ({ rows }) => count(rows)),
    left(say('column.from'), ({ files }) =>
      firstFew(
        files.map((file) => say('source', { file })),
        say,
        1,
      ),
    ),
    left(say('column.reason'), ({ reason }) => reason ?? ''),
  ]);
}

const MAX_ROWS_OF_A_TABLE = 10;

export function changesText({ counts, changes }: BatchChanges, say: Say): string {
  const { count, word } = cellsIn(say);
  const shown = [...groupBy(changes, ({ table }) => table).values()].flatMap((rows) =>
    rows.slice(0, MAX_ROWS_OF_A_TABLE),
  );
  const hidden = counts.reduce(
    (all, { added, changed, withdrawn }) => all + added + changed + withdrawn,
    -shown.length,
  );
  return paragraphs(
    tableOr(say('printed.import.no-changes'), counts, [
      left(say('column.table'), ({ table }) => table),
      right(say('column.added'), ({ added }) => count(added)),
      right(say('column.changed'), ({ changed }) => count(changed)),
      right(say('column.withdrawn'), ({ withdrawn }) => count(withdrawn)),
    ]),
    shown
      .map(
        ({ table, key, change, cells }) => `${table}, ${say(key)}: ${cellsText(cells, say) || word('change', change)}`,
      )
      .join('\n'),
    hidden > 0 && say('printed.import.more-rows', { hidden }),
  );
}

function movedRunText({ effect, remuneration, agents = [], findings = [], ...run }: MovedRun, say: Say): string {
  const { money, word } = cellsIn(say);
  const amounts = effect === 'moves' && remuneration ? ` ${say('printed.preview.remuneration', remuneration)}` : '';
  return [
    `${say(runNamed(run))}: ${word('effect', effect)}.${amounts}`,
    ...agents.map(({ agent, difference }) => `${word('party', agent)} ${money(difference)} COP`),
    ...findings.map(({ fact }) => say(fact)),
  ].join('\n  ');
}

export const previewText = (preview: ImportPreview, say: Say): string =>
  paragraphs(
    changesText(preview, say),
    preview.runs.map((run) => movedRunText(run, say)).join('\n') || say('printed.preview.no-runs'),
    preview.releases.map((run) => say(findingOfRelease(run).fact)).join('\n'),
    say('printed.preview.not-stored'),
  );
