// A frontier that disconnects reads next to nothing, so low readings prove little, and its test target is a floor to its size.
import { membershipsIn } from '../../inputs/ddv-terms.js';
import { hasBaseline, premisesOf } from '../../inputs/premises.js';
import type { InputRow } from '../../inputs/rows.js';
import type { TableName } from '../../inputs/tables.js';
import { BASELINE_DAYS } from '../../topics/ddv/baseline-choices.js';
import { addDays, addMonths, firstDayOf, monthOf, overlap } from '../../values/calendar/dates.js';
import { distinct, getOrCreate, groupBy, present } from '../../values/collections.js';
import { type Against, type Doubt, impossiblyHigh, impossiblyLow, oddlyHigh, oddlyLow } from './doubts.js';
import { Screen } from './screen.js';
import { addUp, FAR, largest, ODD, Series, SLIP, totalOf } from './series.js';
import { System } from './system.js';

/** Fewer days may all be days of disconnection. */
const FEW_DAYS = 7;
const METERS: TableName[] = ['readings', 'backup_readings'];

/** A DDV frontier's energies. */
interface Site {
  lbc: Series;
  /** Of each meter of its premises. */
  consumption: Series[];
  /** Of its emergency plant, or of the load that is metered apart. */
  ownMeter: Series[];
  targets: Series[];
  caps: Series[];
  /** Its rows in its contracts. */
  members: InputRow[];
}

function siteOf(
  { inputs }: Screen,
  frontier: string,
  members: InputRow[],
  readingsOf: (meter: string) => Series[],
): Site {
  const isBaseline = hasBaseline(inputs, frontier);
  const ofMembers = (column: string) => members.map((row) => new Series(row.table, [row], column));
  return {
    lbc: new Series('baselines', isBaseline ? inputs.of('baselines', frontier) : [], 'kwh'),
    consumption: premisesOf(inputs, frontier).flatMap(readingsOf),
    ownMeter: isBaseline ? [] : readingsOf(frontier),
    targets: ofMembers('test_target_kwh'),
    caps: ofMembers('kwh_per_day'),
    members,
  };
}

const mostOf = (all: Series[]): number => largest(all.map(({ most }) => most));
const usualAmong = (all: Series[]): number => largest(all.map(({ usual }) => usual));
const sizeOf = ({ lbc, consumption, targets }: Site): number =>
  Math.max(lbc.usual, addUp(consumption.map(({ usual }) => usual)), mostOf(targets));

function highReadings(site: Site, system: System): Doubt[] {
  const { lbc, consumption, ownMeter, targets } = site;
  const target = mostOf(targets);
  return [...consumption, ...ownMeter].flatMap((own) => {
    const isOwnMeter = ownMeter.includes(own);
    const others = [...consumption, ...ownMeter].filter((series) => series !== own);
    const ceiling: Against = isOwnMeter
      ? { by: 'readings', kwh: usualAmong(consumption) }
      : { by: 'baselines', kwh: lbc.most };
    // An LBC below its own target is the one that is wrong.
    const isBounded = ceiling.kwh > 0 && (isOwnMeter || ceiling.kwh * ODD > target);
    const usual = Math.max(own.usual, usualAmong(others), lbc.most, target);
    const limit = isBounded
      ? Math.max(ceiling.kwh, target) * FAR
      : Math.min(usual * FAR, Math.max(usualAmong(others), target) * SLIP || Infinity);
    return own.above(Math.min(limit, system.ceiling)).map(({ row, level }) => {
      if (isBounded && level > limit) return impossiblyHigh(row, ceiling);
      if (level > usual * FAR) return impossiblyHigh(row, { by: 'usual', kwh: own.usual });
      if (level > system.ceiling) return impossiblyHigh(row, system.against);
      return oddlyHigh(row, { by: targets[0]?.table ?? 'usual', kwh: target });
    });
  });
}

/** Its readings, if even those of days with no activation are as if in MWh. A user that is shut looks the same. */
function lowReadings({ inputs }: Screen, { lbc, consumption, targets, members }: Site): InputRow[] {
  const read = mostOf(consumption);
  if (read === 0 || read * FAR > lbc.usual || lbc.usual > mostOf(targets) * FAR) return [];
  const rows = consumption.flatMap((series) => series.rows);
  const activations = members.flatMap(({ subject }) => inputs.of('ddv_activations', subject));
  const activated = new Set(activations.map(({ period }) => period));
  return rows.filter(({ period }) => !activated.has(period)).length >= FEW_DAYS ? rows : [];
}

