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
import type { Finding } from '../../values/findings.js';
import { doubtsOfDdv } from './ddv-frontiers.js';
import { type Doubt, findingsOfDoubts } from './doubts.js';
import { isGrave } from './grave.js';
import { loneResources } from './lone-resources.js';
import { mismatchesOf } from './mismatches.js';
import { seriesOfPlants } from './plant-series.js';
import { doubtsOfPlants } from './plants.js';
import { doubtsOfPrices } from './prices.js';
import { doubtsOfPublished } from './published.js';
import { rowsIn, Screen } from './screen.js';
import { doubtsOfSystem, surplusOfGeneration, System } from './system.js';

function doubtsIn(screen: Screen): Doubt[] {
  const plants = seriesOfPlants(screen);
  const system = new System(screen, plants);
  const energies = [...doubtsOfSystem(screen, system), ...doubtsOfPlants(screen, system, plants)];
  const surplus = energies.some(({ isImpossible }) => isImpossible) ? [] : surplusOfGeneration(system, plants);
  return [...doubtsOfPrices(screen), ...energies, ...surplus, ...doubtsOfDdv(screen, system)];
}

/** What is suspicious in a calculated run, as warnings. The grave ones come first. */
export function suspicionsOfRun(settlement: Settlement): Finding[] {
  const screen = new Screen(settlement.inputs, settlement.period, settlement.used);
  return [...findingsOfDoubts(screen, doubtsIn(screen)), ...loneResources(settlement)];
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
  return {
    ...result,
    findings: [...suspicions.filter(isGrave), ...result.findings, ...plain, ...mismatchesOf(settlement)],
  };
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
