// The library's figures have English text, where the core's have codes and facts.
import type { Settlement as StatedSettlement } from '../core/settlement/settle.js';
import { asFact } from '../core/values/facts.js';
import type { FigureName } from '../core/values/figure-names.js';
import type { Figure as StatedFigure, Unit } from '../core/values/figure.js';
import { english } from '../messages/index.js';
import { inWords } from '../messages/speaker.js';
import { asStated, type Finding } from './findings.js';

/** A quantity with the step that produced it. */
export interface Figure<U extends Unit = Unit> extends Pick<StatedFigure<U>, 'of' | 'unit' | 'value' | 'row'> {
  name: string;
  formula?: string;
  article?: string;
  note?: string;
  inputs?: readonly Figure[];
}

type InEnglish<Value> =
  Value extends StatedFigure<infer U>
    ? Figure<U>
    : Value extends object
      ? { [Name in keyof Value]: InEnglish<Value[Name]> }
      : Value;

/** A run's figures, unrounded, each with the steps that lead to it. */
export interface Settlement extends Omit<StatedSettlement, 'days' | 'close' | 'market' | 'findings'> {
  days: InEnglish<StatedSettlement['days']>;
  close?: InEnglish<StatedSettlement['close']>;
  findings: Finding[];
}

const [copies, originals] = [new WeakMap<object, object>(), new WeakMap<object, object>()];

const isFigure = (value: object): value is StatedFigure => 'unit' in value && 'of' in value;

const lazily = (get: () => unknown): PropertyDescriptor => ({ enumerable: true, get });

/** A month has a million steps, so a figure's inputs are put into words only when they are read. */
function copyOfFigure(figure: StatedFigure): object {
  const { name, inputs, ...rest } = Object.fromEntries(Object.entries(figure)) as StatedFigure;
  const { formula, article, note } = rest;
  const copy = {
    name: english('figure.name', { name }),
    ...rest,
    ...(formula && { formula: english(formula) }),
    ...(article && { article: english(asFact(article)) }),
    ...(note && { note: english(note) }),
  };
  return inputs
    ? Object.defineProperty(
        copy,
        'inputs',
        lazily(() => inEnglish(inputs)),
      )
    : copy;
}

function copyOf(value: object): object {
  if (Array.isArray(value)) return value.map(inEnglish<unknown>);
  if (isFigure(value)) return copyOfFigure(value);
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, inEnglish(part)]));
}

/** Figures, or any of a settlement's parts that hold them. One that is shared stays shared. */
export function inEnglish<Value>(value: Value): InEnglish<Value> {
  if (typeof value !== 'object' || value === null) return value as InEnglish<Value>;
  const copy = copies.get(value) ?? copyOf(value);
  copies.set(value, copy);
  originals.set(copy, value);
  return copy as InEnglish<Value>;
}

export function settlementInEnglish(stated: StatedSettlement): Settlement {
  const copy = Object.defineProperties(
    { ...stated, findings: inWords(english, stated.findings) },
    { days: lazily(() => inEnglish(stated.days)), close: lazily(() => inEnglish(stated.close)) },
  );
  originals.set(copy, stated);
  return copy as unknown as Settlement;
}

/** A script may also put one together from the parts of another. */
export const statedSettlement = (settlement: Settlement): StatedSettlement =>
  (originals.get(settlement) ?? {
    ...settlement,
    days: settlement.days.map((day) => originals.get(day)),
    close: settlement.close && originals.get(settlement.close),
    findings: settlement.findings.map(asStated),
  }) as StatedSettlement;

/** One that a script made keeps its own words. */
export function statedFigure(figure: Figure): StatedFigure {
  const original = originals.get(figure) as StatedFigure | undefined;
  if (original) return original;
  const { name, formula, note, inputs } = figure;
  return {
    ...figure,
    name: name as FigureName,
    formula: formula === undefined ? undefined : asFact(formula),
    note: note === undefined ? undefined : asFact(note),
    inputs: inputs?.map(statedFigure),
  };
}
