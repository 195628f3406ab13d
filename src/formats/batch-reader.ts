import { dirname, extname, parse } from 'node:path';
import { Inputs } from '../core/inputs/inputs.js';
import type { InputRow } from '../core/inputs/rows.js';
import { fact } from '../core/values/facts.js';
import { error, type Findings, info, Refusal, warning } from '../core/values/findings.js';
import { dayRows } from './meters/day-rows.js';
import { intervalRows } from './meters/interval-rows.js';
import { MeterDays } from './meters/meter-days.js';
import { type MeterReading, meterRows } from './meters/meter-file.js';
import { openSheets, whyUnread } from './open-sheets.js';
import { ConventionFinder } from './records/conventions.js';
import type { Layout, Skipped } from './records/layout.js';
import { canonicalColumn, tableNamed } from './records/names.js';
import type { ReadOptions } from './records/options.js';
import { headerCandidates } from './records/records.js';
import { DEFINING, Spellings } from './records/spellings.js';
import { withLinesSplit } from './sheets/csv.js';
import type { InputFile } from './sheets/input-file.js';
import { normalName, type Sheet } from './sheets/sheet.js';
import { longTable } from './tables/long-table.js';
import { givenTable, namedTable, unnamedTable } from './tables/own-tables.js';
import { unrecognised } from './tables/unrecognised.js';
import { centralBankRates } from './trm/central-bank.js';
import { openDataRates } from './trm/open-data.js';
import { seriesNamed, xmApiFile } from './xm/api/layout.js';
import { plantList } from './xm/api/plants.js';
import { baselineReport, type BaselineReports, premisesRows } from './xm/asic/baseline-report.js';
import { failureList } from './xm/asic/failures.js';
import { asicFile } from './xm/asic/flat-files.js';
import { testResults } from './xm/asic/test-results.js';
import { type XmReading, xmRows } from './xm/reading.js';
import { Download } from './xm/series/download.js';
import { LatestRows } from './xm/series/versions.js';
import { simemFile } from './xm/simem.js';
import { sinergoxPlants, sinergoxSheet } from './xm/sinergox.js';

type Shared = XmReading & MeterReading & BaselineReports;

const LAYOUTS: Layout<Shared>[] = [
  baselineReport,
  testResults,
  asicFile,
  failureList,
  simemFile,
  sinergoxSheet,
  sinergoxPlants,
  plantList,
  xmApiFile,
  openDataRates,
  centralBankRates,
  dayRows,
  givenTable,
  longTable,
  intervalRows,
  namedTable,
  unnamedTable,
];

const definesCodes = ({ names }: Sheet): number =>
  Object.keys(DEFINING)
    .reverse()
    .indexOf(tableNamed(names[0] ?? '') ?? '');

// A file may name a plant in words, and a baseline's report adds to what is known of its frontier.
const LOOKED_UP = ['plants', 'ddv_frontiers'] as const;

/** A table's rows that were imported before. */
export type KnownRows = (table: (typeof LOOKED_UP)[number]) => Promise<Inputs>;

/** Reads one batch's files, each by the first layout that knows it. */
export class BatchReader {
  private readonly reading: Shared;
  private readonly paths = new Map<Sheet, string>();
  private readonly finder: ConventionFinder;
  private readonly recognised = new Set<string>();
  private readonly givenColumns = new Set<string>();

  constructor(
    private readonly files: InputFile[],
    private readonly findings: Findings,
    options: ReadOptions,
    private readonly known: KnownRows,
  ) {
    this.reading = {
      options,
      files: files.map(({ plainPath }) => plainPath),
      download: new Download(findings),
      latest: new LatestRows(),
      byName: [],
      plantNames: [],
      spellings: new Spellings(),
      meters: new MeterDays(findings),
      unnamed: new Map(),
      premises: new Map(),
    };
    const folderOf = (sheet: Sheet) => dirname(this.paths.get(sheet) ?? '');
    this.finder = new ConventionFinder(options, (sheet) =>
      [...this.paths.keys()].filter((other) => other !== sheet && folderOf(other) === folderOf(sheet)),
    );
  }

  private skip(file: string, { skipped, severity }: Skipped): void {
    this.findings.add((severity ? warning : info)('file-skipped', { file, cause: skipped }));
  }

  private note(thrown: unknown, path: string): void {
    if (!(thrown instanceof Refusal)) throw thrown;
    // Notes that lie beside the data need not be valid CSV.
    const isProse = extname(path).toLowerCase() === '.txt' && !tableNamed(parse(path).name);
    if (isProse && !this.recognised.has(path)) {
      this.skip(path, { skipped: fact('skipped.prose') });
      return;
    }
    this.recognised.add(path);
    for (const finding of thrown.findings) this.findings.add(finding);
  }

  private async open(file: InputFile): Promise<void> {
    const sheets = await openSheets(file, this.reading.options.encoding);
    if (sheets.length === 0) this.skip(file.path, whyUnread(file));
    for (const sheet of sheets) {
      if (sheet.isHidden) this.skip(sheet.label, { skipped: fact('skipped.hidden'), severity: 'warning' });
      else this.paths.set(sheet, file.plainPath);
    }
  }

  private async recognise(
    sheet: Sheet,
    path: string,
    mayBeUnsplit = true,
  ): Promise<AsyncIterable<InputRow[]> | Skipped> {
    const candidates = await headerCandidates(sheet, this.findings, this.finder);
    for (const records of candidates) {
      for (const name of records.given.values()) this.givenColumns.add(name);
      for (const layout of LAYOUTS) {
        const outcome = layout({ path, records }, this.reading);
        if (outcome) return outcome;
      }
    }
    const split =
      mayBeUnsplit &&
      withLinesSplit(
        sheet,
        candidates.map(({ header }) => header),
      );
    if (split) {
      this.paths.set(split, path);
      return this.recognise(split, path, false);
    }
    const emptySeries = candidates.length === 0 ? seriesNamed(sheet) : undefined;
    if (emptySeries) this.reading.download.announce(emptySeries, sheet.covers);
    return unrecognised(sheet, candidates, this.reading);
  }

  async *rows(paths: string): AsyncGenerator<InputRow[]> {
    const own = new Inputs();
    for (const file of this.files) await this.open(file).catch((thrown: unknown) => this.note(thrown, file.plainPath));
    for (const [sheet, path] of [...this.paths].sort(([a], [b]) => definesCodes(b) - definesCodes(a))) {
      try {
        const outcome = await this.recognise(sheet, path);
        if ('skipped' in outcome) this.skip(sheet.label, outcome);
        else {
          this.recognised.add(path);
          for await (const rows of outcome) {
            if (LOOKED_UP.some((table) => table === rows[0]?.table)) for (const row of rows) own.put(row);
            yield rows;
          }
        }
      } catch (thrown) {
        this.note(thrown, path);
      }
    }
    for (const [name, heading] of Object.entries(this.reading.options.column ?? {}))
      if (!this.givenColumns.has(canonicalColumn(normalName(name))))
        this.findings.add(warning('unknown-heading', { name, paths, column: heading }));
    if (this.recognised.size === 0) this.findings.add(error('no-input-files', { paths }));
    try {
      yield await xmRows(this.reading, async () => [
        ...(await this.known('plants')).all('plants'),
        ...own.all('plants'),
      ]);
    } catch (thrown) {
      this.note(thrown, '');
    }
    if (this.reading.premises.size > 0)
      yield premisesRows(this.reading, own, await this.known('ddv_frontiers'), this.findings);
    yield meterRows(this.reading, this.findings);
    this.findings.refuseOnError();
  }
}
