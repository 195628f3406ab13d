// npm run explore [-- --short] [--only TEXT]: plays small markets in every way, and checks the three promises.
import { parseArgs } from 'node:util';
import { present } from '../../src/core/values/collections.js';
import { explorerWith, OLD_RULES } from './old-rules.js';
import { type Exploration, explore, type Limits } from './search.js';
import { WORLDS } from './worlds.js';

const { values: options } = parseArgs({ options: { short: { type: 'boolean' }, only: { type: 'string' } } });
const LIMITS: Limits = options.short ? { states: 300, stories: 3 } : { states: 30_000, stories: 100 };
const MUST_REACH = ['test-passed', 'cancelled-from-registration', 'plant-penalised'];

const isAsked = ({ name }: { name: string }) => name.includes(options.only ?? '');
const count = (states: number) => states.toLocaleString('en-US').padStart(9);

function printBreak({ promise, how, story }: NonNullable<Exploration['broken']>): void {
  console.log([...story, `Breaks "${promise}": ${how}.`].map((line) => `             ${line}`).join('\n'));
}

function fail(why: string): void {
  console.log(why);
  process.exitCode = 1;
}

const explorations = WORLDS.filter(isAsked).map((world) => {
  const found = explore(world, LIMITS);
  const extent = found.broken ? 'BROKEN' : found.finished ? 'finished' : 'only sampled';
  console.log(`${count(found.states)}  ${world.name} (${extent})`);
  if (found.broken) printBreak(found.broken);
  return found;
});

const [states, finished] = [
  explorations.reduce((all, found) => all + found.states, 0),
  explorations.filter((found) => found.finished).length,
];
console.log(
  `${count(states)}  states in all. Finished ${finished} of ${explorations.length} worlds, and played ${LIMITS.stories} random stories in each.`,
);
if (explorations.some(({ broken }) => broken)) fail('A promise is broken.');
for (const event of options.only ? [] : MUST_REACH)
  if (!explorations.some(({ reached }) => reached.has(event))) fail(`No world reached ${event}.`);

console.log('\nWith an old rule put back:');
for (const rule of OLD_RULES.filter(isAsked)) {
  const world = present(WORLDS.find(({ name }) => name === rule.world));
  const { states: visited, broken } = (await explorerWith(rule))(world, { states: 10_000, stories: 0 });
  console.log(`${count(visited)}  ${rule.name}`);
  if (broken) printBreak(broken);
  if (broken?.promise !== rule.promise) fail(`The explorer should have found a break of "${rule.promise}".`);
}

console.log(`
Left out: late entries and the operator's corrections, direct meters, the bar, instants between two steps, and which rows
each move loads. The tests of test/core/timelines and test/system cover those.`);
