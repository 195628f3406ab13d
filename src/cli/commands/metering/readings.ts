import type { Command } from 'commander';
import { runWorkflow } from '../../../app/workflows/run-workflow.js';
import { explain } from '../../../core/audit/explain.js';
import { Context } from '../../../core/inputs/context.js';
import { ruleSetFor } from '../../../core/rule-book/select.js';
import { frontierDay, frontierHours } from '../../../core/topics/metering/frontier-day.js';
import { isInService } from '../../../core/topics/metering/plant-frontiers.js';
import { PLANT_FRONTIERS, scopeOfEstimates } from '../../../core/topics/metering/scope.js';
import { rangeOf } from '../../../core/values/calendar/dates.js';
import { present } from '../../../core/values/collections.js';
import { asQuantity } from '../../../core/values/decimal.js';
import { refuse } from '../../../core/values/findings.js';
import { explanationText } from '../../../reports/text/explanation.js';
import { closesText, hoursTable } from '../../../reports/text/metering.js';
import { withDatabase, withSession } from '../../../runtime/session.js';
import { latestBatch } from '../../../store/inputs/load-inputs.js';
import { listCloses } from '../../../store/inputs/reading-closes.js';
import { aDay, subcommand } from '../../arguments.js';
import { type InputOptions, inputsFor, withInputOption } from '../../input-source.js';
import { type JsonOption, print } from '../../output.js';

async function show(code: string, date: string, options: InputOptions & { explain?: boolean }): Promise<void> {
  const inputs = await inputsFor(options, [
    () => [PLANT_FRONTIERS, { tables: ['frontiers'], subjects: [code] }, { tables: ['holidays', 'plants'] }],
    ...scopeOfEstimates(
      rangeOf(date),
      ({ subject, cells }, loaded) =>
        subject === code || (cells.plant !== null && cells.plant === loaded.get('frontiers', code)?.cells.plant),
    ),
  ]);
  const frontier = inputs.get('frontiers', code);
  if (!frontier || !isInService(frontier, rangeOf(date)))
    refuse('unknown-frontier', `frontiers.csv has no frontier ${code} in service on ${date}.`);
  const context = new Context(inputs, ruleSetFor(date));
  const values = frontierHours(context, frontier, date);
  context.conclude();
  const hours = values
    .map(present)
    .map(({ value, source }, index) => ({ hour: index + 1, kwh: asQuantity(value), source }));
  const explanation = options.explain ? explain(frontierDay(context, frontier, date).energy) : undefined;
  print(options, { frontier: code, date, hours, explanation }, () =>
    explanation ? explanationText(explanation) : hoursTable(hours),
  );
}

export function addReadings(program: Command): void {
  const readings = program.command('readings').description('See which readings were missing, and how they are filled');

  withInputOption(subcommand(readings, 'show', "Show a frontier's day, with the source of each hour"))
    .argument('<frontier>')
    .argument('<date>', 'the operating day', aDay)
    .option('--explain', 'show the steps behind each value')
    .action(show);

  subcommand(readings, 'close', "Close a day's readings now, as the daily Schedules do")
    .argument('<date>', 'the operating day', aDay)
    .action((date: string, options: JsonOption) =>
      withSession(async (session) => {
        const database = await session.database();
        const batch = await latestBatch(database);
        for (const group of ['generation', 'other'])
          await runWorkflow(session, {
            workflowType: 'closeReadings',
            name: `close-${date}-${group}-batch-${batch}`,
            input: { date, group },
          });
        const closes = (await listCloses(database, date)).filter((close) => close.batch >= batch);
        print(options, closes, () => closesText(closes));
      }),
    );

  subcommand(readings, 'report', "Print a day's stored closes")
    .argument('<date>', 'the operating day', aDay)
    .action((date: string, options: JsonOption) =>
      withDatabase(async (database) => {
        const closes = await listCloses(database, date);
        print(options, closes, () => closesText(closes));
      }),
    );
}
