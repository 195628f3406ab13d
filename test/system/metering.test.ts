import { expect, test } from '@jest/globals';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import type { CurveState } from '../../src/core/timelines/curve-updates.js';
import { daysOf } from '../../src/core/values/calendar/dates.js';
import { CURVE_DAY_TYPES } from '../../src/core/values/calendar/day-type-names.js';
import { calculate } from '../support/calculate.js';
import { eventually } from '../support/command.js';
import { contractFiles, monthFiles } from '../support/ddv-files.js';
import { folderWith, HOURS, hours } from '../support/files.js';
import { withMarket } from '../support/market.js';
import { openSkippingMarket } from '../support/skipping-market.js';
import { TimelineHandle } from '../support/timelines.js';

const curveRows = (value: number) => [
  `frontier,day_type,${HOURS}`,
  ...CURVE_DAY_TYPES.map((type) => `USER,${type},${hours(value)}`),
];
const curves = (value: number) => Object.fromEntries(CURVE_DAY_TYPES.map((type) => [type, Array(24).fill(value)]));

test("an untouched update from a month's last day is applied on its second day, and expires; the operator can be sooner", async () => {
  const market = await openSkippingMarket('2041-03-31 23:00');
  try {
    await market.startWorker();
    await market.import({
      'frontiers.csv': ['frontier,kind,representative', 'USER,consumption,COM'],
      'initial_curves.csv': curveRows(10),
    });
    const handle = new TimelineHandle<'curveUpdates', CurveState>(market, 'curveUpdates', 'USER');
    await market.json(
      'curves',
      'update',
      'USER',
      '--from',
      '2041-03-31',
      '--input',
      `${folderWith({ 'curve.csv': curveRows(12) })}/curve.csv`,
    );
    expect(await market.json('deadlines')).toMatchObject([{ at: '2041-04-02T00:00:00-05:00', who: 'operator' }]);
    await market.skipTo('2041-04-01 23:59');
    expect((await handle.state()).applied).toBeUndefined();
    await market.skipTo('2041-04-02 00:01');
    expect((await handle.state()).applied).toMatchObject({ from: '2041-04-02', to: '2041-06-30' });
    expect(await market.json('curves', 'show', 'USER', '--date', '2041-06-30')).toMatchObject({
      source: 'update',
      hours: Array(24).fill('12.00'),
    });
    await market.skipTo('2041-07-01 00:01');
    expect(await handle.workflow.result()).toBe('no-update');

    expect(await handle.send('requestUpdate', { from: '2041-07-01', curves: { ...curves(1), holiday: [1] } })).toBe(
      'bad-request',
    );
    expect(await handle.send('requestUpdate', { from: '2041-10-01', curves: curves(1) })).toBe('starts-too-late');
    expect(await handle.send('requestUpdate', { from: '2041-07-01', curves: curves(7) })).toBe('accepted');
    expect(await handle.send('applyUpdate')).toBe('accepted');
    // From 10 to 12 is exactly 20%, which is not over it.
    expect(await market.json('curves', 'report', '2041')).toMatchObject(
      CURVE_DAY_TYPES.map(() => ({ percent: '-30.00' })),
    );
    expect(
      await handle.send('changeRepresentative', { representative: 'NEW', from: '2041-07-05', curves: curves(3) }),
    ).toBe('accepted');
    expect(await market.json('curves', 'show', 'USER', '--date', '2041-07-05')).toMatchObject({
      source: 'initial',
      hours: Array(24).fill('3.00'),
    });
  } finally {
    await market.close();
  }
});

test('Schedules compute the curves and close the readings, and a month settles with a frontier missing and says so', () =>
  withMarket(async (market) => {
    const day = '2024-03-20';
    const readings = (frontier: string, month: string, kwh: number) =>
      daysOf(month)
        .filter((date) => date !== day)
        .map((date) => `${frontier},${date},${hours(kwh)}`);
    const month = monthFiles('2024-03', 31);
    const files = {
      ...contractFiles(),
      ...month,
      'generation.csv': (month['generation.csv'] as string[]).filter((row) => !row.startsWith('HID')),
      'frontiers.csv': ['frontier,kind,representative,plant', 'OUT,generation,RIO,HID', 'AUX,own-consumption,RIO,HID'],
      'readings.csv': [`frontier,date,${HOURS}`, ...readings('OUT', '2024-03', 1000), ...readings('AUX', '2024-02', 5)],
      'scada.csv': [`point,date,${HOURS}`, `HID,${day},${hours(900)}`],
      'capacities.csv': ['plant,from,kw', 'HID,2020-01-01,1200'],
    };
    await market.startWorker();
    await market.import(files);
    await market.json('schedule', 'backfill', 'curves', '--from', '2024-02', '--to', '2024-02');
    await eventually(async () => (await market.count('batches')) === 2);
    await market.json('schedule', 'backfill', 'generation-readings', 'other-readings', '--from', day, '--to', day);
    await eventually(async () => (await market.count('reading_closes')) === 2);
    expect(await market.json('readings', 'report', day)).toMatchObject([
      { gaps: [{ frontier: 'OUT', filledBy: { 'six-steps': 24 }, estimatedKwh: '21720.00000000' }] },
      { gaps: [{ frontier: 'AUX', filledBy: { 'typical-curve': 24 } }] },
    ]);

    const run = await market.json<StoredRun>('settle', '2024-03');
    // SCADA's 900 and the 5 of own consumption's curve, for 24 hours.
    expect(run.plants?.[0]).toMatchObject({
      plant: 'HID',
      estimated: '21720.00000000',
      g: `${30 * 24_000 + 21_720}.00000000`,
    });
    expect(run.findings).toMatchObject([{ code: 'estimated-generation', evidence: { dates: day } }]);
    expect((await market.run('explain', '1', 'estimated', '--of', 'HID')).stdout).toContain(
      'source: typical-curve, the curve computed on 2024-03-11',
    );
    const stored = {
      'typical_curves.csv': [`frontier,from,day_type,through,${HOURS}`, `AUX,2024-03-11,wednesday,2024-02,${hours(5)}`],
    };
    expect((await calculate('2024-03', files, stored)).inputHash).toBe(run.inputHash);
  }));
