import type { Audience } from '../../core/audit/audience.js';
import type { HourlyPrice } from '../../core/audit/hourly-prices.js';
import type { LoadSeries } from '../../core/audit/load-series.js';
import { RECONSTRUCTED } from '../../core/rule-book/caveats.js';
import { type Balance, balanceOf, partiesOf } from '../../core/settlement/balances.js';
import type { StoredRun } from '../../core/settlement/stored-run.js';
import { type Day, rangeOf } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { decimal } from '../../core/values/decimal.js';
import type { Vocabulary } from '../../core/values/facts.js';
import { type Finding, Findings, info, refuse } from '../../core/values/findings.js';

/** What the page plots besides the stored figures. Either is absent if it could not be made. */
export interface PlotData {
  hourlyPrices?: HourlyPrice[];
  loads?: LoadSeries[];
}

/** What every export is made from. An agent's holds no row of any other agent. */
export interface Statement extends PlotData {
  agent?: string;
  run: StoredRun;
  /** Those who receive most first. */
  balances: Balance[];
  /** Of an invoice or an adjustment. */
  dueOn?: Day;
  /** Its period's latest run, if that is another. */
  supersededBy?: { run: number; version: string };
}

// The findings that name no plant, frontier or contract.
const OF_THE_MARKET = [
  'spot-price-differs',
  'published-cover-on-scarcity-day',
  'own-day-rate',
  'stale-rate',
  'no-scarcity-price',
  'own-scarcity-prices',
  'price-not-converted',
  'adjustment-rules',
  'table-ignored',
  RECONSTRUCTED,
];

/** A batch's reason is the operator's note, and may be about another agent. So an agent's cause has neither it nor its author. */
const unsigned = ({ evidence }: Finding): Finding =>
  info('adjustment-cause', { ...(evidence as unknown as Vocabulary['adjustment-cause']), reason: '', by: undefined });

/** That other agents' rows changed is every agent's business, since all share RRT. Whose and how is not. */
function findingsFor({ isAbout }: Audience, findings: Finding[]): Finding[] {
  const shown = new Findings();
  for (const finding of findings) {
    const { previous = '', table = '', subject } = finding.evidence;
    if (finding.code === 'adjustment-cause')
      shown.add(
        subject === '' || isAbout(finding)
          ? unsigned(finding)
          : info('adjustment-cause-elsewhere', { previous: String(previous), table: String(table) }),
      );
    else if (OF_THE_MARKET.includes(finding.code) || isAbout(finding)) shown.add(finding);
  }
  return shown.all;
}

function seenBy(audience: Audience, run: StoredRun): StoredRun {
  const { agent, ownsPlant, isPartyTo } = audience;
  const own = <Row extends { agent: string }>(rows: Row[]) => rows.filter((row) => row.agent === agent);
  const ofRetailer = <Row extends { retailer: string }>(rows?: Row[]) =>
    rows?.some(({ retailer }) => retailer === agent) ? rows.filter(({ retailer }) => retailer === agent) : undefined;
  const { adjustment } = run;
  return {
    ...run,
    plantDays: own(run.plantDays),
    plants: run.plants && own(run.plants),
    deviations: run.deviations.filter(({ party }) => party === agent),
    uncoveredCosts: run.uncoveredCosts.filter(({ plant, date }) => ownsPlant(plant, rangeOf(date))),
    ddvFrontiers: run.ddvFrontiers.filter((row) => isPartyTo({ ...row, ...rangeOf(row.date) })),
    demandResponse: ofRetailer(run.demandResponse),
    retailers: ofRetailer(run.retailers),
    findings: findingsFor(audience, run.findings),
    adjustment: adjustment && { ...adjustment, plants: own(adjustment.plants), agents: own(adjustment.agents) },
  };
}

const partiesIn = (run: StoredRun): string[] =>
  distinct([...partiesOf(run), ...(run.adjustment?.agents ?? []).map(({ agent }) => agent)]);

const balancesOf = (run: StoredRun): Balance[] =>
  partiesIn(run)
    .map((party) => balanceOf(run, party))
    .sort((a, b) => decimal(b.net).comparedTo(a.net));

export function statementOf(whole: StoredRun, audience?: Audience, { mayBeEmpty = false } = {}): Statement {
  if (!mayBeEmpty && audience?.frontiers.size === 0 && !partiesIn(whole).includes(audience.agent))
    refuse('no-such-agent.in-run', { run: whole.run, agent: audience.agent, agents: partiesIn(whole) });
  const run = audience ? seenBy(audience, whole) : whole;
  return { agent: audience?.agent, run, balances: balancesOf(run) };
}
