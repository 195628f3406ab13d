import { join } from 'node:path';
import { dayAt } from '../../core/values/calendar/bogota.js';
import {
  addDays,
  covers,
  type Day,
  type DayRange,
  daysFrom,
  earlier,
  lastDayOf,
  monthOf,
} from '../../core/values/calendar/dates.js';
import { getOrCreate, sortedBy } from '../../core/values/collections.js';
import { type Fact, fact } from '../../core/values/facts.js';
import { error, Findings, warning } from '../../core/values/findings.js';
import { BadReply, type PoliteClient } from '../../runtime/polite-client.js';
import type { Session } from '../../runtime/session.js';
import { type Feed, rangesOf, slotOf } from './feed.js';
import type { Outcome } from './losses.js';
import { type Reply, replyIn } from './reply.js';
import { daysIn, hullOf, replaceSaved, savedIn, savedReply, saveFile } from './saved-replies.js';
import { PLANT_LIST, plantListQuestion, SETTLED_DAYS } from './xm-feeds.js';

// After so many requests in a row have failed with all their retries, a service is left in peace.
const FAILURES_IN_A_ROW = 2;

const MAX_PAGES = 100;

const MAY_FAIL = /^(ImpoEner|DeltaInt)_/;

// XM's figures for a day can change until its month's TXF, which is due on the 10th of the next and may be late.
const DAYS_UNTIL_FINAL = 15;

export const finalOn = (day: Day): Day => addDays(lastDayOf(monthOf(day)), DAYS_UNTIL_FINAL);

export interface FetchRequest {
  periods: string[];
  output: string;
  /** Ask again for what the folder has, since XM may have a later version. */
  refresh?: boolean;
  simemPlants?: boolean;
}

interface Job {
  feed: Feed;
  range: DayRange;
}

const lacking = ({ from, to }: DayRange, days: ReadonlySet<Day>): Day[] =>
  daysFrom(from, to).filter((day) => !days.has(day));

