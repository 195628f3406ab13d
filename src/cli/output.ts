import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Fact, fact } from '../core/values/facts.js';
import { factOf, type Finding, isError, refuse } from '../core/values/findings.js';
import { inWords, type Language } from '../messages/speaker.js';
import { speakingOfUsage } from '../messages/usage.js';
import { cellsIn } from '../reports/text/cells.js';
import { redactorFor } from '../runtime/secrets.js';

export interface JsonOption {
  json?: boolean;
}

const MAX_NOTES_SHOWN = 12;

/** In the command's language, which is chosen after the modules load: a constant must hold a fact, not its words. */
export let say = speakingOfUsage('en');

export function speak(language: Language): void {
  say = speakingOfUsage(language);
}

/** Until this is called, `say` has only the words of help and of wrong usage. */
export async function loadAllWords(): Promise<void> {
  const { AT_TERMINAL, speaking } = await import('../messages/index.js');
  say = speaking(say.language, AT_TERMINAL);
}

export const redact = redactorFor(process.env);

/** For what is already in words, and is no part of the result. */
export function printAside(text: string): void {
  process.stderr.write(`${redact(text)}\n`);
}

export const progress = (step: Fact): void => printAside(say(step));

/** Results go to stdout, and nothing else does. */
export function print(options: JsonOption, value: unknown, asText: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(inWords(say, value), null, 2) : asText()}\n`);
}

export async function writeOutput(file: string, content: string | Buffer): Promise<void> {
  await mkdir(dirname(file), { recursive: true })
    .then(() => writeFile(file, content))
    .catch((thrown: unknown) => refuse('cannot-write', { file, cause: factOf(thrown) }));
}

/** Every error, and the first of the others, warnings first: `--json` has them all. No warning crowds out an adjustment's causes. */
export function printFindings(findings: readonly Finding[]): void {
  const line = ({ severity, code, fact }: Finding) =>
    printAside(`${cellsIn(say).word('severity', severity)}: ${say(fact)} [${code}]`);
  const firstOf = (notes: Finding[]) => {
    const hidden = notes.length > MAX_NOTES_SHOWN + 1 ? notes.splice(MAX_NOTES_SHOWN).length : 0;
    notes.forEach(line);
    if (hidden > 0) progress(fact('printed.more-findings', { hidden }));
  };
  const notes = ['warning', 'info'].flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
  firstOf(notes.filter(({ code }) => code !== 'adjustment-cause'));
  firstOf(notes.filter(({ code }) => code === 'adjustment-cause'));
  findings.filter(isError).forEach(line);
}
