import { expect, test } from '@jest/globals';
import { Inputs } from '../../src/core/inputs/inputs.js';
import { awaitsDeclaration } from '../../src/core/timelines/ddv-contract/stage.js';
import { isTestResult, standingResults } from '../../src/core/timelines/frontier-results.js';
import type { SignalOf } from '../../src/core/timelines/kinds.js';
import { dayAt, type Instant, instantAt } from '../../src/core/values/calendar/bogota.js';
import { addDays, covers, type Day, DAY_MS, daysFrom, HOUR_MS } from '../../src/core/values/calendar/dates.js';
import type { Fields } from '../../src/core/values/schemas.js';
import { inputsOf } from '../support/calculate.js';
import { contractFiles, JUST_ENOUGH } from '../support/ddv-files.js';
import { dayNumber, Decisions } from '../support/decisions.js';
import { type Files, HOURS, hours } from '../support/files.js';
import { seededRandom } from '../support/random.js';

type Entry = [name: SignalOf<'ddvContract'>, payload: Fields, receivedAt: Instant];

const everyDay = (kwh: (day: Day) => number): Files => ({
  'readings.csv': [
    `frontier,date,${HOURS}`,
    ...daysFrom(dayNumber(-14), dayNumber(29)).map(
      (day) => `C,${day},${hours((hour) => (day >= dayNumber(0) && hour >= 9 && hour <= 12 ? kwh(day) : 1000))}`,
    ),
  ],
});

/** What a generator might send next, given what it has been told. */
function nextEntry({ state }: Decisions, now: Instant, random: () => number): Entry | undefined {
  const within = (from: Instant, to: Instant) => Math.ceil(from + random() * (to - from - 1));
  const awaiting = state.tests.find(
    (each) => awaitsDeclaration(each) && each.endsAt > now - HOUR_MS && each.endsAt <= now,
  );
  if (awaiting)
    return random() < 0.85
      ? ['declare', { result: random() < 0.75 ? 'passed' : 'failed' }, within(now, awaiting.declareBy)]
      : undefined;
  const window = state.windows.find(({ opensAt }) => opensAt > now - HOUR_MS && opensAt <= now);
  if (window) return random() < 0.85 ? ['requestTest', {}, within(now, window.closesAt)] : undefined;
  const date = addDays(dayAt(now), 1);
  return covers(state, date) && random() < 0.004
    ? ['activate', { date, kwh: Array(24).fill('40') }, now + 1]
    : undefined;
}

const ending = (decisions: Decisions) => ({
  story: decisions.story,
  days: decisions.state.tests.map(({ day }) => day),
  verdicts: decisions.verdicts,
  results: standingResults(decisions.results)
    .filter(isTestResult)
    .map(({ day, outcome }) => `${day} ${outcome}`),
});

const [START, END] = [instantAt(dayNumber(-5), 10), instantAt(dayNumber(45))];

/** The story entered on time, with when the first notice after each entry fell due. */
function onTime(decisions: Decisions, random: () => number) {
  const entries: { entry: Entry; by: Instant }[] = [];
  let pending: Entry | undefined;
  for (let now = START; now < END; now += HOUR_MS) {
    if (pending && pending[2] <= now) {
      decisions.skipTo(pending[2]);
      const told = decisions.notices.length;
      if (decisions.send(...pending) === 'accepted')
        entries.push({ entry: pending, by: decisions.notices.length > told ? pending[2] : END });
      pending = undefined;
    }
    const told = decisions.notices.length;
    decisions.skipTo(now);
    for (const entry of decisions.notices.length > told ? entries : [])
      entry.by = Math.min(entry.by, Math.max(entry.entry[2], now - HOUR_MS));
    pending ??= nextEntry(decisions, now, random);
  }
  return entries;
}

test('stories entered late, before any notice that depends on an entry is due, end as they do on time', async () => {
  const contract = [...(await inputsOf(contractFiles({ contract: 'C', from: dayNumber(0), to: dayNumber(29) })))];
  const seen = new Set<string>();
  for (let seed = 1; seed <= 120; seed++) {
    const random = seededRandom(seed);
    const readings = await inputsOf(everyDay(() => (random() < 0.5 ? JUST_ENOUGH : 1000)));
    const opened = (draws?: Day[]) => new Decisions(new Inputs([...contract, ...readings]), 'C', START, draws);
    const prompt = opened();
    const entries = onTime(prompt, random);
    const late = opened(ending(prompt).days);

    let enteredAt = START;
    for (const { entry, by } of entries) {
      // Entries keep their order, as a pile of paper does.
      const latest = Math.min(
        by,
        ...entries.filter((other) => other.entry[2] > entry[2]).map((other) => other.by),
        entry[2] + 3 * DAY_MS,
      );
      enteredAt = Math.max(enteredAt, Math.floor(entry[2] + Math.sqrt(random()) * (latest - entry[2])));
      late.skipTo(enteredAt);
      const before = late.story;
      expect([seed, entry[0], late.send(...entry)]).toEqual([seed, entry[0], 'accepted']);
      if (/failed$/.test(before) && entry[0] === 'declare')
        seen.add(before.startsWith('cancelled') ? 'a cancellation undone' : 'a silence undone');
      if (before.startsWith('cancelled') && entry[0] === 'requestTest') seen.add('a lapse undone');
    }
    late.skipTo(END);
    expect({ seed, ...ending(late) }).toEqual({ seed, ...ending(prompt) });
  }
  expect([...seen].sort()).toEqual(['a cancellation undone', 'a lapse undone', 'a silence undone']);
});
