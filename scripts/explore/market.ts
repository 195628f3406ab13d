// A whole market as one value, moved by the same functions that the workflows' activities call.
import { Inputs } from '../../src/core/inputs/inputs.js';
import type { InputRow } from '../../src/core/inputs/rows.js';
import { timelineOf } from '../../src/core/timelines/all.js';
import { drawnDay } from '../../src/core/timelines/ddv-contract/draw.js';
import type { ContractState } from '../../src/core/timelines/ddv-contract/state.js';
import { contractsToRegister } from '../../src/core/timelines/ddv-contract/unregistered.js';
import type { FrontierState } from '../../src/core/timelines/ddv-frontier/state.js';
import type { Event } from '../../src/core/timelines/events.js';
import type { FrontierResult } from '../../src/core/timelines/frontier-results.js';
import { contractId, type TimelineId, workflowNameOf } from '../../src/core/timelines/kinds.js';
import {
  type FollowUp,
  type Move,
  noEffects,
  type Situation,
  type Step,
  stepsInOrder,
} from '../../src/core/timelines/timeline.js';
import { dayAt, type Instant } from '../../src/core/values/calendar/bogota.js';
import { getOrCreate, present } from '../../src/core/values/collections.js';
import { Refusal } from '../../src/core/values/findings.js';
import type { Fields } from '../../src/core/values/schemas.js';
import { NOTHING_SEEN, type Witness, witnessed } from './promises.js';
import { type Contract, rowsOf, rowsOfContract, type World } from './worlds.js';

export interface Market {
  clock: Instant;
  /** No worker runs until then. Requests are still received, and what falls due is done late. */
  downUntil: Instant;
  contracts: Record<string, ContractState>;
  frontiers: Record<string, FrontierState>;
  /** The world's contracts that are yet to be stored. */
  coming: Contract[];
  /** What has been stored since the world began. */
  rows: InputRow[];
  results: FrontierResult[];
  disturbancesLeft: number;
  witness: Witness;
}

export type Id = TimelineId<'ddvContract' | 'ddvFrontier'>;

/** A market after a move, with what happened in it. */
export interface Moved {
  market: Market;
  events: Event[];
}

const stateOf = ({ contracts, frontiers }: Market, { kind, key }: Id): unknown =>
  (kind === 'ddvContract' ? contracts : frontiers)[key];

function withState(market: Market, { kind, key }: Id, state: unknown): Market {
  const field = kind === 'ddvContract' ? 'contracts' : 'frontiers';
  return { ...market, [field]: { ...market[field], [key]: state } };
}

export const idsIn = ({ contracts, frontiers }: Market): Id[] => [
  ...Object.keys(contracts).map(contractId),
  ...Object.keys(frontiers).map((key) => ({ kind: 'ddvFrontier', key }) as const),
];

const STEPS = new WeakMap<object, Step<unknown>[]>();

function stepsOf(market: Market, id: Id): Step<unknown>[] {
  const state = stateOf(market, id) as object;
  if (!STEPS.has(state)) STEPS.set(state, stepsInOrder(timelineOf(id.kind), state));
  return present(STEPS.get(state));
}

export const nextStepOf = (market: Market): { id: Id; step: Step<unknown> } | undefined =>
  idsIn(market)
    .flatMap((id) =>
      stepsOf(market, id)
        .slice(0, 1)
        .map((step) => ({ id, step })),
    )
    .sort((a, b) => a.step.at - b.step.at)[0];

const SEEDS = new Map<number, string[]>();

/** A seed for each of so many candidates. */
const seedsFor = (count: number): string[] =>
  getOrCreate(SEEDS, count, () => {
    const places = Array.from({ length: count }, (_, place) => String(place));
    const seeds = new Map<string, string>();
    for (let seed = 0; seeds.size < count; seed++) seeds.set(drawnDay(String(seed), places), String(seed));
    return places.map((place) => present(seeds.get(place)));
  });

export const thenEach = (moved: Moved[], next: (market: Market) => Moved[]): Moved[] =>
  moved.flatMap(({ market, events }) =>
    next(market).map((after) => ({ market: after.market, events: [...events, ...after.events] })),
  );

export class Simulation {
  private readonly base: InputRow[];
  private readonly inputsByRows = new WeakMap<InputRow[], Inputs>();

  constructor(readonly world: World) {
    this.base = rowsOf(world);
  }

