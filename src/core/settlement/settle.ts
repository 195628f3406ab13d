import { resourceFaults } from '../inputs/between-rows/resource-faults.js';
import { Context } from '../inputs/context.js';
import type { Inputs } from '../inputs/inputs.js';
import type { InputRow } from '../inputs/rows.js';
import { warnOfUnusedTables } from '../rule-book/caveats.js';
import type { Rules, RunContext } from '../rule-book/rule-set.js';
import { type RulesChoice, rulesFor } from '../rule-book/select.js';
import { closeMonth, type MonthlyClose } from '../topics/remuneration/monthly-close.js';
import { type DayRange, daysOf, isMonth, rangeOf } from '../values/calendar/dates.js';
import { versionFor } from '../values/calendar/versions.js';
import type { Finding } from '../values/findings.js';
import { type MarketFigures, WholeMarket } from '../values/market.js';
import { plantsInRun } from './run-plants.js';
import { type DayFigures, settleDay } from './settle-day.js';

export interface RunRequest extends RulesChoice {
  /** A month (`2024-04`) or a day (`2024-04-29`). */
  period: string;
  /** TXR for a month and TX2 for a day by default. */
  version?: string;
}

/** A run's figures, unrounded, each with the steps that lead to it. */
export interface Settlement extends Required<RunRequest> {
  days: DayFigures[];
  close?: MonthlyClose;
  market: MarketFigures;
  findings: Finding[];
  /** All the rows that it was given, and those that its figures depend on. */
  inputs: Inputs;
  used: InputRow[];
}

export function checkRows(context: RunContext, range: DayRange): void {
  const { inputs, findings, formulas } = context;
  for (const link of inputs.all('plant_resources'))
    for (const { finding } of resourceFaults(inputs, link, range)) findings.add(finding);
  warnOfUnusedTables(context, range);
  for (const check of formulas.checks) check(context, range);
}

/** Throws a `Refusal` that lists all that is missing or wrong. */
export const settle = (request: RunRequest, inputs: Inputs): Settlement =>
  settleUnder(rulesFor(request.period, request), request, inputs);

export function settlePlants(
  context: RunContext,
  period: string,
  plants: string[],
  deviating = plants,
): Pick<Settlement, 'days' | 'close'> {
  if (!isMonth(period)) return { days: [settleDay(context, period, 'daily', plants, deviating)], close: undefined };
  const days = daysOf(period).map((day) => settleDay(context, day, 'monthly', plants, deviating));
  const plantDays = days.flatMap((day) => day.plants);
  return { days, close: closeMonth(context, period, plants, plantDays) };
}

/** The rules need not be any of the book's. */
export function settleUnder(rules: Rules, request: RunRequest, inputs: Inputs): Settlement {
  const { period } = request;
  const version = versionFor(period, request.version);
  const market = new WholeMarket();
  const context = new Context(inputs, rules, market);

  checkRows(context, rangeOf(period));
  const plants = plantsInRun(context, period);
  const { days, close } = settlePlants(context, period, plants);
  for (const review of rules.reviews) review(context, { period, version });

  return {
    period,
    version,
    rules: context.formulas.name,
    revision: context.formulas.revision,
    days,
    close,
    market: { plants, sums: market.sums, splits: market.splits },
    findings: context.conclude(),
    inputs,
    used: context.used(),
  };
}
