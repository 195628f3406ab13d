import type { Finding } from '../../values/findings.js';

/** No market has such a value, so an invoice on it would be wrong. Stored findings keep their evidence too. */
export const isGrave = ({ evidence }: Pick<Finding, 'evidence'>): boolean => evidence.grave === 'yes';

/** Of a grave suspicion: the same while the same rows have the same values, from whichever file or batch. */
export const identityOf = ({ evidence }: Pick<Finding, 'evidence'>): string => String(evidence.identity ?? '');
