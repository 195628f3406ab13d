// What a generator can tell of its own invoice, and what it cannot.
import { SEES_ALL } from '../audit/explain.js';
import { type FigureSet, figureOfDeviation, figuresOfLine, figuresOfPlantDay, stepsUnder } from '../audit/figures.js';
import { overriddenRows, unusedRows } from '../audit/idle-rows.js';
import { type Comparison, reconcile } from '../audit/reconcile.js';
import { suspicionsOfPlants } from '../audit/suspicions/suspicions.js';
import { doubtOfCere, doubtOfWholeness } from '../audit/suspicions/whole-market.js';
import { hashOf, type Inputs } from '../inputs/inputs.js';
import { agentOn } from '../inputs/ownership.js';
import type { InputRow } from '../inputs/rows.js';
import type { Rules } from '../rule-book/rule-set.js';
import { type RulesChoice, rulesFor } from '../rule-book/select.js';
import {
  type DeviationResult,
  type PlantDayResult,
  plantDayResult,
  type PlantResult,
  plantResult,
  rowReaderOf,
} from '../settlement/result.js';
import type { PlantDayFigures } from '../settlement/settle-day.js';
import { settle, type Settlement } from '../settlement/settle.js';
import { daysOf, lastDayOf, type Month } from '../values/calendar/dates.js';
import { asMoney, asQuantity, sum } from '../values/decimal.js';
import { type Finding, Refusal, warning } from '../values/findings.js';
import { type OwnMonth, ownMonth } from './own-month.js';

export interface ShadowRequest extends RulesChoice {
  period: Month;
  agent: string;
}

export interface ShadowResult {
  period: Month;
  agent: string;
  rules: string;
  revision: number;
  inputHash: string;
  cere: string;
  /** Of all the agent's plants. */
  f: string;
  plants: PlantResult[];
  plantDays: PlantDayResult[];
  /** Absent when they are left out. */
  deviations?: DeviationResult[];
  differences: Comparison[];
  findings: Finding[];
}

/** Undefined unless the rows are the whole market's. */
function wholeMarket(request: ShadowRequest, inputs: Inputs): Settlement | undefined {
  try {
    const settlement = settle(request, inputs);
    return (doubtOfWholeness(settlement) ?? doubtOfCere(settlement)) ? undefined : settlement;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** What only other agents' rows could tell. */
function limitsOf({ plantDays, scarcityDays }: OwnMonth, rules: Rules): Finding[] {
  return [
    scarcityDays.length > 0 && warning('shadow-no-deviations', { days: scarcityDays.length }),
    plantDays.some(({ odefr }) => !odefr.row) && warning('shadow-computed-obligations'),
    !rules.unusedTables.includes('tie_exports') && warning('shadow-exports'),
  ].filter((finding) => finding !== false);
}

/** A plant with no such rows has none, which is easy to overlook in files that were cut down by hand. */
function absences({ plants, plantDays }: OwnMonth, inputs: Inputs, month: Month): Finding[] {
  const hasCover = (['daily_cover', 'backup_contracts', 'ddv_contracts'] as const).some(
    (table) => inputs.subjects(table).length > 0,
  );
  const lacksVerified = ({ plant, date }: PlantDayFigures) => {
    const cells = inputs.get('daily_cover', plant, date)?.cells;
    return Number(cells?.ddv_contracted_kwh ?? 0) > 0 && cells?.ddv_verified_kwh === null;
  };
  return [
    ...(inputs.subjects('ddv_contracts').length === 0 && plantDays.some(lacksVerified)
      ? [warning('shadow-no-verified-ddv')]
      : []),
    ...(plantDays.length > 0 && !hasCover ? [warning('shadow-no-cover')] : []),
    ...plants
      .filter(({ plant, central }) => !central && !daysOf(month).some((day) => inputs.get('spot_sales', plant, day)))
      .map(({ plant }) => warning('shadow-no-spot-sales', { plant })),
  ];
}

/** `brought` are the rows of a what-if, which are named if they count for nothing. */
export function shadow(
  request: ShadowRequest,
  inputs: Inputs,
  brought: InputRow[] = [],
): { result: ShadowResult; figures: FigureSet } {
  const { period, agent } = request;
  const rules = rulesFor(period, request);
  const market = wholeMarket(request, inputs);
  const own = ownMonth(rules, period, agent, inputs, market);
  const deviations = (market?.days ?? []).flatMap(({ date, deviations: all }) =>
    all.filter(({ party }) => party === agent).map((deviation) => ({ ...deviation, date })),
  );
  const hasDeviations = market !== undefined || own.scarcityDays.length === 0;
  const figures = {
    period,
    plants: own.plants.map(plantResult),
    plantDays: own.plantDays.map(plantDayResult),
    deviations: deviations.map(({ party, date, amount }) => ({ party, date, amount: asMoney(amount.value) })),
  };
  const used = new Set([...own.used, ...(market?.used ?? [])]);
  const mayBeOwn = ({ cells: { plant, buyer, seller } }: InputRow) =>
    [plant, buyer, seller].some((code) => code && (agentOn(inputs, code, lastDayOf(period)) ?? agent) === agent);
  const reported = [
    { part: 'totals', field: 'cere', figure: own.cere } as const,
    ...own.plants.flatMap(figuresOfLine),
    ...own.plantDays.flatMap(figuresOfPlantDay),
    ...deviations.map((deviation) => figureOfDeviation(deviation, deviation.date)),
  ];
  return {
    result: {
      period,
      agent,
      rules: rules.name,
      revision: rules.revision,
      inputHash: hashOf(
        inputs
          .rows()
          .filter((row) => used.has(row))
          .map(rowReaderOf(request)),
      ),
      cere: asQuantity(own.cere.value),
      f: asMoney(sum(own.plants.map(({ f }) => f.value))),
      plants: figures.plants,
      plantDays: figures.plantDays,
      deviations: hasDeviations ? figures.deviations : undefined,
      differences: reconcile([{ ...figures, days: [] }], inputs).filter(
        (row) =>
          row.agent === agent && row.figure !== 'responseCharge' && (hasDeviations || row.figure !== 'deviations'),
      ),
      findings: [
        ...unusedRows({ inputs, period, used: [...used] }, brought.filter(mayBeOwn), { isWhole: true }),
        ...suspicionsOfPlants(inputs, period, own.used),
        ...(market ? [] : limitsOf(own, rules)),
        ...absences(own, inputs, period),
        ...overriddenRows(inputs, period),
        ...own.findings,
      ],
    },
    figures: { period, reported, every: () => stepsUnder(reported.map(({ figure }) => figure)), sight: SEES_ALL },
  };
}
