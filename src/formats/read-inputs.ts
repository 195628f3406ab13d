import { parse } from 'node:path';
import { error, type Findings, info, Refusal } from '../core/findings.js';
import type { IncomingBatch } from '../core/inputs/batch.js';
import { Inputs } from '../core/inputs/inputs.js';
import { conflictBetween, type InputRow } from '../core/inputs/rows.js';
import { isTableName } from '../core/inputs/tables.js';
import { openCsv } from './csv.js';
import { fingerprint, listFiles } from './files.js';
import { readOwnTable } from './own-tables.js';
import { Records } from './records.js';
import { normalName } from './sheet.js';
import { JoinedSeries } from './xm-api/joins.js';
import { metricNamed, metricOf } from './xm-api/metrics.js';
import { readPlantList } from './xm-api/plants.js';
import { readSeries } from './xm-api/series.js';

/** Returns whether Firme knows the file. */
async function* readFile(path: string, series: JoinedSeries, findings: Findings): AsyncGenerator<InputRow[], boolean> {
  const name = parse(path).ext.toLowerCase() === '.csv' ? normalName(parse(path).name) : '';
  const open = () => Records.open(openCsv(path), findings);
  const metric = metricNamed(name);
  if (isTableName(name)) yield* readOwnTable(name, await open());
  else if (name.startsWith('listadorecursos')) yield* readPlantList(await open());
  else if (metric) {
    const { toRow, ...shape } = metricOf(metric);
    for await (const points of readSeries(await open(), shape)) {
      if (toRow) yield points.map(toRow);
      else series.add(metric, points);
    }
  } else return false;
  return true;
}

async function* readFiles(paths: readonly string[], files: string[], findings: Findings): AsyncGenerator<InputRow[]> {
  const series = new JoinedSeries(findings);
  let known = 0;
  for (const file of files) {
    try {
      if (yield* readFile(file, series, findings)) known++;
      else findings.add(info('file-skipped', `${file} is not a file that Firme uses, and was skipped.`, { file }));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      known++;
      thrown.findings.forEach((finding) => findings.add(finding));
    }
  }
  if (known === 0) findings.add(error('no-input-files', `There is no file that Firme uses in ${paths.join(', ')}.`));
  yield [...series.rows()];
  findings.refuseOnError();
}

/** Files and folders as one batch. Its rows stream, and end in a `Refusal` if any was bad. */
export async function readBatch(paths: readonly string[], findings: Findings): Promise<IncomingBatch> {
  const files = await listFiles(paths);
  const fingerprints = [];
  for (const file of files) fingerprints.push(await fingerprint(file));
  return { files: fingerprints, rows: readFiles(paths, files, findings) };
}

/** Loads each path as a batch of its own, so that the later one wins, row by row. */
export async function readInputs(paths: readonly string[], findings: Findings, inputs = new Inputs()): Promise<Inputs> {
  for (const path of paths) {
    const batch = new Inputs();
    for await (const rows of readFiles([path], await listFiles([path]), findings)) {
      for (const row of rows) {
        const first = batch.put(row);
        const conflict = first && conflictBetween(first, row);
        if (conflict) findings.add(conflict);
        if (first) batch.put(first);
      }
    }
    for (const row of batch) inputs.put(row);
  }
  return inputs;
}
