import { decimal } from '../../core/values/decimal.js';
import { normalName } from '../sheets/sheet.js';

export const METER_UNITS = ['Wh', 'kWh', 'MWh', 'W', 'kW', 'MW'] as const;

export interface MeterUnit {
  /** The power of ten that turns it into kWh or kW. */
  scale: number;
  isPower: boolean;
}

const SCALES: Record<string, number | undefined> = { '': -3, k: 0, m: 3, g: 6 };

/** Sets `kWh` apart from the word before it, and joins `k Wh`. */
export const withUnitApart = (text: string): string =>
  text
    .replace(/(?<![a-z])([kmg])[ _.-]?(w)(?![a-gi-z])/gi, '$1$2')
    .replace(/(?<![a-z])([kmg]wh)([dr])(?![a-z])/gi, '$1 $2')
    .replace(/(?:[kMG]|(?<=[a-jln-z]))Wh/g, ' $& ');

/** The unit of energy or power that a text names, such as `Active energy (Wh)`. */
export function unitIn(text: string): MeterUnit | undefined {
  const [, prefix = '', hours] = /(?:^|_)([kmg]?)w(_?h)?(?:_|$)/.exec(normalName(withUnitApart(text))) ?? [
    undefined,
    '?',
  ];
  const scale = SCALES[prefix];
  return scale === undefined ? undefined : { scale, isPower: !hours };
}

export const scaled = (value: string, scale: number): string =>
  scale === 0 ? value : decimal(`${value}e${scale}`).toFixed();

/** A unit, or the pattern of a date, under a column's heading or in brackets after it. */
export const isUnitLabel = (text: string): boolean =>
  /^((cop|usd|pesos|[kmg]?(wh?|varh?|vah?)|miles|millones|de|por|dia|day|mes|month|h|min|utc|pu|dd|mm|mmm|aaaa|aa|yyyy|yy|hh|ss)(_|$))+$/.test(
    normalName(text),
  ) || /^[[(]?[$%][\])]?$/.test(text.trim());

/** Whether figures in this unit would be taken for others a thousand times larger or smaller. */
export const isOffScale = (text: string): boolean => (unitIn(text)?.scale ?? 0) !== 0 || /miles|millones/i.test(text);

/** The letter after a meter's unit: D was delivered to the user, and R received from it. */
export const directionIn = (text: string) =>
  /(?:^|_)[kmg]?wh_([dr])(?:_|$)/.exec(normalName(withUnitApart(text)))?.[1] as 'd' | 'r' | undefined;
