// What a script can use, with no services. Everything here keeps working in later releases, and speaks English.
import { diffBetween as statedDiff, type RunDiff as StatedDiff } from './core/audit/diff.js';
import { type Explanation as StatedExplanation, explain as statedExplanation } from './core/audit/explain.js';
import { type FigureQuery, findFigure as findStatedFigure } from './core/audit/find-figure.js';
import { screenedResultOf } from './core/audit/suspicions/suspicions.js';
import type { Inputs } from './core/inputs/inputs.js';
import type { RunResult as StatedResult } from './core/settlement/result.js';
import { type RunRequest, settle as settleStated } from './core/settlement/settle.js';
import { readInputs as readStatedInputs } from './formats/read-inputs.js';
import type { ReadOptions } from './formats/records/options.js';
import {
  type Figure,
  inEnglish,
  type Settlement,
  settlementInEnglish,
  statedFigure,
  statedSettlement,
} from './library/figures.js';
import { attempt, Findings, rethrow } from './library/findings.js';
import { figureCalled } from './messages/glossary.js';
// Brings the facts' codes into a script's type check.
import './messages/index.js';
import { english } from './messages/index.js';
import { type InWords, inWords } from './messages/speaker.js';

export { Inputs } from './core/inputs/inputs.js';
export type { RulesChoice } from './core/rule-book/select.js';
export type { Figure, ReadOptions, RunRequest, Settlement };
export { type Finding, Findings, Refusal } from './library/findings.js';

export type RunResult = InWords<StatedResult>;
export type RunDiff = InWords<StatedDiff>;
export type Explanation = InWords<StatedExplanation>;

/** Loads each path as a batch of its own, so that the later one wins, row by row. */
export const readInputs = (paths: readonly string[], findings: Findings, options?: ReadOptions): Promise<Inputs> =>
  readStatedInputs(paths, findings.stated, options).catch(rethrow);

/** Throws a `Refusal` that lists all that is missing or wrong. */
export const settle = (request: RunRequest, inputs: Inputs): Settlement =>
  settlementInEnglish(attempt(() => settleStated(request, inputs)));

export const resultOf = (settlement: Settlement): RunResult =>
  inWords(english, screenedResultOf(statedSettlement(settlement)));

/** What `firme calculate --json` prints. Of several paths the later wins. Throws a `Refusal` with its findings. */
export const calculate = async (
  request: RunRequest,
  paths: readonly string[],
  options?: ReadOptions,
): Promise<RunResult> => resultOf(settle(request, await readInputs(paths, new Findings(), options)));

export const findFigure = (settlement: Settlement, query: FigureQuery): Figure =>
  inEnglish(attempt(() => findStatedFigure(statedSettlement(settlement), query, figureCalled)));

/** The steps that produced a figure, down to the imported rows. */
export const explain = (figure: Figure, options?: { depth?: number; all?: boolean }): Explanation =>
  inWords(english, statedExplanation(statedFigure(figure), options));

type Side = Settlement & { batch?: number };

/** What moved from one calculation to another, and why. */
export const diffBetween = (a: Side, b: Side): RunDiff =>
  inWords(
    english,
    attempt(() => statedDiff(statedSettlement(a), statedSettlement(b))),
  );
