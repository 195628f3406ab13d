import type { Scope } from '../../core/inputs/scope.js';
import { rulesFor } from '../../core/rule-book/select.js';
import { scopeOfRun } from '../../core/settlement/scope.js';
import { shadow, type ShadowRequest } from '../../core/shadow/shadow.js';
import { rangeOf } from '../../core/values/calendar/dates.js';
import type { Session } from '../../runtime/session.js';
import { inputsFor, type InputSource } from '../inputs/input-source.js';

/** From the source's files, or else from the stored rows. */
export async function shadowMonth(session: Session, request: ShadowRequest, source: InputSource) {
  const { period } = request;
  const scope: Scope = [
    () => [{ tables: ['published_figures'], range: rangeOf(period) }],
    ...scopeOfRun(period, rulesFor(period, request)),
  ];
  return shadow(request, await inputsFor(session, source, scope));
}
