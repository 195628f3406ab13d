// A plant's tables are each other's yardsticks. An energy is impossible only if one that bounds it says so, and none of
// those that are declared apart from the meters bears it out.
import type { InputRow } from '../../inputs/rows.js';
import { type Against, type Doubt, impossiblyHigh, impossiblyLow, oddlyHigh, oddlyLow } from './doubts.js';
import { type Plants, PlantSeries, type Role } from './plant-series.js';
import { Screen } from './screen.js';
import { FAR, greatestOf, ODD, Series, SLIP } from './series.js';
import { System } from './system.js';

/** Of magnitude. */
const ORDER = 10;
/** Fewer rows have no usual one. */
const FEW_ROWS = 3;
/** A plant below this share of the system hardly moves another's money. */
const MINOR_SHARE = 0.01;

/** One series, beside the others that tell its plant's size. */
interface Comparison {
  screen: Screen;
  system: System;
  own: PlantSeries;
  others: PlantSeries[];
}

const withRole = (all: PlantSeries[], ...roles: Role[]) => all.filter(({ role }) => roles.includes(role));
const mostOf = ({ table, most }: Series): Against => ({ by: table, kwh: most });
const ownUsual = ({ usual }: Series): Against => ({ by: 'usual', kwh: usual });
const agree = (a: number, b: number): boolean => a < b * ORDER && b < a * ORDER;
const isWorking = ({ isSteady, usual }: Series, { idle }: System): boolean => isSteady && usual > idle;

/** A capacity, or the availability of a plant that is not out of service. Failing both, its steady output. */
function hasKnownSize({ others, system }: Comparison): boolean {
  const available = withRole(others, 'available');
  return (
    withRole(others, 'capacity').some(({ most }) => most > 0) ||
    (available.length > 0 ? available : withRole(others, 'output')).some((series) => isWorking(series, system))
  );
}

/** What a measured energy cannot be far above. */
function ceilingOf({ own, others }: Comparison): Series | undefined {
  const available = own.role === 'output' ? withRole(others, 'available').filter(({ isSteady }) => isSteady) : [];
  return greatestOf(withRole(others, 'capacity')) ?? greatestOf(available);
}

/** Availability, generation and meters. */
function doubtOfMeasured(comparison: Comparison, row: InputRow, level: number): Doubt | undefined {
  const { screen, system, own, others } = comparison;
  const isFar = (kwh: number) => kwh > 0 && level > kwh * FAR;
  const declared = greatestOf(withRole(others, 'capacity', 'firm'));
  const ceiling = ceilingOf(comparison);
  if (declared && !isFar(declared.most))
    return ceiling && level > Math.max(ceiling.most, declared.most) * ODD ? oddlyHigh(row, mostOf(ceiling)) : undefined;

  if (ceiling && isFar(ceiling.most)) {
    // It may be the ceiling that is in MW. If the run does not read that, a small plant's steady days are believed.
    const isBelieved =
      !isFar(own.usual) && level < system.size * MINOR_SHARE && !ceiling.rows.some((each) => screen.isUsed(each));
    return (isBelieved ? oddlyHigh : impossiblyHigh)(row, mostOf(ceiling));
  }

  const measured = withRole(others, 'available', 'output').filter(({ most }) => most > 0);
  if (isFar(own.usual) && measured.every(({ usual }) => isFar(usual))) {
    // With no obligation to tell, a day that all its tables share may be a new plant's first at full power.
    const isAlone = own.rows.length >= FEW_ROWS && measured.every(({ most }) => isFar(most));
    if (isWorking(own, system) && (isAlone || (declared && agree(declared.most, own.usual))))
      return impossiblyHigh(row, ownUsual(own));
    if (level > system.size * 2) return impossiblyHigh(row, system.against);
    return isWorking(own, system) || level > system.size * MINOR_SHARE ? oddlyHigh(row, ownUsual(own)) : undefined;
  }
  if (!declared) return undefined;

  // An obligation may be tiny, so it takes a second yardstick of its own order.
  const second = measured.find(
    (series) => isWorking(series, system) && agree(series.most, declared.most) && isFar(series.most),
  );
  if (second) return impossiblyHigh(row, mostOf(second));
  if (level > system.size * 2) return impossiblyHigh(row, mostOf(declared));
  return own.role === 'available' && declared.most > system.idle && level > declared.most * SLIP
    ? oddlyHigh(row, mostOf(declared))
    : undefined;
}

