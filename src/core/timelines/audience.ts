// Who is told of each event, and what an agent may see of it. The operator and the CND see every event whole.
import { groupBy, isPresent } from '../values/collections.js';
import { type Fact, fact } from '../values/facts.js';
import { type AgentRole, seesAll, type User } from '../values/users.js';
import { type Event, type EventKind, type EventOf, stated } from './events.js';

export type NoticeKind =
  | 'test-day'
  | 'programme'
  | 'test-changed'
  | 'deadline-near'
  | 'result'
  | 'shortfall'
  | 'cancellation'
  | 'penalty'
  | 'correction'
  | 'contract-changed'
  | 'frontier'
  | 'curve'
  | 'readings'
  | 'proposal'
  | 'objection'
  | 'invoice'
  | 'attention';

export interface Notice {
  kind: NoticeKind;
  /** An agent's code, or `operator`. */
  recipient: string;
  /** Set if it is for only one of that agent's roles. */
  role?: AgentRole;
  message: Fact;
}

/** `generator` is the one that must act from today on, and `generator-that-day` that of a test's day. */
type Side = 'generator' | 'generator-that-day' | 'every-generator' | 'retailer';
type Party = Side | 'named' | 'operator';

/** Whom a timeline is about, and how its notices name it. */
export type Parties = { about: Fact } & Partial<Record<Side, (event: Event) => string[]>>;

interface Rule<Told> {
  tells?: { kind: NoticeKind; to: Party[] };
  /** What is left of it for an agent, in a notice or in the record. */
  shows: (event: Told) => Fact[];
  /** Only its notice shows it to an agent, and the record does not. */
  isPrivate?: boolean;
  /** What others are told of it, without what only the generator must do. */
  also?: { to: Party[]; shows: (event: Told) => Fact[] };
}

const OPEN: Rule<Event> = { shows: (event) => [stated(event)] };
const SECRET: Rule<Event> = { shows: () => [] };
const told = (kind: NoticeKind, ...to: Party[]): Rule<Event> => ({ ...OPEN, tells: { kind, to } });

const OF_THE_TEST: Party[] = ['generator-that-day', 'retailer'];
const EVERYONE: Party[] = ['retailer', 'every-generator'];

/** Agents hear of a change only to a test that they have heard of. */
const ifKnown = <Change extends { known: boolean }>(notice: (change: Change) => Fact): Rule<Change> => ({
  tells: { kind: 'test-changed', to: OF_THE_TEST },
  shows: (change) => (change.known ? [notice(change)] : []),
});

/** Resolución 098, art. 5: an agent learns of a test's day from its notice, and not before. */
const AUDIENCE: { [Kind in EventKind]: Rule<EventOf<Kind>> } = {
  'entered-late': OPEN,
  'test-drawn': { shows: () => [fact('notice.will-be-drawn')] },
  'no-notice-needed': SECRET,
  'notice-missed': SECRET,
  'test-notified': {
    ...told('test-day', 'generator-that-day'),
    also: { to: ['retailer'], shows: (notice) => [fact('notice.disconnect', notice)] },
  },
  'test-ended': OPEN,
  'declaration-due': told('deadline-near', 'generator-that-day'),
  'declared-passed': OPEN,
  'failure-replaced': told('correction', 'generator', ...OF_THE_TEST),
  'declared-again': OPEN,
  'rest-awaits-readings': OPEN,
  'readings-awaited': OPEN,
  'test-passed': told('result', 'generator', ...OF_THE_TEST),
  'test-failed': {
    ...told('result', 'generator'),
    also: { to: OF_THE_TEST, shows: ({ test, day, cause }) => [fact('notice.test-failed', { test, day, cause })] },
  },
  'request-due': told('deadline-near', 'generator'),
  'no-day-left': OPEN,
  'one-test-serves': OPEN,
  'test-moved': ifKnown(({ test, from, reason }) => fact('notice.test-moved', { test, from, reason })),
  'test-postponed': ifKnown(({ test, reason }) => fact('notice.test-postponed', { test, reason })),
  'test-retargeted': ifKnown((change) => fact('notice.test-retargeted', change)),
  'programme-set': told('programme', 'retailer'),
  'test-excused': OPEN,
  'programme-met': OPEN,
  'fell-short': told('shortfall', 'generator'),
  'still-short': OPEN,
  'cancelled-from-registration': told('cancellation', ...EVERYONE),
  'cancelled-already': OPEN,
  'plant-penalised': told('penalty', 'every-generator'),
  'terms-amended': told('contract-changed', ...EVERYONE),
  'term-shortened': told('contract-changed', ...EVERYONE),
  'registration-annulled': told('contract-changed', ...EVERYONE),
  'term-over': OPEN,
  'plant-taken-over': { ...told('contract-changed', 'named'), isPrivate: true },
  'readings-not-sent': OPEN,
  'verified-again': OPEN,
  'test-voided': told('correction', 'generator', ...OF_THE_TEST),
  'test-owed': OPEN,
  'test-dropped': told('test-changed', ...OF_THE_TEST),
  'drawn-test-dropped': OPEN,
  'frontiers-dropped': ifKnown((change) => stated(change)),
  'shortfall-undone': told('correction', 'generator'),
  'shortfall-stands': told('shortfall', 'generator'),
  'cancellation-undone': told('correction', ...EVERYONE),
  'penalty-undone': told('correction', 'every-generator'),
  'generation-test-fell-short': OPEN,
  'penalty-ended': OPEN,
  'bar-checked': {
    ...told('frontier', 'operator'),
    shows: ({ barred }) => barred.map((frontier) => fact('notice.barred', { frontier })),
  },
  // Its premises may have failed in other generators' contracts.
  'bar-near': { ...told('frontier', 'retailer'), isPrivate: true },
  'premises-barred': { ...told('frontier', 'named'), shows: ({ frontier }) => [fact('notice.barred', { frontier })] },
  'bar-lifted': told('frontier', 'operator', 'retailer'),
  'baseline-due': told('deadline-near', 'retailer'),
  'baseline-waits': OPEN,
  'baseline-suspended': told('frontier', 'named'),
  'baseline-approved': told('frontier', 'named', 'retailer'),
  'baseline-rejected': told('frontier', 'named', 'retailer'),
  'baseline-found': OPEN,
  'baseline-updated': OPEN,
  'baseline-too-early': OPEN,
  'withdrawn-from-ddv': told('frontier', 'retailer', 'named'),
  'withdrawal-undone': told('correction', 'retailer', 'named'),
  'self-generation-set': OPEN,
  'results-published': OPEN,
  'readings-stored': OPEN,
  'readings-wait': OPEN,
  'readings-approved': told('readings', 'named'),
  'readings-rejected': told('readings', 'named'),
  'contract-proposed': told('proposal', 'named'),
  'proposal-confirmed': told('proposal', 'named'),
  'proposal-declined': told('proposal', 'named'),
  'proposal-lapsed': told('proposal', 'named'),
  'objection-made': told('objection', 'operator'),
  'objection-overdue': told('objection', 'operator'),
  'objection-answered': told('objection', 'named'),
  'objection-mended': told('objection', 'named'),
  'curve-accepted': OPEN,
  'curve-applied': told('curve', 'named'),
  'curve-dropped': told('curve', 'named'),
  'curve-expired': told('curve', 'named'),
  'representative-changed': OPEN,
};

