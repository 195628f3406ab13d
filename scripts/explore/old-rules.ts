// Rules that once let a promise be broken, as changes to today's source. Each must be found, or the explorer is blind.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import type { PromiseName } from './promises.js';
import type { explore } from './search.js';

type Change = [file: string, today: string, old: string];

export interface OldRule {
  name: string;
  /** Where its story happens, and what it breaks. */
  world: string;
  promise: PromiseName;
  changes: Change[];
}

const LBC = 'timelines/ddv-frontier/baseline-update.ts';
const AT_ONCE: Change = [LBC, 'HOLDS_AFTER_DAYS = 2', 'HOLDS_AFTER_DAYS = 0'];

export const OLD_RULES: OldRule[] = [
  {
    name: 'any LBC holds from its receipt',
    world: '3 days, LBCs: never-moves',
    promise: 'no free cover',
    changes: [AT_ONCE, [LBC, '= doubtsOf(turn, kwh, from)', '= {}']],
  },
  {
    name: 'any programme stands for a test',
    world: '3 days, activated: never-moves',
    promise: 'nobody is surprised',
    changes: [
      ['timelines/ddv-contract/verify-test.ts', ' && programmeKwh.gte(sum(frontiers.map(targetOf)))', ''],
      ['timelines/ddv-contract/requests/programme.ts', 'turn.at <= test.noticeAt', 'turn.at <= test.endsAt'],
    ],
  },
  {
    name: 'a retest can be requested with no day left',
    world: '1 day: never-moves',
    promise: 'no free cover',
    changes: [
      [
        'timelines/ddv-contract/right-to-request.ts',
        'const full = fullTimes(turn, opensAt);',
        'const full = fullTimes(turn, opensAt); return { opensAt, closesAt: Math.max(opensAt + DAY_MS, lastMoment + 33 * 3600e3) };',
      ],
    ],
  },
  {
    name: 'a failed test counts as a test',
    world: 'a new contract after a test: never-moves',
    promise: 'no free cover',
    changes: [
      [
        'timelines/ddv-frontier/who-is-due.ts',
        'if (!owes) return undefined;',
        'if (!owes || last?.passed === false) return undefined;',
      ],
    ],
  },
  {
    name: 'only Fridays draw, so an added frontier can go untested',
    world: '3 days after a pass: never-moves',
    promise: 'no free cover',
    changes: [
      ['timelines/ddv-contract/requests/amendments.ts', '[...reviewOwed(turn), ...drawOwed(turn)]', '[]'],
      ['timelines/ddv-contract/steps/weekly-draw.ts', 'nextLastCallAt(state) ?? Infinity', 'Infinity'],
    ],
  },
  {
    name: 'a target can be 0',
    world: '3 days, a target of 0: never-moves',
    promise: 'no free cover',
    changes: [['topics/ddv/registrable-terms.ts', 'decimal(target).isZero()', 'false']],
  },
  {
    name: 'nothing names a contract that is not registered',
    world: '3 days, only imported: never-moves',
    promise: 'no free cover',
    changes: [['timelines/ddv-contract/unregistered.ts', '.map(({ subject }) => subject)', '.flatMap(() => [])']],
  },
  {
    name: "a later contract's retailer can send the LBC",
    world: 'two contracts in one week: delivers',
    promise: 'no unjust loss',
    changes: [
      AT_ONCE,
      [LBC, 'checkHolds(turn, payload);', ''],
      [LBC, '= doubtsOf(turn, kwh, from)', '= payload.agent === sender ? doubtsOf(turn, kwh, from) : {}'],
    ],
  },
  {
    name: 'the generator is that of the registration',
    world: '1 day: delivers',
    promise: 'nobody is surprised',
    changes: [
      [
        'timelines/ddv-contract/parties.ts',
        '(owners.findLast(({ from }) => from <= day) ?? owners[0])?.agent ?? generator',
        'generator',
      ],
    ],
  },
  {
    name: 'a withdrawn frontier verifies nothing in its test',
    world: '3 days, two frontiers: delivers',
    promise: 'no unjust loss',
    changes: [
      [
        'topics/ddv/verify-frontier.ts',
        'const consumption = wholeDay(',
        'const consumption = !withdrawalBy(context.inputs, frontier.code, day) && wholeDay(',
      ],
    ],
  },
  {
    name: 'a frontier keeps its first retailer',
    world: 'a second retailer, when the LBC is due: delivers',
    promise: 'nobody is surprised',
    changes: [
      [
        'timelines/ddv-frontier/retailer.ts',
        'Object.assign(state, holderOn(inputs, frontier, dayAt(now)));',
        'state.retailerChangesOn = undefined;',
      ],
    ],
  },
  {
    name: "a test takes its own day's target",
    world: '3 days: drops-little',
    promise: 'no free cover',
    changes: [['timelines/ddv-contract/state.ts', 'hourlyTargetKwh: largest.hourlyTargetKwh', '']],
  },
];

/** The explorer, built on the core with one old rule put back. No file changes. */
export async function explorerWith({ name, changes }: OldRule): Promise<typeof explore> {
  const pending = new Set(changes);
  const putBack = (path: string) =>
    changes
      .filter(([file]) => path === resolve('src/core', file))
      .reduce(
        (source, change) => {
          const [, today, old] = change;
          if (source.includes(today)) pending.delete(change);
          return source.replace(today, old);
        },
        readFileSync(path, 'utf8'),
      );
  // Under node_modules, so that its imports of packages resolve.
  const outfile = resolve('node_modules/.cache/explore', `${name.replace(/\W+/g, '-')}.mjs`);
  await build({
    ...{
      entryPoints: ['scripts/explore/search.ts'],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      logLevel: 'error',
    },
    plugins: [
      {
        name: 'old-rule',
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: putBack(path), loader: 'ts' })),
      },
    ],
  });
  for (const [file, today] of pending)
    throw new Error(`src/core/${file} no longer has "${today}", which "${name}" changes.`);
  return ((await import(pathToFileURL(outfile).href)) as { explore: typeof explore }).explore;
}
