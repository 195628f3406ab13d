// Values that are valid, and probably wrong.
import { Survey, unknownCodes } from '../../inputs/between-rows/survey.js';
import { Inputs } from '../../inputs/inputs.js';
import { METERING_TABLES } from '../../inputs/metering-tables.js';
import type { InputRow } from '../../inputs/rows.js';
import { TABLE_NAMES } from '../../inputs/tables.js';
import { resultOf, type RunResult } from '../../settlement/result.js';
import type { Settlement } from '../../settlement/settle.js';
import { inflatedBaselines } from '../../topics/ddv/baseline-doubts.js';
import { warningsOfProgrammes } from '../../topics/ddv/programme-limits.js';
import { covers } from '../../values/calendar/dates.js';
import { isPresent } from '../../values/collections.js';
import { fact } from '../../values/facts.js';
import type { Finding } from '../../values/findings.js';
import { overriddenRows } from '../idle-rows.js';
import { doubtsOfDdv } from './ddv-frontiers.js';
import { type Doubt, findingsOfDoubts, rounded } from './doubts.js';
import { isGrave } from './grave.js';
import { loneResources } from './lone-resources.js';
import { seriesOfPlants } from './plant-series.js';
import { doubtsOfPlants } from './plants.js';
import { doubtsOfPrices } from './prices.js';
import { doubtsOfPublished } from './published.js';
import { rowsIn, Screen } from './screen.js';
import { totalOf } from './series.js';
import { doubtsOfSystem, surplusOfGeneration, System } from './system.js';
import { doubtOfCere, doubtOfWholeness } from './whole-market.js';

// Both series are rounded.
const IDEAL_TOLERANCE = 1.01;

/** The ideal dispatch takes only what is available, so a what-if that lowers the one must lower the other. */
const idealAboveAvailability = (screen: Screen): Doubt[] =>
  screen.rows('ideal_generation').flatMap((row) => {
    const available = screen.inputs.get('availability', row.subject, row.period);
    if (!available || totalOf(row) <= totalOf(available) * IDEAL_TOLERANCE) return [];
    const cause = () => fact('suspicion.ideal', { kwh: rounded(totalOf(row)), available: rounded(totalOf(available)) });
    return { row, cause, isImpossible: false, code: 'ideal-above-availability' };
  });

function doubtsIn(screen: Screen): Doubt[] {
  const plants = seriesOfPlants(screen);
  const system = new System(screen, plants);
  const energies = [...doubtsOfSystem(screen, system), ...doubtsOfPlants(screen, system, plants)];
  const surplus = energies.some(({ isImpossible }) => isImpossible) ? [] : surplusOfGeneration(system, plants);
  return [
    ...doubtsOfPrices(screen),
    ...energies,
    ...surplus,
    ...doubtsOfDdv(screen, system),
    ...idealAboveAvailability(screen),
  ];
}

/** What is suspicious in a calculated run, as warnings. The grave ones come first. */
export function suspicionsOfRun(settlement: Settlement): Finding[] {
  const screen = new Screen(settlement.inputs, settlement.period, settlement.used);
  return [
    ...findingsOfDoubts(screen, doubtsIn(screen)),
    ...[doubtOfWholeness(settlement), doubtOfCere(settlement)].filter(isPresent),
    ...overriddenRows(settlement.inputs, settlement.period),
    ...loneResources(settlement),
  ];
}

/** Those that hold for a part of the market, where nothing can be set against demand. */
export function suspicionsOfPlants(inputs: Inputs, period: string, used: InputRow[]): Finding[] {
  const screen = new Screen(inputs, period, used);
  const plants = seriesOfPlants(screen);
  const ofPlants = doubtsOfPlants(screen, new System(screen, plants), plants);
  return findingsOfDoubts(screen, [...doubtsOfPrices(screen), ...ofPlants]);
}

/** A run's result with its suspicions. The grave ones lead, since a terminal shows only the first warnings. */
export function screenedResultOf(settlement: Settlement): RunResult {
  const [result, suspicions] = [resultOf(settlement), suspicionsOfRun(settlement)];
  const plain = suspicions.filter((finding) => !isGrave(finding));
  return { ...result, findings: [...suspicions.filter(isGrave), ...result.findings, ...plain] };
}

/**
 * A run's suspicions, even if it is refused and so has no settlement. Then come those that an import also gives, and those
 * that need rows which no run loads: XM's daily figures, and the readings behind each LBC.
 */
export function suspicionsOf(inputs: Inputs, period: string, settlement?: Settlement): Finding[] {
  const screen = new Screen(inputs, period, settlement?.used);
  const { range } = screen;
  const named = TABLE_NAMES.filter((table) => !(table in METERING_TABLES)).flatMap((table) =>
    rowsIn(inputs, table, range),
  );
  return [
    ...(settlement ? suspicionsOfRun(settlement) : findingsOfDoubts(screen, doubtsIn(screen))),
    ...findingsOfDoubts(screen, doubtsOfPublished(screen)),
    ...inflatedBaselines(inputs, range),
    ...warningsOfProgrammes(
      inputs,
      inputs.all('ddv_activations').filter(({ period: day }) => covers(range, day)),
    ),
    ...unknownCodes(new Survey(named), inputs),
  ];
}
