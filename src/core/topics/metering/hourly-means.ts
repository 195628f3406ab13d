import { type Decimal, decimal, divide, roundHalfUp, ZERO } from '../../values/decimal.js';
import { HOURS_IN_DAY } from '../../values/hours.js';

const [COMMA, POINT, DIGIT_ZERO] = [44, 46, 48];
const BILLION = 1e9;
const HUNDREDTH = BILLION / 100;
const MAX_DIGITS = 9;
/** What makes billionths of so many decimals. */
const SCALES = Array.from({ length: MAX_DIGITS + 1 }, (_, decimals) => 10 ** (MAX_DIGITS - decimals));
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => (hundredths / 100).toString().slice(1));

/**
 * The mean of each hour over some days. Whole parts and billionths are added as two integers, both far below 2^53 and so
 * exact. A longer value is added as a decimal.
 */
export class HourlyMeans {
  private readonly wholes = new Float64Array(HOURS_IN_DAY);
  private readonly billionths = new Float64Array(HOURS_IN_DAY);
  private readonly counts = new Float64Array(HOURS_IN_DAY);
  private readonly long: (Decimal | undefined)[] = [];

  private tally(hour: number, whole: number, billionths: number): void {
    this.wholes[hour] = (this.wholes[hour] ?? 0) + whole;
    this.billionths[hour] = (this.billionths[hour] ?? 0) + billionths;
    this.counts[hour] = (this.counts[hour] ?? 0) + 1;
  }

  /** An empty hour was not measured, and does not count. */
  add(hours: string): void {
    for (let index = 0, hour = 0; hour < HOURS_IN_DAY; index++, hour++) {
      const start = index;
      let whole = 0;
      let billionths = 0;
      let char = COMMA;
      for (; index < hours.length && (char = hours.charCodeAt(index)) > POINT; index++)
        whole = whole * 10 + char - DIGIT_ZERO;
      const point = index;
      if (char === POINT) {
        while (++index < hours.length && (char = hours.charCodeAt(index)) !== COMMA)
          billionths = billionths * 10 + char - DIGIT_ZERO;
        billionths *= SCALES[index - point - 1] ?? 0;
      }
      if (point - start > MAX_DIGITS || index - point - 1 > MAX_DIGITS) {
        this.long[hour] = (this.long[hour] ?? ZERO).plus(hours.slice(start, index));
        this.tally(hour, 0, 0);
      } else if (index > start) this.tally(hour, whole, billionths);
    }
  }

  private meanOf(hour: number, count: number): string {
    const [wholes, billionths, long] = [this.wholes[hour] ?? 0, this.billionths[hour] ?? 0, this.long[hour]];
    if (long)
      return roundHalfUp(divide(long.plus(wholes).plus(divide(decimal(billionths), BILLION)), count), 2).toFixed();
    const left = (wholes * 100) % count;
    const hundredths =
      (wholes * 100 - left) / count +
      Math.floor((left * HUNDREDTH + billionths + (count * HUNDREDTH) / 2) / (count * HUNDREDTH));
    return `${Math.floor(hundredths / 100)}${FRACTIONS[hundredths % 100] ?? ''}`;
  }

  /** Rounded half up to 2 decimals, and empty for an hour that was never measured. */
  means(): string[] {
    return Array.from(this.counts, (count, hour) => (count === 0 ? '' : this.meanOf(hour, count)));
  }
}
