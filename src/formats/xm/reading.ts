import { Inputs } from '../../core/inputs/inputs.js';
import { type InputRow, type Row, rowError, rowWarning } from '../../core/inputs/rows.js';
import { distinct, groupBy, present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import type { Reading } from '../records/layout.js';
import { stopAtTooManyErrors } from '../records/records.js';
import { normalName } from '../sheets/sheet.js';
import type { Point, SeriesName } from './series/catalogue.js';
import { coverRows } from './series/cover.js';
import type { Download } from './series/download.js';
import { obligationRows } from './series/obligations.js';
import { capacityRows, plantHourRows } from './series/plant-hours.js';
import { demandRows, plainRows, scarcityRows } from './series/system.js';
import type { LatestRows } from './series/versions.js';

export type PlantRow = Row<'plants'>;

/** XM's files make their rows only once all are read: a later file may have a later version, or the rest of a row. */
export interface XmReading extends Reading {
  download: Download;
  latest: LatestRows;
  /** Points whose `code` is still a plant's name. */
  byName: { series: SeriesName; column: string; points: Point[] }[];
  /** From lists that do not say enough to make a plant. */
  plantNames: Pick<PlantRow['cells'], 'plant' | 'name'>[];
}

const MAX_NAMES_SHOWN = 10;

function resolveNames({ download, byName, plantNames }: XmReading, plants: PlantRow[]): void {
  const known = [...plants.map(({ cells }) => cells), ...plantNames];
  const byNormalName = groupBy(known, ({ name }) => normalName(name ?? ''));
  const codes = new Set(known.map(({ plant }) => plant));
  const plantsCalled = (name: string) =>
    distinct(byNormalName.get(normalName(name) || '?')?.map(({ plant }) => plant) ?? (codes.has(name) ? [name] : []));
  for (const { series, column, points } of byName) {
    const named = [...groupBy(points, ({ code }) => code)].map(([name, own]) => ({
      name,
      own,
      fitting: plantsCalled(name),
    }));
    // Today's list lacks the plants that have retired. If it fits no name at all, it is not the list for this report.
    const retired = named.some(({ fitting }) => fitting.length > 0)
      ? named.filter(({ fitting }) => fitting.length === 0)
      : [];
    if (retired[0]) {
      const names = retired.slice(0, MAX_NAMES_SHOWN).map(({ name }) => name);
      const cause = fact('xm.left-out', { names, more: retired.length - names.length });
      download.findings.add(rowWarning('unknown-plant', present(retired[0].own[0]), column, cause));
    }
    for (const { name, own, fitting } of named.filter((each) => !retired.includes(each))) {
      const [code, other] = fitting;
      if (code && !other) {
        for (const point of own) download.add(series, { ...point, code });
        continue;
      }
      const cause = code ? fact('xm.several-plants', { name, plants: fitting }) : fact('xm.no-plant', { name });
      download.findings.add(rowError(code ? 'ambiguous-plant' : 'unknown-plant', present(own[0]), column, cause));
      stopAtTooManyErrors(download.findings);
    }
  }
}

/** `plantsBesides` gives the plants that are known from elsewhere: stored, and then those of the import's own tables. */
export async function xmRows(reading: XmReading, plantsBesides: () => Promise<PlantRow[]>): Promise<InputRow[]> {
  const { download, latest, byName } = reading;
  const { rows } = latest;
  const needsPlants = byName.length > 0 || download.has('PrecCargConf');
  const plants = new Inputs([
    ...(needsPlants ? await plantsBesides() : []),
    ...rows.filter(({ table }) => table === 'plants'),
  ]).all('plants');
  resolveNames(reading, plants);
  const central = new Set(plants.filter(({ cells }) => cells.dispatch === 'central').map(({ subject }) => subject));
  const made = [
    obligationRows(download, central),
    coverRows(download),
    plantHourRows(download),
    capacityRows(download),
    demandRows(download),
    scarcityRows(download),
    plainRows(download),
  ].flatMap((each) => [...each]);
  download.report();
  return rows.concat(made);
}
