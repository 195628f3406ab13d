import { instantAt } from '../../values/calendar/bogota.js';
import { monthOf } from '../../values/calendar/dates.js';
import { decidedAmong, type FrontierResult, type PublishedResult } from '../frontier-results.js';
import { type CheckableResult, deadlineEntry, entry, type ListEntry, MARKET, type Reader } from '../list-entries.js';
import { isDeadlineOf } from '../timeline.js';
import { statusOf } from './contract-view.js';
import { deadlinesOfContract, nextDraw } from './deadlines.js';
import { asDisclosed } from './disclosure.js';
import { asKnownTo, everyGeneratorOf, generatorOn } from './parties.js';
import { awaitsDeclaration } from './stage.js';
import { codesOf, type ContractState, isMovable, stateOfTest } from './state.js';

/** Tags the deadlines that the CND follows. */
export const OF_A_CONTRACT = 'of-a-contract';

/** Tags a contract whose timeline has steps left. */
export const RUNNING = 'running';

export function withDraw(state: ContractState | undefined, result: PublishedResult): CheckableResult {
  const test = (state ? asDisclosed(state).tests : []).findLast(
    (each) => each.day === result.day && each.stage.is !== 'cancelled' && codesOf(each).includes(result.frontier),
  );
  return { ...result, draw: test ? { ...test.draw, movedTo: test.day === test.draw.day ? null : test.day } : null };
}

/** Made from only what that reader may know. */
function entriesFor(reader: Reader, whole: ContractState, isOpen: boolean): ListEntry[] {
  const state = asKnownTo(reader, whole);
  if (!state) return [];
  const { contract, plant, generator, retailer } = state;
  const status = statusOf(state);
  const tags = [status.stage, status.state, ...(isOpen ? [RUNNING] : [])];
  const listed = entry({
    list: 'contracts',
    reader,
    item: status,
    codes: [contract, plant, generator, retailer],
    tags,
  });
  if (!isOpen) return [listed];
  const deadlines = deadlinesOfContract(state)
    .filter((deadline) => isDeadlineOf(reader, deadline))
    .map((deadline) => deadlineEntry(reader, contract, deadline, OF_A_CONTRACT));
  const declarations = (reader.role === 'generator' ? state.tests : [])
    .filter((test) => awaitsDeclaration(test) && !test.activated && generatorOn(state, test.day) === reader.agent)
    .map(({ number, day, declareBy, endsAt }) => {
      const item = { contract, number, day, declareBy };
      return entry({ list: 'declarations', reader, item, at: declareBy, since: endsAt, codes: [contract] });
    });
  return [listed, ...deadlines, ...declarations];
}

/** Those that the CND can still move, cancel or retarget. */
const comingTests = (state: ContractState): ListEntry[] =>
  state.tests
    .filter((test) => isMovable(state, test))
    .flatMap((test) => {
      const [{ contract, plant }, { number, day, frontiers }] = [state, test];
      const item = { contract, plant, number, day, state: stateOfTest(test), frontiers };
      const codes = [contract, plant, ...codesOf(test)];
      return [
        entry({ list: 'tests', reader: MARKET, item, at: instantAt(day), codes, tags: [day] }),
        ...frontiers.map(({ frontier, firstHour, hourlyTargetKwh: kwh }) =>
          entry({ list: 'targets', reader: MARKET, item: frontier, at: instantAt(day, firstHour - 1), codes: [], kwh }),
        ),
      ];
    });

/** Newest first. */
const resultEntries = (state: ContractState, results: FrontierResult[]): ListEntry[] =>
  decidedAmong(results).map(({ since, result }) =>
    entry({
      list: 'results',
      reader: MARKET,
      item: withDraw(state, result),
      at: -instantAt(result.day),
      since,
      codes: [result.frontier, result.contract],
      tags: [monthOf(result.day)],
    }),
  );

/** `results` are those that this contract recorded. */
export function entriesOfContract(state: ContractState, isOpen: boolean, results: FrontierResult[]): ListEntry[] {
  const readers: Reader[] = [
    MARKET,
    { role: 'retailer', agent: state.retailer },
    ...everyGeneratorOf(state).map((agent): Reader => ({ role: 'generator', agent })),
  ];
  const draws = nextDraw(state).map((draw) => deadlineEntry(MARKET, state.contract, draw));
  return [
    ...readers.flatMap((reader) => entriesFor(reader, state, isOpen)),
    ...(isOpen ? [...draws, ...comingTests(state)] : []),
    ...resultEntries(state, results),
  ];
}
