import type { Scope } from '../../core/inputs/scope.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { shadow, type ShadowRequest } from '../../core/shadow/shadow.js';
import { rangeOf } from '../../core/values/calendar/dates.js';
import type { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { type InputSource, inputsWithChanges } from '../inputs/input-source.js';

/** From the source's files, or else from the stored rows. */
export async function shadowMonth(session: Session, request: ShadowRequest, source: InputSource) {
  if (source.input) {
    const { inputs, brought } = await inputsWithChanges(session, source);
    return shadow(request, inputs, brought);
  }
  const { period } = request;
  const scope: Scope = [
    () => [{ tables: ['published_figures'], range: rangeOf(period) }],
    ...scopeOfRun(period, rulesFor(period, request)),
  ];
  return shadow(request, await loadInputs(await session.database(), scope));
}
