import type { Session } from '../../runtime/session.js';
import { postgresTime, workerClocks } from '../../store/worker-presence.js';

export interface ClockOffset {
  clock: string;
  /** How far ahead of Temporal's it is. */
  seconds: number;
}

/** This machine's clock and each worker's. Workers say how theirs differs from Postgres's, which is then set beside Temporal's. */
export async function clockOffsets(session: Session): Promise<ClockOffset[]> {
  const [temporal, database] = [await session.temporal(), await session.database()];
  const { askTemporalTime } = await import('../../runtime/temporal/clock.js');
  const ownAheadMs = session.now() - (await askTemporalTime(temporal));
  const postgresAheadMs = ownAheadMs - (session.now() - (await postgresTime(database)));
  const workers = await workerClocks(database, session.settings.taskQueue);
  return [
    { clock: 'this machine', ms: ownAheadMs },
    ...workers.map(({ host, aheadMs }) => ({ clock: `the worker on ${host}`, ms: aheadMs + postgresAheadMs })),
  ].map(({ clock, ms }) => ({ clock, seconds: Math.round(ms / 1000) }));
}
