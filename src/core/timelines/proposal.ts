// A contract that one party proposes is registered when the other confirms it.
import * as v from 'valibot';
import { CONTRACT_TERMS } from '../inputs/between-rows/review.js';
import { Inputs } from '../inputs/inputs.js';
import { agentOn } from '../inputs/ownership.js';
import { hasBaseline, metersOf } from '../inputs/premises.js';
import { type InputRow, rowOf } from '../inputs/rows.js';
import { representativeOn } from '../topics/metering/curve-in-force.js';
import { lookupIn } from '../topics/metering/measured.js';
import { dayAt, endOf } from '../values/calendar/bogota.js';
import { present } from '../values/collections.js';
import { type Fact, fact } from '../values/facts.js';
import { error, type Finding, Refusal, refuse } from '../values/findings.js';
import {
  aDate,
  aLine,
  anEnergy,
  asFields,
  aWholeNumber,
  type Fields,
  oneOf,
  readFields,
  unlessAbsent,
  wanted,
} from '../values/schemas.js';
import type { AgentRole } from '../values/users.js';
import { openContract } from './ddv-contract/contract.js';
import { faultOfStaleBaseline, scopeOfRegistration } from './ddv-contract/registration.js';
import { FRONTIER_TERMS, memberCells } from './ddv-contract/requests/amendments.js';
import { codesOf } from './ddv-contract/state.js';
import { contractsOf, retailerOn } from './ddv-frontier/retailer.js';
import type { Event } from './events.js';
import { contractId, reviewOf, startOf } from './kinds.js';
import { type Deadline, type Needs, originIn, type Timeline, type Turn } from './timeline.js';

export const MOST_FRONTIERS = 200;

const TERMS = {
  plant: aLine,
  retailer: aLine,
  from: aDate,
  to: aDate,
  kwhPerDay: anEnergy,
  frontiers: v.pipe(
    v.array(FRONTIER_TERMS, wanted('wanted.frontiers')),
    v.maxLength(MOST_FRONTIERS, wanted('wanted.frontiers')),
  ),
};
const SENDER = { agent: aLine, role: oneOf('generator', 'retailer') };

const PROPOSAL = v.object({
  ...TERMS,
  /** A code can be proposed again, once its last proposal is over. */
  number: v.number(),
  generator: v.string(),
  proposedBy: SENDER.role,
  stage: v.picklist(['proposed', 'registered', 'declined', 'lapsed']),
});
const STATE = v.object({ contract: v.string(), proposal: v.optional(PROPOSAL) });

export type Proposal = v.InferOutput<typeof PROPOSAL>;
export type ProposalState = v.InferOutput<typeof STATE>;
type Terms = Pick<Proposal, keyof typeof TERMS>;
type ProposalTurn = Turn<ProposalState>;

export const confirmerOf = ({ proposedBy }: Proposal): AgentRole =>
  proposedBy === 'generator' ? 'retailer' : 'generator';

const partiesTo = ({ retailer, generator }: Proposal) => ({ agents: [retailer], generators: [generator] });

const needsOf = (contract: string, terms: Terms): Needs => ({
  scope: [
    () => [{ tables: CONTRACT_TERMS, subjects: [contract] }],
    ...scopeOfRegistration(() => codesOf(terms)),
    (loaded) => [
      { tables: ['frontiers', 'representatives'], subjects: codesOf(terms).flatMap((code) => metersOf(loaded, code)) },
    ],
  ],
  resultsOf: () => codesOf(terms),
  timelines: { kind: 'ddvFrontier', among: codesOf(terms) },
});

function rowsOf(turn: ProposalTurn, { plant, retailer, from, to, kwhPerDay, frontiers }: Terms): InputRow[] {
  const { contract } = turn.state;
  // Numbered as a file's rows are, so that they are screened as imported ones.
  const origin = (index: number) => ({ ...originIn(turn, 'made-by.proposal', contract), row: index + 2 });
  const terms = { contract, plant, retailer, registered_on: dayAt(turn.at), from, to, kwh_per_day: kwhPerDay };
  return [
    rowOf('ddv_contracts', { ...terms, cancelled_on: null }, origin(0)),
    ...frontiers.map((each, index) =>
      rowOf('ddv_contract_frontiers', { contract, ...memberCells(each) }, origin(index + 1)),
    ),
  ];
}

/** Two agents must not be able to take a third's customer. A frontier changes retailer through the operator. */
function isRetailers({ inputs }: ProposalTurn, frontier: string, { retailer, from }: Terms): boolean {
  const meters = metersOf(inputs, frontier);
  const representatives = meters.flatMap((meter) => representativeOn(lookupIn(inputs), meter, from).name ?? []);
  const holder = retailerOn(inputs, contractsOf(inputs, frontier), from) ?? representatives[0] ?? retailer;
  return inputs.of('ddv_frontiers', frontier).length > 0 && [holder, ...representatives].includes(retailer);
}

/** A fault of registration, without its row, and without another contract's code or days. */
function asToldToAgents(finding: Finding): Finding {
  const { cause = finding.fact } = finding.fact as Fact & { cause?: Fact };
  const why = finding.code === 'frontier-in-two-contracts' ? fact('registration.taken') : cause;
  return { ...error('not-registrable', { why }), code: finding.code };
}

