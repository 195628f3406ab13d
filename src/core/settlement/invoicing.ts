import { isAdjustment, isInvoice, versionAtRank, versionRank } from '../values/calendar/versions.js';
import { refuse } from '../values/findings.js';

/** The adjustment that follows a month's published versions. Undefined if the month is not invoiced. */
export function nextAdjustment(published: readonly string[]): string | undefined {
  const ranks = published.filter(isInvoice).map(versionRank);
  return ranks.length === 0 ? undefined : versionAtRank(Math.max(...ranks) + 1);
}

/** Refuses a run with new inputs unless it may take this version. An invoice never changes. */
export function checkNewRun(period: string, version: string, published: readonly string[]): void {
  if (!isInvoice(version)) return;
  const next = nextAdjustment(published);
  if (published.includes(version)) {
    const remedy = `Settle an adjustment: firme settle ${period} --version ${next ?? ''}`;
    refuse('already-invoiced', `${version} of ${period} is published from other inputs, and never changes. ${remedy}`);
  }
  if (isAdjustment(version) && version !== next) {
    const first = next ? `The next adjustment is ${next}.` : 'The month is not invoiced: settle its TXF first.';
    refuse('adjustment-out-of-order', `${version} of ${period} cannot be settled yet. ${first}`);
  }
}
