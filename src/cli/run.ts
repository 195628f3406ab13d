import { constants } from 'node:os';
import { inspect } from 'node:util';
import { CommanderError } from 'commander';
import { verbatim } from '../core/values/facts.js';
import { factOf, type Finding, Refusal } from '../core/values/findings.js';
import { UsageError } from './arguments.js';
import { Interrupted } from './interruption.js';
import { chooseLanguage } from './language.js';
import { loadAllWords, print, printAside, printFindings, redact, say } from './output.js';
import { createProgram } from './program.js';

/** Put into words at once, since another program's error may quote a secret. */
const failure = (code: string, thrown: unknown): Finding => ({
  code,
  severity: 'error',
  evidence: {},
  fact: verbatim(redact(say(factOf(thrown)))),
});

async function exitStatusAfter(thrown: unknown): Promise<number> {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
  if (thrown instanceof Interrupted) return 128 + constants.signals[thrown.signal];
  await loadAllWords();
  const isUsage = thrown instanceof UsageError;
  const findings = thrown instanceof Refusal ? thrown.findings : [failure(isUsage ? 'usage' : 'failed', thrown)];
  printFindings(findings);
  if (process.env.FIRME_DEBUG) printAside(inspect(thrown));
  if (process.argv.includes('--json') && !isUsage) print({ json: true }, { findings }, String);
  return isUsage ? 2 : 1;
}

async function parseAndRun(args: string[]): Promise<void> {
  const others = chooseLanguage(args, process.env);
  await createProgram().parseAsync(others, { from: 'user' });
}

/** Runs a command line, and ends the process with its status. */
export async function runCommand(args: string[]): Promise<never> {
  // A reader that closes the pipe, as `head` does, must not keep the servers from being stopped.
  const streams = [process.stdout, process.stderr].map((stream) => stream.on('error', () => undefined));

  const status = await parseAndRun(args).then(() => process.exitCode, exitStatusAfter);

  // Interrupted work may still hold timers, so the process does not wait to end by itself.
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  process.exit(status);
}
