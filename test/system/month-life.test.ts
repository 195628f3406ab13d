import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import type { RunDiff } from '../../src/core/audit/diff.js';
import type { StoredRun } from '../../src/core/settlement/stored-run.js';
import { dayAt } from '../../src/core/values/calendar/bogota.js';
import { addDays } from '../../src/core/values/calendar/dates.js';
import { eventually } from '../support/command.js';
import { folderWith, HOURS, hours, scenario } from '../support/files.js';
import { withMarket } from '../support/market.js';

const INPUT = scenario('dry-month');

test("a month's life: TX1, TX2, TXR, TXF, a corrected reading and TX3, each still verifiable", () =>
  withMarket(async (market) => {
    const { client, taskQueue, id } = market.temporal;
    await market.startWorker();
    await market.import(INPUT);
    for (const [period, version] of [
      ['2024-03-04', 'TX1'],
      ['2024-03-04', 'TX2'],
      ['2024-03', 'TXR'],
      ['2024-03', 'TXF'],
    ] as const) {
      await client.workflow.execute(period.length > 7 ? 'settleDay' : 'settleMonth', {
        taskQueue,
        workflowId: id(version),
        args: [{ period, version }],
      });
    }

    const correction = folderWith({ 'readings.csv': [`frontier,date,${HOURS}`, `DDV1F1,2024-03-06,${hours(99_999)}`] });
    const whatIf = await market.json<StoredRun & { diff: RunDiff }>(
      'calculate',
      '2024-03',
      '--compare',
      '4',
      '--overlay',
      '--input',
      correction,
    );
    expect((await market.run('import', correction)).stderr).toContain('2024-03 is invoiced');
    expect((await market.json<{ outdated: boolean }[]>('runs')).map(({ outdated }) => outdated)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const adjustment = await market.json<StoredRun>('settle', '2024-03', '--version', 'TX3');
    expect([adjustment.plants, adjustment.adjustment?.total]).toEqual([whatIf.plants, '0.00']);

    const diff = await market.json<RunDiff>('diff', '2024-03/TXF', '2024-03/TX3');
    expect(diff.inputs).toMatchObject([
      { table: 'readings', key: 'frontier DDV1F1, date 2024-03-06', after: { row: 2, batch: 2 } },
    ]);
    expect(diff.movements).toEqual(whatIf.diff.movements);
    expect(new Set(diff.movements.map(({ causes }) => causes.join()))).toEqual(new Set(['1']));
    const [plant] = adjustment.plants ?? [];
    expect(await market.json('explain', '5', '--plant', plant?.plant ?? '', '--depth', '1')).toMatchObject({
      name: 'F',
      value: plant?.f,
    });
    expect(await market.json('verify')).toMatchObject({ verified: true, runs: { length: 5 } });

    await market.database.pool.query(`SET session_replication_role = replica;
      UPDATE run_plant_days SET rrid = rrid + 0.00000001 WHERE run_id = 4 AND plant = 'TER1' AND date = '2024-03-09';
      UPDATE input_rows SET hours = '1' || hours WHERE batch_id = 2; RESET session_replication_role`);
    const tampered = await market.run('verify', '2024-03/TXF');
    expect(tampered).toMatchObject({ status: 1, stderr: expect.stringContaining('plantDays TER1 2024-03-09, rrid') });
    expect(await market.run('verify', '2024-03/TX3')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('hash-differs'),
    });
  }));

test("a backfilled week gives each day's TX1 and TX2 once and in order, and a waiting run resumes on its import", () =>
  withMarket(async (market) => {
    await market.startWorker();
    await market.import(INPUT);
    await market.import({ 'availability.csv': ['plant,date,withdrawn', 'TER1,2024-03-06,yes'] });
    const backfill = () =>
      market.json('schedule', 'backfill', 'TX1', 'TX2', '--from', '2024-03-04', '--to', '2024-03-10');
    await backfill();
    await eventually(
      async () => (await market.count('publications')) === 12 && (await market.count('waiting_runs')) === 2,
    );
    const lacks = expect.stringContaining('plant TER1 on 2024-03-06');
    expect(await market.json('deadlines')).toMatchObject([
      { at: '2024-03-08T11:00:00-05:00', subject: 'TX1 of 2024-03-06', what: lacks },
      { at: '2024-03-11T11:00:00-05:00', subject: 'TX2 of 2024-03-06', what: lacks },
    ]);

    await market.json('import', folderWith({ 'availability.csv': readFileSync(`${INPUT}/availability.csv`) }));
    await eventually(async () => (await market.count('waiting_runs')) === 0);
    await backfill();
    const done = `WorkflowType="scheduledRun" AND ExecutionStatus="Completed" AND TaskQueue="${market.temporal.taskQueue}"`;
    await eventually(async () => (await market.temporal.client.workflow.count(done)).count === 28);
    const runs = (await market.json<StoredRun[]>('runs')).sort((a, b) => a.run - b.run);
    for (const version of ['TX1', 'TX2']) {
      expect(runs.filter((run) => run.version === version).map(({ period }) => Number(period.slice(8)))).toEqual([
        4, 5, 7, 8, 9, 10, 6,
      ]);
    }

    const enabled = await market.json<object[]>('schedule', 'enable', 'TXF', '--day', '12');
    expect(enabled).toContainEqual(
      expect.objectContaining({ name: 'TXF', state: 'enabled', next: expect.stringMatching(/-12T11:00:00-05:00$/) }),
    );
    expect(await market.json('schedule', 'pause')).toContainEqual(
      expect.objectContaining({ name: 'TXF', state: 'paused' }),
    );
  }));

test('a Schedule that is moved to an earlier day runs the days in between', () =>
  withMarket(async (market) => {
    await market.startWorker();
    const enable = (day: number) =>
      market.json('schedule', 'enable', 'other-readings', '--day', String(day), '--at', '00:00');
    const today = dayAt(Date.now());
    await enable(5);
    await enable(3);
    const closed = async () =>
      (await market.database.pool.query<{ day: string }>('SELECT date AS day FROM reading_closes ORDER BY 1')).rows.map(
        ({ day }) => day,
      );
    await eventually(async () => (await closed()).length >= 2);
    expect(await closed()).toContain(addDays(today, -3));
    await market.json('schedule', 'pause');
  }));
