import type { Instant } from '../../core/values/calendar/bogota.js';
import { present } from '../../core/values/collections.js';
import type { User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import { versionOfMarket } from '../../store/timelines/heads.js';

const KEPT_MS = 60_000;
const MOST_KEPT = 200;

/** Gives what `work` gave under that name, if nothing has happened since. */
export type Remember = <T>(name: string, work: () => Promise<T>) => Promise<T>;

export const afresh: Remember = (_name, work) => work();

/** For lists that are made from every contract, so that each of their pages does not read them all again. */
export function remembering(session: Session): (user?: User) => Remember {
  const kept = new Map<string, { value: Promise<unknown>; until: Instant }>();
  let keptAt = '';
  return (user) =>
    async <T>(name: string, work: () => Promise<T>): Promise<T> => {
      const version = await versionOfMarket(await session.database());
      if (version !== keptAt || kept.size > MOST_KEPT) kept.clear();
      keptAt = version;
      const key = JSON.stringify([user?.role, user?.agent, name]);
      if ((kept.get(key)?.until ?? 0) < session.now()) {
        const value = work();
        kept.set(key, { value, until: session.now() + KEPT_MS });
        value.catch(() => kept.delete(key));
      }
      return present(kept.get(key)).value as Promise<T>;
    };
}
