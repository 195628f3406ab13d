import { rowWarning } from '../../core/inputs/rows.js';
import { present } from '../../core/values/collections.js';
import { decimal } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import { HOUR_MINUTES, minuteOfDay, type Time } from '../intervals/times.js';
import type { Records } from '../records/records.js';
import type { Interval } from './meter-days.js';

export type Sample = Time & { value: string | null };

// A load goes up about as often as down. A register only goes up, but for a reset.
const RISES_OF_A_REGISTER = 6;
const RISES_BETWEEN_RESETS = 12;
const STEPS_IN_A_REGISTER = 100;

const inOrder = (samples: Sample[]): Sample[] =>
  samples.filter(({ value }) => value !== null).sort((a, b) => a.at - b.at);

/** Only the shape matters here, so floats will do. */
export function mayBeRunningTotal(samples: Sample[]): boolean {
  const values = inOrder(samples).map(({ value }) => Number(value));
  const steps = values.slice(1).map((value, index) => ({ value, change: value - present(values[index]) }));
  const rises = steps.filter(({ change }) => change > 0);
  const falls = steps.filter(({ change }) => change < 0);
  if (falls.length === 0)
    return (
      rises.length >= RISES_OF_A_REGISTER ||
      (rises.length > 1 && rises.every(({ value, change }) => value > STEPS_IN_A_REGISTER * change))
    );
  // A profile that climbs by one fixed step and starts again is a schedule: no register advances so evenly.
  const isEven = new Set(rises.map(({ change }) => change.toPrecision(9))).size === 1;
  return (
    !isEven &&
    rises.length >= RISES_BETWEEN_RESETS * falls.length &&
    falls.every(({ value, change }) => value < -change)
  );
}

// A system that polls many meters gets to each a little before or after the hour.
const POLLED_WITHIN_MINUTES = 2;

/** Moves a reading to the hour that it was polled for, unless the register is read so often that its minute matters. */
const onTheHour = (readings: Sample[]): Sample[] =>
  readings.map((reading, index) => {
    const hour = Math.round(reading.at / HOUR_MINUTES) * HOUR_MINUTES;
    const isNear = (other?: Sample) => other !== undefined && Math.abs(other.at - hour) <= POLLED_WITHIN_MINUTES;
    const hasRival = [readings[index - 1], readings[index + 1]].some(
      (other) => isNear(other) && other?.at !== reading.at,
    );
    return isNear(reading) && !hasRival ? { ...reading, at: hour } : reading;
  });

/** The energy between each two readings of a register. Across an hour's end, or a reset, it is not known. */
export function intervalsOfRunningTotal(samples: Sample[], records: Records, column: number): Interval[] {
  // A row that gives a whole interval holds the register at its end.
  const readings = onTheHour(
    inOrder(
      samples.map((sample) =>
        sample.side === 'start' ? { ...sample, at: sample.at + (sample.minutes ?? 0) } : sample,
      ),
    ),
  );
  return readings.slice(1).flatMap(({ at, value, row }, index) => {
    const before = present(readings[index]);
    const [minutes, energy] = [at - before.at, decimal(present(value)).minus(present(before.value))];
    if (minutes === 0 && !energy.isZero())
      records.fail('conflicting-rows', { number: row }, column, fact('interval.same-time', { row: before.row }));
    else if (energy.isNegative())
      records.findings.add(
        rowWarning(
          'register-reset',
          { origin: { file: records.sheet.label, row } },
          records.heading(column),
          fact('export.total-falls'),
        ),
      );
    const isKnown = !energy.isNegative() && (minuteOfDay(before.at) % HOUR_MINUTES) + minutes <= HOUR_MINUTES;
    return minutes === 0 ? [] : [{ at: before.at, minutes, kwh: isKnown ? energy.toFixed() : null, row }];
  });
}