function baselines({ lbc, consumption, targets }: Site, system: System): Doubt[] {
  const [read, usual, target] = [addUp(consumption.map(({ most }) => most)), usualAmong(consumption), mostOf(targets)];
  const readings: Against = { by: 'readings', kwh: read };
  return lbc.rows.flatMap((row) => {
    const kwh = totalOf(row, 'kwh');
    const isUnsupported = kwh > Math.max(read, target) * FAR;
    if (isUnsupported && read > 0) return impossiblyHigh(row, readings, 'kwh');
    if (isUnsupported && kwh > lbc.usual * FAR) return impossiblyHigh(row, { by: 'usual', kwh: lbc.usual }, 'kwh');
    if (kwh > system.ceiling) return impossiblyHigh(row, system.against, 'kwh');
    if (target > 0 && kwh > Math.max(read, target) * SLIP)
      return oddlyHigh(row, { by: present(targets[0]).table, kwh: target }, 'kwh');
    if (kwh === 0 || kwh * FAR > usual) return [];
    // One type of day may be a Sunday on which it is shut.
    if (lbc.most * FAR < usual && lbc.most * ODD <= target)
      return impossiblyLow(row, { ...readings, kwh: usual }, 'kwh');
    return kwh * SLIP < lbc.usual ? oddlyLow(row, { by: 'usual', kwh: lbc.usual }, 'kwh') : [];
  });
}

function aboveCeiling(series: Series, ceiling: Against, system: System): Doubt[] {
  const kwh = ceiling.kwh || Infinity;
  return series.above(Math.min(kwh * FAR, system.ceiling), kwh * ODD).map(({ row, level }) => {
    if (level > kwh * FAR) return impossiblyHigh(row, ceiling, series.column);
    return level > system.ceiling
      ? impossiblyHigh(row, system.against, series.column)
      : oddlyHigh(row, ceiling, series.column);
  });
}

/** A frontier cannot drop more than it draws. */
function terms(site: Site, system: System): Doubt[] {
  const { lbc, consumption, targets, caps } = site;
  const read = addUp(consumption.map(({ most }) => most));
  const isKnown = consumption.some(({ rows }) => rows.length >= FEW_DAYS) || lbc.most > 0;
  const drawn: Against = {
    by: lbc.most > read ? 'baselines' : 'readings',
    kwh: isKnown ? Math.max(lbc.most, read) : 0,
  };
  const size = drawn.kwh > mostOf(targets) ? drawn : { by: present(targets[0]).table, kwh: mostOf(targets) };
  return [
    ...targets.flatMap((series) => aboveCeiling(series, drawn, system)),
    ...caps.flatMap((series) => aboveCeiling(series, size, system)),
  ];
}

function contracts({ inputs }: Screen, system: System, members: InputRow[], sites: Map<string, Site>): Doubt[] {
  return [...groupBy(members, ({ subject }) => subject)].flatMap(([contract, own]) => {
    const frontiers = distinct(own.map(({ cells }) => cells.frontier ?? ''));
    const size: Against = {
      by: 'ddv_frontiers',
      kwh: addUp(frontiers.map((frontier) => sizeOf(present(sites.get(frontier))))),
    };
    return [
      new Series('ddv_contracts', inputs.of('ddv_contracts', contract), 'kwh_per_day'),
      new Series('ddv_amendments', inputs.of('ddv_amendments', contract), 'kwh_per_day'),
      new Series('ddv_activations', inputs.of('ddv_activations', contract)),
    ].flatMap((series) => aboveCeiling(series, size, system));
  });
}

export function doubtsOfDdv(screen: Screen, system: System): Doubt[] {
  const { inputs, range, isMonthly } = screen;
  // Files may hold more than a run loads from the store, and both must be judged alike.
  const first = isMonthly ? range.from : firstDayOf(addMonths(monthOf(range.from), -1));
  const days = { from: addDays(first, -BASELINE_DAYS), to: range.to };
  const members: InputRow[] = membershipsIn(inputs)
    .filter((membership) => overlap(membership, { ...range, from: first }))
    .map(({ member }) => member);

  const readings = new Map<string, Series[]>();
  const sites = new Map<string, Site>();
  for (const [frontier, own] of groupBy(members, ({ cells }) => cells.frontier ?? '')) {
    const from = hasBaseline(inputs, frontier) ? first : days.from;
    const seriesOf = (table: TableName, meter: string) => {
      const rows: InputRow[] = inputs.of(table, meter);
      return new Series(
        table,
        rows.filter(({ period }) => from <= period && period <= days.to),
      );
    };
    const readingsOf = (meter: string) =>
      getOrCreate(readings, meter, () =>
        METERS.map((table) => seriesOf(table, meter)).filter(({ rows }) => rows.length > 0),
      );
    sites.set(frontier, siteOf(screen, frontier, own, readingsOf));
  }

  const metered = [...sites.values()].filter(({ lbc, consumption }) => lbc.most > 0 && mostOf(consumption) > 0);
  const low = metered.map((site) => ({ site, rows: lowReadings(screen, site) })).filter(({ rows }) => rows.length > 0);
  // One user can shut for a month, but not all of them.
  const lowDoubt = low.length > 1 && low.length === metered.length ? impossiblyLow : oddlyLow;
  return [
    ...low.flatMap(({ site, rows }) => rows.map((row) => lowDoubt(row, { by: 'baselines', kwh: site.lbc.usual }))),
    ...[...sites.values()].flatMap((site) => [
      ...highReadings(site, system),
      ...baselines(site, system),
      ...terms(site, system),
    ]),
    ...contracts(screen, system, members, sites),
  ];
}
