import type { Command } from 'commander';
import type { Inputs } from '../core/inputs/inputs.js';
import type { Scope } from '../core/inputs/scope.js';
import { Findings } from '../core/values/findings.js';
import { readInputs } from '../formats/read-inputs.js';
import type { ReadOptions } from '../formats/records/conventions.js';
import { withDatabase } from '../runtime/session.js';
import { loadInputs } from '../store/inputs/load-inputs.js';
import { repeated, withReadOptions } from './arguments.js';
import { type JsonOption, printFindings } from './output.js';

export interface InputOptions extends JsonOption, ReadOptions {
  input?: string[];
}

export const withInputOption = (
  command: Command,
  description = 'read these files instead of the stored inputs, with no services',
): Command =>
  withReadOptions(command.option('--input <path>', `${description}; if repeated, the later wins`, repeated));

export async function inputsFromFiles(options: InputOptions): Promise<Inputs> {
  const findings = new Findings();
  const inputs = await readInputs(options.input ?? [], findings, options);
  printFindings(findings.all);
  return inputs;
}

/** The files given with `--input`, or else the stored rows in scope. */
export const inputsFor = (options: InputOptions, scope: Scope): Promise<Inputs> =>
  options.input ? inputsFromFiles(options) : withDatabase((database) => loadInputs(database, scope));
