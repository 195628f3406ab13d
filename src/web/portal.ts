import { temporalClock } from '../app/portal/clock.js';
import { publicHealth } from '../app/portal/health.js';
import { dayAt, type Instant } from '../core/values/calendar/bogota.js';
import type { Day } from '../core/values/calendar/dates.js';
import type { Session } from '../runtime/session.js';
import { startThreads } from '../runtime/threads.js';
import type { CallHeavy, HeavyOrder } from './heavy/use-cases.js';
import { startLimits } from './limits.js';
import { Uploads } from './uploads.js';

const HEAVY_AT_ONCE = 4;

/** What every route works with. */
export interface Portal {
  session: Session;
  /** By Temporal's clock. */
  now: () => Promise<Instant>;
  today: () => Promise<Day>;
  count: ReturnType<typeof startLimits>;
  heavy: CallHeavy;
  health: ReturnType<typeof publicHealth>;
  uploads: Uploads;
  temporalUi?: string;
  close: () => Promise<void>;
}

export async function openPortal(session: Session): Promise<Portal> {
  session.lendsWorker = false;
  const [now, count, uploads] = [temporalClock(session), startLimits(), new Uploads()];
  const threads = startThreads({
    file: 'web/heavy/thread.js',
    workerData: await session.sharedSettings(),
    atOnce: HEAVY_AT_ONCE,
    isWarm: false,
  });
  // A user's take turns, so that one user cannot fill the threads.
  const turns = new Map<number, Promise<unknown>>();
  const heavy = async ({ name, user, rest }: HeavyOrder) => {
    await count('calculations', user.id);
    const result = (turns.get(user.id) ?? Promise.resolve()).then(() => threads.run({ name, user, rest }));
    turns.set(
      user.id,
      Promise.allSettled([result]).then(() => undefined),
    );
    return result;
  };
  const { temporalAddress, portal } = session.settings;
  return {
    session,
    now,
    count,
    uploads,
    health: publicHealth(session),
    today: async () => dayAt(await now()),
    heavy: ((name, user, ...rest) => heavy({ name, user, rest })) as CallHeavy,
    temporalUi: portal.temporalUi ?? (temporalAddress ? undefined : session.home.temporal.uiUrl),
    close: () => Promise.all([threads.close(), uploads.close()]).then(() => undefined),
  };
}