/** Capacities, obligations, contracts and sales. */
function doubtOfStated(comparison: Comparison, row: InputRow, level: number): Doubt | undefined {
  const { system, own, others } = comparison;
  const size = greatestOf(others);
  const times = size ? level / size.most : Infinity;
  const isObliged = own.role === 'part' && withRole(others, 'firm').some(({ most }) => most > system.idle);
  const isKnown = isObliged || hasKnownSize(comparison);
  // Cover, sales and own consumption are a fraction of their plant. A contract may promise more than counts.
  const limit = own.role === 'part' && own.column !== 'kwh_per_day' ? ORDER : FAR;
  if (size && isKnown && times > limit) return impossiblyHigh(row, mostOf(size), own.column);
  const hasUsual = row.period !== '' && own.rows.length >= FEW_ROWS && own.usual > system.idle;
  if (hasUsual && level > own.usual * FAR && times > 2) return impossiblyHigh(row, ownUsual(own), own.column);
  // A plant may run far below its capacity.
  return size && isKnown && own.role !== 'capacity' && times > ODD
    ? oddlyHigh(row, mostOf(size), own.column)
    : undefined;
}

function tooHigh(comparison: Comparison): Doubt[] {
  const { system, own, others } = comparison;
  const isMeasured = own.role === 'available' || own.role === 'output';
  // The least that could accuse a row. An obligation alone says nothing against what is measured until it is much further off.
  const sizes = [own, ...others].map(({ role, usual }) =>
    isMeasured && role === 'firm' ? (usual * SLIP) / FAR : usual,
  );
  const bound = Math.min(...sizes.filter((size) => size > 0));
  return own.above(Math.min(bound * FAR, system.ceiling, system.size * 2), bound * ODD).flatMap(({ row, level }) => {
    const doubt = (isMeasured ? doubtOfMeasured : doubtOfStated)(comparison, row, level);
    if (level > system.ceiling && !doubt?.isImpossible) return impossiblyHigh(row, system.against, own.column);
    return doubt ?? [];
  });
}

/** Only where the plant's obligation or capacity bears out the other table. Otherwise it is that one which is too high. */
function tooLow({ system, own, others }: Comparison): Doubt[] {
  const above = (factor: number, kwh: number, ...roles: Role[]) =>
    withRole(others, ...roles).find((series) => isWorking(series, system) && series.usual > kwh * factor);
  const rowsBelow = (kwh: number) =>
    own.rows.filter((_, index) => (own.totals[index] ?? 0) > 0 && (own.totals[index] ?? 0) < kwh);

  if (own.table === 'capacities' || own.table === 'reported_capacities' || own.table === 'availability') {
    const roles: Role[] = own.role === 'capacity' ? ['available', 'output'] : ['output'];
    const [measured, firm] = [above(FAR, own.most, ...roles), greatestOf(withRole(others, 'firm'))];
    const declared = greatestOf(withRole(others, 'firm', 'capacity'));
    if (measured && declared && measured.usual < declared.most * FAR)
      return rowsBelow(Infinity).map((row) =>
        impossiblyLow(row, { by: measured.table, kwh: measured.usual }, own.column),
      );
    const usual = { by: 'usual', kwh: Math.max(own.usual, firm?.usual ?? 0) } as const;
    const against = firm && firm.usual > own.usual ? { ...usual, by: firm.table } : usual;
    return firm && own.isSteady ? rowsBelow(usual.kwh / SLIP).map((row) => oddlyLow(row, against, own.column)) : [];
  }
  if (own.table === 'daily_obligations')
    return rowsBelow(own.usual / SLIP).map((row) => oddlyLow(row, ownUsual(own), own.column));
  // A plant that is in merit all month does not stay idle, nor the other way round.
  const twin =
    own.role === 'output' && own.isSteady && own.table.endsWith('generation') && above(SLIP, own.most, 'output');
  return twin ? rowsBelow(Infinity).map((row) => oddlyLow(row, { by: twin.table, kwh: twin.usual })) : [];
}

export function doubtsOfPlants(screen: Screen, system: System, plants: Plants): Doubt[] {
  return [...plants.values()].flatMap((all) => {
    const sound = all.filter(({ table }) => !system.inMwh.some((slipped) => slipped.table === table));
    const yardsticks = sound.filter(({ role }) => role !== 'part');
    return sound
      .filter(({ most }) => most > 0)
      .flatMap((own) => {
        const comparison = { screen, system, own, others: yardsticks.filter((series) => series !== own) };
        return [...tooHigh(comparison), ...tooLow(comparison)];
      });
  });
}
