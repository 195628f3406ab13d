import { error, type Finding } from '../../values/findings.js';
import { identityOf, isGrave } from './grave.js';

export const GRAVE_SUSPICION = 'grave-suspicion';

/** A refusal for each grave suspicion, but for those that the month's last invoice was already published over. */
export function unaccepted(findings: Finding[], ofLastInvoice: Finding[] = []): Finding[] {
  const accepted = new Set(ofLastInvoice.filter(isGrave).map(identityOf));
  return findings
    .filter((suspicion) => isGrave(suspicion) && !accepted.has(identityOf(suspicion)))
    .map(({ fact: suspicion, evidence }) => ({ ...error(GRAVE_SUSPICION, { suspicion }), evidence }));
}
