// What it costs that a service has stopped giving a series.
import { describeDays } from '../../core/inputs/missing-rows.js';
import { type Day } from '../../core/values/calendar/dates.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { error, type Finding, warning } from '../../core/values/findings.js';
import type { Cost } from '../../messages/en/files/fetch.js';
import type { Feed } from './feed.js';
import { SETTLED_DAYS } from './xm-feeds.js';

/** What came of asking for a feed. */
export interface Outcome {
  given: Day[];
  lacked: Day[];
  /** The days that the service will not give however often it is asked, and what it said. */
  refused?: { days: Day[]; cause: Fact };
}

/** Without any other, no run settles. */
const LESSER_COSTS: Partial<Record<Feed['gives'][number], Cost>> = {
  GeneIdea: 'scarcity-days',
  GIdealNal: 'scarcity-days',
  PrecEscaPon: 'scarcity-price',
  PrecEsca: 'middle-price',
  PrecEscaInf: 'checks',
  MaxPrecOferNal: 'checks',
  CapEfecNeta: 'checks',
  ImpoEner: 'checks',
  DemaSIN: 'checks',
  RemuRealIndiv: 'checks',
  DeltaNal: 'checks',
  DeltaInt: 'checks',
  CERE: 'shadow',
};

/** The feeds that are refused, or have nothing at all for days that XM has settled. Each is an error only if a run needs it. */
export function lossesAmong(outcomes: ReadonlyMap<Feed, Outcome>): { feed: Feed; finding: Finding }[] {
  const all = [...outcomes];
  const settled = all.find(([{ name }]) => name === SETTLED_DAYS)?.[1].given ?? [];
  return all.flatMap(([feed, { given, lacked, refused }]) => {
    // A month's figure comes only with its close.
    const isSilent = given.length === 0 && !feed.isSparse && !feed.gives.includes('CERE');
    const days = refused?.days ?? (isSilent ? lacked.filter((day) => settled.includes(day)) : []);
    if (days.length === 0) return [];
    const [other] =
      all.find(
        ([each, outcome]) => each !== feed && isAlike(each, feed) && days.every((day) => outcome.given.includes(day)),
      ) ?? [];
    const cost = other ? 'nothing' : (feed.gives.map((series) => LESSER_COSTS[series])[0] ?? 'runs');
    const values = {
      service: feed.service,
      series: feed.name,
      dates: describeDays(days),
      cause: refused?.cause ?? fact('reply.empty'),
      cost,
      other: other?.name,
    };
    return { feed, finding: (cost === 'runs' ? error : warning)('fetch-failed.gone', values) };
  });
}

/** The upper price stands for all three: the others alone give no activation price. */
const isAlike = (other: Feed, lost: Feed): boolean =>
  other.gives.some(
    (series) =>
      lost.gives.includes(series) && (lost.gives.length === 1 || !['PrecEsca', 'PrecEscaInf'].includes(series)),
  );
