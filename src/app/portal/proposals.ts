import type { Proposal, ProposalState } from '../../core/timelines/proposal.js';
import { refuse } from '../../core/values/findings.js';
import type { User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import { listHeads, readHead } from '../../store/timelines/heads.js';

export type OwnProposal = Proposal & { contract: string };

const knownTo = (user: User, { contract, proposal }: ProposalState): OwnProposal[] =>
  proposal && (user.role === 'operator' || (user.role !== 'cnd' && proposal[user.role] === user.agent))
    ? [{ ...proposal, contract }]
    : [];

/** Another agent's is as one that does not exist. */
export async function proposalFor(session: Session, user: User, contract: string): Promise<OwnProposal> {
  const head = await readHead<ProposalState>(await session.database(), { kind: 'ddvProposal', key: contract });
  return (head && knownTo(user, head.state)[0]) ?? refuse('no-such-contract');
}

/** Those that wait for a party. */
export async function proposalsFor(session: Session, user: User): Promise<OwnProposal[]> {
  const heads = await listHeads<ProposalState>(await session.database(), { kind: 'ddvProposal', open: true });
  return heads.flatMap(({ state }) => knownTo(user, state));
}
