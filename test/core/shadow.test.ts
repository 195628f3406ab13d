import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { RunResult } from '../../src/core/settlement/result.js';
import { shadow, type ShadowResult } from '../../src/core/shadow/shadow.js';
import { findingsOfRefusal, inputsOf } from '../support/calculate.js';
import { firme, firmeJson } from '../support/command.js';
import {
  type Files,
  foldersOf,
  folderWith,
  hours,
  HOURS,
  readJson,
  scenario,
  scratchFolder,
} from '../support/files.js';

const OWN = 'examples/one-generator';
const MONTH = '2024-03';

const expectedOf = (name: string, file = 'expected.json') =>
  readJson(join('test/scenarios', name, file)) as Required<RunResult>;
const whole = expectedOf('dry-month', 'expected-revision-3.json');

/** A folder's files, less the lines that `drops` picks. */
const without = (folder: string, names: string[], drops: RegExp): Files =>
  Object.fromEntries(
    names.map((name) => [
      `${name}.csv`,
      readFileSync(join(folder, `${name}.csv`), 'utf8')
        .split('\n')
        .filter((line) => !drops.test(line)),
    ]),
  );
const SERIES = ['plants', 'availability', 'generation', 'spot_prices', 'scarcity_prices', 'published_figures'];
const NOTHING = /$^x/;

const shadowOf = async (...sources: (string | Files)[]) =>
  shadow({ period: MONTH, agent: 'GASN' }, await inputsOf(...sources)).result;
const codesOf = ({ findings }: Pick<ShadowResult, 'findings'>) => findings.map(({ code }) => code);

function expectWithinFivePesos({ plants, agent }: ShadowResult, { plants: all }: Required<RunResult>): void {
  const expected = all.filter((line) => line.agent === agent);
  expect(plants.map(({ plant }) => plant)).toEqual(expected.map(({ plant }) => plant));
  for (const [index, line] of expected.entries())
    for (const figure of ['vd', 'vr', 'ddvCharge', 'f'] as const)
      expect(Math.abs(Number(plants[index]?.[figure]) - Number(line[figure]))).toBeLessThan(5);
}

test("a generator's own rows and the published CERE give its F, and say that the deviations are left out", async () => {
  const result = await firmeJson<ShadowResult>(['shadow', MONTH, '--agent', 'GASN', '--input', OWN]);
  expectWithinFivePesos(result, whole);
  expect([result.deviations, codesOf(result)]).toEqual([undefined, ['shadow-no-deviations']]);
  expect(
    result.differences
      .map(({ figure, difference }) => `${figure} ${Math.round(Math.abs(Number(difference)) / 10)}`)
      .sort(),
  ).toEqual(['ddvCharge 0', 'f 0', 'vd 0', 'vr 0']);
});

test.each([
  ['dry-month', 'expected-revision-3.json'],
  ['changing-month', 'expected.json'],
  ['joint-plant', 'expected.json'],
  ['rules-2026', 'expected.json'],
])("with all of %s, each agent has the market's figures, and its deviations", async (name, file) => {
  const expected = expectedOf(name, file);
  const { period, rules, totals } = expected;
  const revision = file === 'expected.json' ? 2 : 3;
  const cere = { 'published_figures.csv': ['figure,date,value', `cere,${period}-01,${totals.cere}`] };
  const inputs = await inputsOf(...foldersOf(name), cere);
  for (const agent of new Set(expected.plants.map((line) => line.agent))) {
    const { result } = shadow({ period, agent, rules, revision }, inputs);
    expectWithinFivePesos(result, expected);
    expect(result.deviations).toEqual(expected.deviations.filter(({ party }) => party === agent));
  }
});

test("the agent's own contracts do not need the other party where a published total stands for them", async () => {
  const result = await shadowOf(OWN, without(scenario('dry-month'), ['backup_contracts'], NOTHING));
  expectWithinFivePesos(result, whole);
  expect(codesOf(result)).toContain('row-overridden');
});

test('what is missing is refused or named, and never taken for zero in silence', async () => {
  const refusalOf = async (...sources: Files[]) =>
    (await findingsOfRefusal(shadowOf(...sources))).map(({ message }) => message).join('\n');
  const all = [...SERIES, 'daily_obligations', 'daily_cover'];
  expect(await refusalOf(without(OWN, all, /^cere/))).toContain('no published CERE for 2024-03');
  expect(await refusalOf(without(OWN, all, /^TER2,2024-03-09,[^,]*,[^,]*$/))).toMatch(/daily_obligations.*TER2.*03-09/);
  const uncovered = without(OWN, [...SERIES, 'daily_obligations'], NOTHING);
  expect(await refusalOf(uncovered, without(scenario('dry-month'), ['backup_contracts'], NOTHING))).toMatch(
    /availability.*HID1/,
  );
  expect(codesOf(await shadowOf(uncovered))).toContain('shadow-no-cover');
  expect(codesOf(await shadowOf(without(OWN, SERIES, NOTHING)))).toContain('shadow-no-obligation');
});

test('a value that is a thousand times too large is named', async () => {
  const [header = '', first = ''] = readFileSync(join(OWN, 'generation.csv'), 'utf8').split('\n');
  const result = await shadowOf(OWN, { 'generation.csv': [header, first.replace(/\.(\d\d)/g, '$10')] });
  expect(result.findings[0]?.evidence).toMatchObject({ table: 'generation', grave: 'yes' });
});

test('a change to a plant that is not listed is named', async () => {
  const change = folderWith({ 'availability.csv': [`plant,date,${HOURS}`, `TER22,2024-03-09,${hours(5)}`] });
  const result = await firmeJson<ShadowResult>(['shadow', MONTH, '--agent', 'GASN', '--input', OWN, '--input', change]);
  expect(result.findings[0]).toMatchObject({ code: 'row-not-used', message: expect.stringMatching(/TER22.*TER2/) });
});

test('it explains a figure, and writes a statement in Spanish', async () => {
  const file = join(scratchFolder(), 'informe.html');
  const args = ['shadow', MONTH, '--agent', 'GASN', '--input', OWN];
  const { stdout } = await firme([...args, '--explain', 'vr', '--of', 'TER2', '--output', file]);
  expect(stdout).toMatch(/^VR \[TER2 2024-03\] = 5,440,071,58\d[^]*CERE.*published_figures.csv, row 2/);
  expect(readFileSync(file, 'utf8')).toMatch(
    /desviaciones de 9 días de escasez[^]*GASN recibe una F de 8\.706\.920\.57/,
  );
});

test("a whole-market run of one agent's rows points to shadow", async () => {
  const others = without(scenario('dry-month'), ['ideal_generation', 'demand'], /^(HID|SOL|MEN|TER[34])/);
  const result = await firmeJson<RunResult>(['calculate', MONTH, '--input', OWN, '--input', folderWith(others)]);
  expect(codesOf(result)).toEqual(expect.arrayContaining(['partial-market', 'cere-differs']));
});
