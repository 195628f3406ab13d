import { Findings } from '../core/findings.js';
import type { Inputs } from '../core/inputs/inputs.js';
import { type RunRequest, settle, type Settlement } from '../core/settle.js';
import { readInputs } from '../formats/read-inputs.js';
import { checkedVersion } from './arguments.js';
import { printFindings } from './output.js';

/** The files' rows go over those of `base`, if there is one. */
export async function calculateFromFiles(request: RunRequest, paths: string[], base?: Inputs): Promise<Settlement> {
  const version = checkedVersion(request.period, request.version);
  const findings = new Findings();
  const inputs = await readInputs(paths, findings, base);
  printFindings(findings.all);
  return settle({ ...request, version }, inputs);
}