  get beginning(): Market {
    const coming = this.world.contracts.toSorted((a, b) => a.storedAt - b.storedAt);
    const nothing = { contracts: {}, frontiers: {}, rows: [], results: [], witness: NOTHING_SEEN };
    return { ...nothing, clock: present(coming[0]).storedAt, downUntil: 0, coming, disturbancesLeft: this.world.times };
  }

  inputsOf({ rows }: Market): Inputs {
    if (!this.inputsByRows.has(rows)) this.inputsByRows.set(rows, new Inputs([...this.base, ...rows]));
    return present(this.inputsByRows.get(rows));
  }

  private situation(market: Market, at: Instant, newSeed = () => '0'): Situation {
    const now = Math.max(market.clock, market.downUntil);
    return {
      at,
      now,
      inputs: this.inputsOf(market),
      results: market.results,
      newSeed,
      asText: (stated) => stated.fact,
    };
  }

  /** Once for each way in which its draws can fall. Throws if it is refused. */
  make(market: Market, id: Id, move: Move<unknown>, at: Instant, seeds: string[] = []): Moved[] {
    let draws = 0;
    const situation = this.situation(market, at, () => seeds[draws++] ?? '0');
    const turn = { ...situation, ...noEffects(), state: JSON.parse(JSON.stringify(stateOf(market, id))) as unknown };
    const events = move.make(turn);
    if (draws > seeds.length) {
      const { candidates } = present((turn.state as ContractState).tests.at(seeds.length - draws)).draw;
      if (candidates.length > 1 || draws > seeds.length + 1)
        return seedsFor(candidates.length).flatMap((seed) => this.make(market, id, move, at, [...seeds, seed]));
    }
    const after = {
      ...withState(market, id, turn.state),
      rows: turn.rows.length > 0 ? [...market.rows, ...turn.rows] : market.rows,
      results: [...market.results, ...turn.newResults],
    };
    after.witness = witnessed(this.world, after, id, events, turn.now);
    return turn.followUps.reduce(
      (moved, followUp) => thenEach(moved, (each) => this.follow(each, followUp)),
      [{ market: after, events }],
    );
  }

  /** Adjustments, publications and the bar's check change nothing that a running timeline looks at. */
  private follow(market: Market, { name, signal }: FollowUp): Moved[] {
    const id = idsIn(market).find((each) => workflowNameOf(each) === name);
    return id && signal ? this.review(market, id) : [{ market, events: [] }];
  }

  private review(market: Market, id: Id): Moved[] {
    return id.kind === 'ddvFrontier' || stepsOf(market, id).length > 0
      ? this.request(market, id, 'inputsChanged', {})
      : [{ market, events: [] }];
  }

  request(market: Market, id: Id, signal: string, payload: Fields): Moved[] {
    return this.make(
      market,
      id,
      present(timelineOf(id.kind).requests[signal])(stateOf(market, id), payload),
      market.clock,
    );
  }

  /** The operator's import, of which the running timelines are told. */
  import(market: Market, rows: InputRow[]): Moved[] {
    const stored = [{ market: { ...market, rows: [...market.rows, ...rows] }, events: [] }];
    return idsIn(market).reduce<Moved[]>((moved, id) => thenEach(moved, (each) => this.review(each, id)), stored);
  }

  private open(market: Market, id: Id): Market {
    return stateOf(market, id)
      ? market
      : withState(market, id, timelineOf(id.kind).opening(id.key, {}).open(this.situation(market, market.clock)));
  }

  /** The world's next contract. If its registration is refused, nothing is stored. */
  store(before: Market): Moved[] {
    const [contract = present(before.coming[0]), ...coming] = before.coming;
    const { code, frontiers, onlyImported } = contract;
    try {
      return this.import({ ...before, coming }, rowsOfContract(contract)).map(({ market, events }) => {
        const named = contractsToRegister(this.inputsOf(market), dayAt(market.clock)).filter(
          (other) => !(other in market.contracts),
        );
        if (onlyImported && !named.includes(code)) return { market, events };
        const ids: Id[] = [
          contractId(code),
          ...Object.keys(frontiers).map((key) => ({ kind: 'ddvFrontier', key }) as const),
        ];
        return { market: ids.reduce((each, id) => this.open(each, id), market), events };
      });
    } catch (thrown) {
      if (thrown instanceof Refusal) return [{ market: { ...before, coming }, events: [] }];
      throw thrown;
    }
  }
}
