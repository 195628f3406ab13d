import { rowsChangedIn } from '../../core/audit/idle-rows.js';
import { Inputs } from '../../core/inputs/inputs.js';
import type { InputRow } from '../../core/inputs/rows.js';
import type { Scope } from '../../core/inputs/scope.js';
import { Findings } from '../../core/values/findings.js';
import { readInputs } from '../../formats/read-inputs.js';
import type { ReadOptions } from '../../formats/records/options.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';

/** Files to read in place of the stored inputs. Of several paths the later wins. */
export interface InputSource extends ReadOptions {
  input?: string[];
}

export async function inputsFromFiles(session: Session, source: InputSource, under?: Inputs): Promise<Inputs> {
  const findings = new Findings();
  const inputs = await readInputs(source.input ?? [], findings, source, new Inputs(under));
  session.report(findings.all);
  return inputs;
}

/** The first path is taken for the market's files, and the others for changes to them. */
export async function inputsWithChanges(
  session: Session,
  source: InputSource,
): Promise<{ inputs: Inputs; brought: InputRow[] }> {
  const [first = [], others = []] = [source.input?.slice(0, 1), source.input?.slice(1)];
  const base = await inputsFromFiles(session, { ...source, input: first });
  if (others.length === 0) return { inputs: base, brought: [] };
  const inputs = await inputsFromFiles(session, { ...source, input: others }, base);
  return { inputs, brought: rowsChangedIn(inputs, base) };
}

/** The source's files, or else the stored rows in scope. */
export const inputsFor = async (session: Session, source: InputSource, scope: Scope): Promise<Inputs> =>
  source.input ? inputsFromFiles(session, source) : loadInputs(await session.database(), scope);