/** Brings a folder up to date, one request at a time. */
export class Fetcher {
  readonly report: { output: string; saved: string[]; kept: string[] };
  readonly findings = new Findings();
  readonly outcomes = new Map<Feed, Outcome>();
  private readonly failures = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly client: PoliteClient,
    private readonly request: FetchRequest,
  ) {
    this.report = { output: request.output, saved: [], kept: [] };
  }

  /** Undefined if it failed, which a finding says. `onRefusal` takes a failure that asking again will not mend. */
  private async attempt<T>(
    { service, name }: Pick<Feed, 'service' | 'name'>,
    what: Fact,
    work: () => Promise<T>,
    onRefusal?: (cause: Fact) => void,
  ): Promise<T | undefined> {
    const failures = this.failures.get(service) ?? 0;
    if (failures >= FAILURES_IN_A_ROW) {
      this.findings.add(error('service-down', { service }));
      return undefined;
    }
    try {
      const result = await work();
      this.failures.delete(service);
      return result;
    } catch (thrown) {
      if (!(thrown instanceof BadReply)) throw thrown;
      if (thrown.waitMs !== undefined) this.failures.set(service, failures + 1);
      if (thrown.waitMs === undefined && onRefusal) onRefusal(thrown.fact);
      else
        this.findings.add(
          (MAY_FAIL.test(name) ? warning : error)('fetch-failed', { service, series: name, what, cause: thrown.fact }),
        );
      return undefined;
    }
  }

  private outcomeOf(feed: Feed): Outcome {
    return getOrCreate(this.outcomes, feed, () => ({ given: [], lacked: [] }));
  }

  private async pagesOf({ feed, range }: Job): Promise<Reply[]> {
    const pages: Reply[] = [];
    for (let offset = 0; pages.length < MAX_PAGES;) {
      const page = await this.client.ask(feed.question(range, offset), (body) => replyIn(body, feed.name));
      // A server may give fewer records than were asked for, so only a page with nothing new is the last.
      const known = daysIn(feed, pages);
      if (pages.length > 0 && [...daysIn(feed, [page])].every((day) => known.has(day))) break;
      pages.push(page);
      offset += page.records.length;
      if (!feed.isPaged || page.records.length === 0 || lacking(range, daysIn(feed, pages)).length === 0) break;
    }
    return pages;
  }

  /** Returns the days that the folder then has, or undefined if the request failed. */
  private async update(
    { feed, range: wanted }: Job,
    step: { step: number; steps: number },
    isStale: boolean,
  ): Promise<Set<Day> | undefined> {
    const { output } = this.request;
    const saved = await savedIn(output, feed, slotOf(feed, wanted.from));
    const wasEarly = saved.on !== undefined && saved.on < earlier(finalOn(wanted.to), dayAt(this.session.now()));
    if (!isStale && !wasEarly && lacking(wanted, saved.days).length === 0) {
      this.report.kept.push(...saved.paths);
      return saved.days;
    }
    const range = hullOf(wanted, saved.range);
    const what = fact('fetch.series', { series: feed.name, ...range });
    const ask = () => {
      this.session.progress(
        fact('fetch.step', { ...step, doing: fact('fetch.asking', { service: feed.service, what }) }),
      );
      return this.pagesOf({ feed, range });
    };
    const outcome = this.outcomeOf(feed);
    const pages = await this.attempt(
      feed,
      what,
      ask,
      (cause) =>
        (outcome.refused = { cause, days: [...(outcome.refused?.days ?? []), ...daysFrom(wanted.from, wanted.to)] }),
    );
    if (!pages) return undefined;
    // An empty reply takes nothing away.
    if (saved.days.size > 0 && pages.every(({ records }) => records.length === 0)) {
      this.report.kept.push(...saved.paths);
      return saved.days;
    }
    this.report.saved.push(...(await replaceSaved(output, feed, range, pages, saved)));
    return daysIn(feed, pages);
  }

  /** The days that XM had not settled when the folder's files were saved. Its other series were then partial, and do not show it. */
  private async unsettledDays(jobs: Job[]): Promise<Day[]> {
    const days = [];
    for (const { feed, range } of jobs.filter((job) => job.feed.name === SETTLED_DAYS)) {
      const saved = await savedIn(this.request.output, feed, slotOf(feed, range.from));
      if (saved.range) days.push(...lacking(saved.range, saved.days));
    }
    return days;
  }

  async series(feeds: Feed[]): Promise<void> {
    // Last, so that a fetch that is stopped leaves its days marked as unsettled.
    const inOrder = sortedBy(feeds, ({ name }) => String(name === SETTLED_DAYS));
    const jobs = inOrder.flatMap((feed) => rangesOf(feed, this.request.periods).map((range) => ({ feed, range })));
    const unsettled = await this.unsettledDays(jobs);
    // Tomorrow's TRM is known today.
    const tomorrow = addDays(dayAt(this.session.now()), 1);
    for (const [index, { feed, range }] of jobs.entries()) {
      const isStale =
        this.request.refresh === true || (feed.service !== 'trm' && unsettled.some((day) => covers(range, day)));
      const asked = { from: range.from, to: earlier(range.to, tomorrow) };
      const days =
        asked.from > asked.to
          ? new Set<Day>()
          : await this.update({ feed, range: asked }, { step: index + 1, steps: jobs.length }, isStale);
      if (!days) continue;
      this.outcomeOf(feed).given.push(...days);
      this.outcomeOf(feed).lacked.push(...lacking(range, days));
    }
  }

  /** It has no dates, so it is as new as the newest series. */
  async plantList(): Promise<void> {
    const path = join(this.request.output, 'xm', `${PLANT_LIST}.json`);
    const hasSaved = ((await savedReply(path, PLANT_LIST))?.records.length ?? 0) > 0;
    if (hasSaved && !this.report.saved.some((other) => other.includes(SETTLED_DAYS))) {
      this.report.kept.push(path);
      return;
    }
    const what = fact('fetch.plant-list');
    const reply = await this.attempt({ service: 'xm', name: PLANT_LIST }, what, () => {
      this.session.progress(fact('fetch.asking', { service: 'xm', what }));
      return this.client.ask(plantListQuestion(this.session.settings.publishers), (body) => {
        const read = replyIn(body, PLANT_LIST);
        if (read.records.length === 0) throw new BadReply(fact('reply.empty'), 0);
        return read;
      });
    });
    if (!reply) return;
    await saveFile(path, reply.body);
    this.report.saved.push(path);
  }
}