/** The contract's rows, if it passes every check of registration now. */
function checkedRows(turn: ProposalTurn, terms: Terms): InputRow[] {
  const { state, inputs, results, timelines, at } = turn;
  const { contract } = state;
  if (inputs.get('ddv_contracts', contract)) refuse('code-taken', { contract });
  if (terms.from < dayAt(at) || terms.to < terms.from) refuse('bad-term', { from: terms.from, to: terms.to });
  const codes = codesOf(terms);
  const foreign = codes.find((code, index) => codes.indexOf(code) !== index || !isRetailers(turn, code, terms));
  if (foreign) refuse('unknown-frontier.not-its', { frontier: foreign, retailer: terms.retailer });
  const rows = rowsOf(turn, terms);
  const proposed = new Inputs([...inputs, ...rows]);
  try {
    const stale = proposed
      .of('ddv_contract_frontiers', contract)
      .flatMap((member) =>
        timelines?.has(member.detail) ? [] : (faultOfStaleBaseline(proposed, member, dayAt(at)) ?? []),
      );
    if (stale.length > 0) throw new Refusal(stale);
    openContract(contract, {}, { inputs: proposed, results, at });
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(thrown.findings.map(asToldToAgents)) : thrown;
  }
  return rows;
}

const generatorOf = ({ inputs }: ProposalTurn, { plant, from }: Terms): string | undefined =>
  agentOn(inputs, plant, from);

function propose(turn: ProposalTurn, terms: Terms, payload: Fields): Event[] {
  const { state } = turn;
  const { agent, role } = readFields(payload, SENDER);
  const generator = generatorOf(turn, terms);
  if (agent !== { generator, retailer: terms.retailer }[role]) refuse('not-the-agent.of-proposal');
  if (!generator) refuse('not-registrable', { why: fact('registration.unknown-plant', { plant: terms.plant }) });
  if (state.proposal?.stage === 'proposed') refuse('code-taken', { contract: state.contract });
  checkedRows(turn, terms);
  const proposal = {
    ...terms,
    generator,
    number: (state.proposal?.number ?? 0) + 1,
    proposedBy: role,
    stage: 'proposed',
  } as const;
  state.proposal = proposal;
  const { plant, from, to, kwhPerDay } = terms;
  return [
    { fact: 'contract-proposed', ...partiesTo(proposal), by: agent, plant, from, to, kwhPerDay, until: endOf(from) },
  ];
}

/** The proposal that a request is about. Once a code has had several, the request must say which. */
function openProposalIn({ proposal }: ProposalState, payload: Fields): Proposal {
  const { proposal: number = 1 } = readFields(payload, { proposal: unlessAbsent(aWholeNumber(1, 999_999)) });
  if (proposal?.stage !== 'proposed') refuse('no-open-proposal');
  if (number !== proposal.number) refuse('no-open-proposal.another', { number: proposal.number });
  return proposal;
}

function confirm(turn: ProposalTurn, payload: Fields): Event[] {
  const { state, inputs } = turn;
  const proposal = openProposalIn(state, payload);
  const { agent, role } = readFields(payload, SENDER);
  if (role !== confirmerOf(proposal) || agent !== proposal[role]) refuse('not-the-agent.to-confirm');
  if (generatorOf(turn, proposal) !== proposal.generator) refuse('not-the-agent.of-proposal');
  turn.rows.push(...checkedRows(turn, proposal));
  proposal.stage = 'registered';
  const start = startOf(contractId(state.contract));
  turn.followUps.push(
    { ...start, input: { ...asFields(payload.options), ...start.input, by: payload.by } },
    ...codesOf(proposal)
      .filter((frontier) => hasBaseline(inputs, frontier))
      .map((key) => reviewOf({ kind: 'ddvFrontier', key })),
  );
  return [{ fact: 'proposal-confirmed', ...partiesTo(proposal) }];
}

/** Either party may: one declines it, and the other withdraws it. */
function decline({ state }: ProposalTurn, payload: Fields): Event[] {
  const proposal = openProposalIn(state, payload);
  const { agent, role, reason } = readFields(payload, { ...SENDER, reason: aLine });
  if (agent !== proposal[role]) refuse('not-the-agent.of-proposal');
  proposal.stage = 'declined';
  return [{ fact: 'proposal-declined', ...partiesTo(proposal), by: agent, reason }];
}

function lapse({ state }: ProposalTurn): Event[] {
  const proposal = present(state.proposal);
  proposal.stage = 'lapsed';
  return [{ fact: 'proposal-lapsed', ...partiesTo(proposal) }];
}

function deadlinesOf({ contract, proposal }: ProposalState): Deadline[] {
  if (proposal?.stage !== 'proposed') return [];
  const party = confirmerOf(proposal);
  return [
    {
      at: endOf(proposal.from),
      who: { party, agent: proposal[party] },
      subject: fact('about.contract', { contract }),
      what: fact('due.confirm', { by: proposal[proposal.proposedBy] }),
      otherwise: fact('otherwise.lapses'),
      request: { key: contract, signal: 'confirm' },
    },
  ];
}

export const proposalTimeline: Timeline<ProposalState> = {
  opening: (contract) => ({ open: () => ({ contract }) }),
  schema: STATE,
  steps: ({ proposal }) =>
    proposal?.stage === 'proposed' ? [{ at: endOf(proposal.from), name: 'lapse of the proposal', make: lapse }] : [],
  requests: {
    propose({ contract }, payload) {
      const terms = readFields(payload, TERMS);
      return { needs: needsOf(contract, terms), make: (turn) => propose(turn, terms, payload) };
    },
    confirm: (state, payload) => ({
      needs: needsOf(state.contract, openProposalIn(state, payload)),
      make: (turn) => confirm(turn, payload),
    }),
    decline: (_state, payload) => ({ make: (turn) => decline(turn, payload) }),
  },
  view: (state) => ({
    parties: { about: fact('about.contract', { contract: state.contract }) },
    stage: state.proposal?.stage ?? 'refused',
    summary: fact('summary.proposal', { contract: state.contract }),
    labels: { contract: state.contract, plant: state.proposal?.plant },
    deadlines: deadlinesOf(state),
  }),
};
