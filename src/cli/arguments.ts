import { userInfo } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { LATEST_REVISION, RULE_SET_NAMES } from '../core/rule-book/names.js';
import type { RulesChoice } from '../core/rule-book/select.js';
import { isDay, isMonth } from '../core/values/calendar/dates.js';
import { versionFor } from '../core/values/calendar/versions.js';
import { type Fact, fact } from '../core/values/facts.js';
import { factOf, Fault } from '../core/values/findings.js';
import { isLine } from '../core/values/lines.js';
import type { Consent } from '../core/workflow-api/settlement.js';
import { say } from './output.js';

export class UsageError extends Fault {}

/** For a value of an option or an argument. */
export const isNot = (wanted: Fact): Error => new InvalidArgumentError(say('usage.is-not', { wanted }));

/** Every command takes `--json`. */
export const subcommand = (parent: Command, name: string, description: string): Command =>
  parent.command(name).description(description).option('--json', say('help.json'));

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw isNot(fact('wanted.whole-number', { min, max }));
  };

export const matching =
  (isValid: (text: string) => boolean, wanted: Fact) =>
  (text: string): string => {
    if (!isValid(text)) throw isNot(wanted);
    return text;
  };

export const aDay = matching(isDay, fact('usage.a-day'));
export const aMonth = matching(isMonth, fact('usage.a-month'));
export const aPeriod = matching((text) => isDay(text) || isMonth(text), fact('usage.a-period'));
export const quantities = (text: string): string[] =>
  text
    .split(',')
    .map((value) => value.trim())
    .map(matching((value) => /^\d+(\.\d+)?$/.test(value), fact('usage.numbers')));

export const testOption = (): Option => new Option('--test <number>', say('help.test')).argParser(wholeNumber(1, 9999));

export const versionOption = (): Option => new Option('--version <version>', say('help.version'));

export const withRulesOptions = (command: Command): Command =>
  command
    .addOption(new Option('--rules <name>', say('help.rules')).choices(RULE_SET_NAMES))
    .option('--revision <number>', say('help.revision'), wholeNumber(1, LATEST_REVISION));

export const rulesIn = ({ rules, revision }: RulesChoice): RulesChoice => ({ rules, revision });

export function checkedVersion(period: string, version?: string): string {
  try {
    return versionFor(period, version);
  } catch (thrown) {
    throw new UsageError(factOf(thrown));
  }
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    return 'operator';
  }
}

const oneLine = matching(isLine, fact('wanted.line'));

export const byOption = (): Option =>
  new Option('--by <name>', say('help.by')).default(systemUser(), say('help.by-default'));

export const reasonOption = (): Option => new Option('--reason <text>', say('help.reason')).argParser(oneLine);

export const approverOption = (): Option => new Option('--by <name>', say('help.approver')).argParser(oneLine);

export interface ConsentOptions {
  asOf?: number;
  despite?: string;
  by?: string;
}

export const withConsentOptions = (command: Command): Command =>
  command
    .option('--as-of <batch>', say('help.as-of'), wholeNumber(0, 999_999_999))
    .option('--despite <text>', say('help.despite'), oneLine);

/** A suspicion is always accepted under someone's name. */
export const consentIn = ({ asOf, despite, by }: ConsentOptions): Consent => ({
  previewed: asOf,
  despite,
  by: by ?? (despite && systemUser()),
});
