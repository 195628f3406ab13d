import type { Instant } from '../../core/values/calendar/bogota.js';
import { Session } from '../../runtime/session.js';
import { healthOf, type HealthReport } from '../health/health.js';

const FRESH_MS = 5000;

/** Anyone may ask, so it names no contract, and callers share one look at a time. */
export function publicHealth(session: Session) {
  let last: { report: Promise<HealthReport>; staleAt: Instant } | undefined;
  return async () => {
    if (!last || session.now() > last.staleAt) {
      const look = { report: healthOf(session), staleAt: Infinity };
      void look.report.then(() => (look.staleAt = session.now() + FRESH_MS));
      last = look;
    }
    const { healthy, checks } = await last.report;
    return { healthy, checks: checks.map(({ check, status }) => ({ check, status })) };
  };
}
