import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { type ReplayWorkerOptions, Worker } from '@temporalio/worker';
import { WORKFLOW_BUNDLE } from '../../src/runtime/temporal/worker.js';
import * as workflows from '../../src/workflows/index.js';
import { readJson } from '../support/files.js';
import { Market } from '../support/market.js';

interface Recorded {
  workflowId: string;
  history: { events: { eventType: string }[] };
}

const FILES = readdirSync('test/histories', { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.json'),
);
const recorded = (file: string) => readJson(`test/histories/${file}`) as Recorded;

/** The history as it stood while the workflow waited for its last task. */
function midway({ workflowId, history: { events } }: Recorded): Recorded {
  const last = events.findLastIndex(({ eventType }) => /WORKFLOW_TASK_SCHEDULED/.test(eventType));
  return { workflowId, history: { events: events.slice(0, last > 1 ? last : undefined) } };
}

async function errorsOfReplay(options: ReplayWorkerOptions, histories: Recorded[]): Promise<string[]> {
  Market.installRuntime();
  const outcomes = [];
  // The replayer yields its errors, and does not throw them.
  for await (const outcome of Worker.runReplayHistories(options, histories)) outcomes.push(outcome);
  expect(outcomes).toHaveLength(histories.length);
  return outcomes.flatMap(({ workflowId, error }) => (error ? [`${workflowId}: ${error.name}`] : []));
}

test('every workflow type has a recorded history', () => {
  expect(Object.keys(workflows).filter((type) => !FILES.some((file) => file.includes(`/${type}-`)))).toEqual([]);
});

test.each([
  ['as recorded', (history: Recorded) => history],
  ['midway', midway],
])("every release's histories replay %s", async (_, cut) => {
  expect(await errorsOfReplay({ workflowBundle: { codePath: WORKFLOW_BUNDLE } }, FILES.map(recorded).map(cut))).toEqual(
    [],
  );
});

test('a changed workflow fails to replay', async () => {
  const history = recorded('0.1.0/settleMonth-finished.json');
  const errors = await errorsOfReplay({ workflowsPath: resolve('test/workflows/changed-workflows.ts') }, [history]);
  expect(errors).toEqual([`${history.workflowId}: DeterminismViolationError`]);
});
