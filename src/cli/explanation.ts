import type { Command } from 'commander';
import type { Explanation } from '../core/audit/explain.js';
import type { FigureSet } from '../core/audit/figures.js';
import type { Figure } from '../core/values/figure.js';
import { app } from './app.js';
import { aDay, wholeNumber } from './arguments.js';
import { type JsonOption, print, say } from './output.js';

export interface StepOptions extends JsonOption {
  of?: string;
  date?: string;
  depth?: number;
  all?: boolean;
}

export const withStepOptions = (command: Command): Command =>
  command
    .option('--of <code>', say('help.explain.of'))
    .option('--date <date>', say('help.explain.date'), aDay)
    .option('--depth <levels>', say('help.explain.depth'), wholeNumber(1, 99))
    .option('--all', say('help.explain.all'));

const MAX_LINES_ON_SCREEN = 160;
const DEPTHS = Array.from({ length: 20 }, (_, index) => index + 1);

/** A month's F has thousands of steps. Undefined if all of them fit. */
const depthThatFits = (figure: Figure): number | undefined =>
  DEPTHS.find(
    (depth) =>
      app.explanationText(say, app.explain(figure, { depth: depth + 1 })).split('\n').length > MAX_LINES_ON_SCREEN,
  );

export function stepsIn(figures: FigureSet, name: string | undefined, options: StepOptions): Explanation {
  const figure = app.findAmong(figures, { name, owner: options.of, date: options.date }, app.figureCalled);
  const isOnScreen = process.stdout.isTTY && !options.json && !options.all;
  return app.explain(figure, {
    ...options,
    depth: options.depth ?? (isOnScreen ? depthThatFits(figure) : undefined),
  });
}

export const printSteps = (options: JsonOption, explanation: Explanation): void =>
  print(options, explanation, () => app.explanationText(say, explanation));
