import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import type { Fact } from '../../src/core/values/facts.js';
import { asFields } from '../../src/core/values/schemas.js';
import { en } from '../../src/messages/en/index.js';
import { es } from '../../src/messages/es/index.js';
import { AT_TERMINAL, IN_PORTAL, messageOf, speaking } from '../../src/messages/index.js';
import { LANGUAGES, type Say } from '../../src/messages/speaker.js';
import { englishIn } from '../support/english.js';
import { samplesByCode } from '../support/message-samples.js';

const samples = samplesByCode();
const facts = [...samples].flatMap(([code, all]) => all.map((values) => ({ ...values, fact: code }) as Fact));

/** What is wrong with each message, in one language and for one reader. */
function faultsWhenSaid(say: Say, faultsOf: (text: string) => string[], among = facts): string[] {
  const faults = among.flatMap((stated) => {
    try {
      return faultsOf(say(stated)).map((fault) => [stated.fact, fault] as const);
    } catch (thrown) {
      return [[stated.fact, messageOf(thrown)] as const];
    }
  });
  return [...new Map(faults)].map(([code, fault]) => `${code}: ${fault}`);
}

test('both catalogues have the messages that the compiler knows, and no others', () => {
  const codes = [...samples.keys()].sort();
  expect(codes.length).toBeGreaterThan(1000);
  expect([Object.keys(en).sort(), Object.keys(es).sort()]).toEqual([codes, codes]);
});

test('no code is in two files, where one would silently win', async () => {
  const files = readdirSync('src/messages/en', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!index)\.ts$/.test(file),
  );
  const codes: string[] = [];
  for (const file of files) {
    const exported = Object.values((await import(resolve('src/messages/en', file))) as object) as unknown[];
    const catalogues = exported.map(asFields).filter((each) => Object.keys(each).every((code) => code in en));
    codes.push(...new Set(catalogues.flatMap((each) => Object.keys(each))));
  }
  expect(codes.sort()).toEqual(Object.keys(en).sort());
});

test.each(LANGUAGES)('every message is whole in %s, on any values of its types', (language) => {
  for (const reader of [AT_TERMINAL, IN_PORTAL])
    expect(
      faultsWhenSaid(
        speaking(language, reader),
        (text) => text.match(/^$|undefined|\bnull|NaN|\[object|"fact"/g) ?? [],
      ),
    ).toEqual([]);
});

test('no Spanish message has English in it', () => {
  expect(faultsWhenSaid(speaking('es', AT_TERMINAL), englishIn)).toEqual([]);
});

// Only commands say these, but for the API's description, which names the command that each route mirrors.
const OF_COMMANDS =
  /^(help|usage|printed|doctor|api\.route|bad-agent)\.|^(user-exists|no-such-user|explanation\.to-unfold)$/;

test.each(LANGUAGES)('in the portal, no message in %s tells its reader to type a flag or a command', (language) => {
  const flagsIn = (text: string) => text.match(/(?<!\w)--[a-z-]+|\bfirme [a-z]+ (?![a-z])|"firme /g) ?? [];
  const shown = facts.filter((stated) => !OF_COMMANDS.test(stated.fact));
  expect(faultsWhenSaid(speaking(language, IN_PORTAL), flagsIn, shown)).toEqual([]);
});