const isEvent = (entry: Fact | Event): entry is Event => Object.hasOwn(AUDIENCE, entry.fact);
const ruleOf = (event: Event) => AUDIENCE[event.fact] as Rule<Event>;

type Hearer = Pick<Notice, 'recipient' | 'role'>;

const inRole = (role: AgentRole | undefined, agents: string[] = []): Hearer[] =>
  agents.map((recipient) => ({ recipient, role }));

function hearersAs(party: Party, event: Event, parties?: Parties): Hearer[] {
  if (party === 'operator') return [{ recipient: party }];
  if (party !== 'named') return inRole(party === 'retailer' ? party : 'generator', parties?.[party]?.(event));
  if ('representative' in event) return [{ recipient: event.representative }];
  if (event.fact === 'plant-taken-over') return inRole('generator', event.agents);
  return 'agents' in event ? [...inRole('retailer', event.agents), ...inRole('generator', event.generators)] : [];
}

/** An agent is told once in each of its roles, or once for both if they hear the same. With no `parties`, what is told names its own subject. */
export const noticesOf = (events: Event[], parties?: Parties): Notice[] =>
  events.flatMap((event) => {
    const { tells, shows, also } = ruleOf(event);
    if (!tells) return [];
    const heard = new Set<string>();
    return [{ to: tells.to, shows }, also].filter(isPresent).flatMap((group) => {
      const hearers = group.to
        .flatMap((party) => hearersAs(party, event, parties))
        .filter((hearer) => !heard.has(JSON.stringify(hearer)) && heard.add(JSON.stringify(hearer)));
      return [...groupBy(hearers, ({ recipient }) => recipient)].flatMap(([recipient, [first, second]]) =>
        group.shows(event).map((what) => ({
          kind: tells.kind,
          recipient,
          role: second ? undefined : first?.role,
          message: parties && recipient !== 'operator' ? fact('notice', { about: parties.about, what }) : what,
        })),
      );
    });
  });

/** The entries of a contract's record that its agents see, besides their notices. The others would date a draw. */
export const ACTIONS_THAT_AGENTS_SEE: readonly string[] = ['start', 'declare', 'requestTest', 'activate'];

/** An entry of the record, as one text. Two draws show as one, since their count is no agent's business either. */
export function recordFor({ role }: Pick<User, 'role'>, entry: Fact[]): Fact {
  if (seesAll({ role })) return fact('sentences', { sentences: entry });
  const shown = entry.flatMap((each: Fact | Event) =>
    !isEvent(each) ? [each] : ruleOf(each).isPrivate ? [] : ruleOf(each).shows(each),
  );
  const isRepeat = (each: Fact, index: number) =>
    each.fact === 'notice.will-be-drawn' && shown[index - 1]?.fact === each.fact;
  return fact('sentences', { sentences: shown.filter((each, index) => !isRepeat(each, index)) });
}
