import { isPresent } from '../../../core/values/collections.js';
import type { Layout, Reading } from '../../records/layout.js';
import { normalName } from '../../sheets/sheet.js';
import { metricNamed, metricOf } from '../series/catalogue.js';
import type { JoinedSeries } from './joins.js';
import { readPlantList } from './plants.js';
import { readSeries } from './series.js';

export interface XmReading extends Reading {
  series: JoinedSeries;
}

/** XM's API as its Python client saves it, in files named `<metric>_<entity>`. */
export const xmApiFile: Layout<XmReading> = ({ records }, { series }) => {
  if (records.has('values_code', 'values_disp')) return readPlantList(records);
  if (!records.has('date') || !(records.has('id') || records.has('value') || records.has('values_code')))
    return undefined;
  const metric = records.sheet.names.map((name) => metricNamed(normalName(name))).find(isPresent);
  if (!metric)
    return records.has('id')
      ? { skipped: "settlement does not need this series of XM's API, or its name is not <metric>_<entity>" }
      : undefined;
  const { toRow, ...shape } = metricOf(metric);
  records.isPublished = true;
  return (async function* () {
    for await (const points of readSeries(records, shape)) {
      if (toRow) yield points.map(toRow);
      series.add(metric, points, { onlyKeys: toRow !== undefined });
    }
  })();
};
