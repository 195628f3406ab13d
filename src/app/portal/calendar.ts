import { isOpen } from '../../core/timelines/ddv-contract/stage.js';
import { codesOf } from '../../core/timelines/ddv-contract/state.js';
import type { Deadline } from '../../core/timelines/timeline.js';
import { instantAt } from '../../core/values/calendar/bogota.js';
import { decimal } from '../../core/values/decimal.js';
import { fact } from '../../core/values/facts.js';
import type { User } from '../../core/values/users.js';
import { Session } from '../../runtime/session.js';
import type { Database } from '../../store/database.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { runningContractsFor, programmesKnownTo } from './contracts.js';
import { deadlinesFor } from './deadlines.js';

/** The hours in which each of a user's contracts must disconnect, as far as that user knows of them. */
async function disconnectionsFor(database: Database, user: User): Promise<Deadline[]> {
  const states = (await runningContractsFor(database, user)).filter(({ cancellation }) => !cancellation);
  const activated = states.filter(({ activations }) => activations.length > 0).map(({ contract }) => contract);
  const inputs = await loadInputs(database, [() => [{ tables: ['ddv_activations'], subjects: activated }]]);
  return states.flatMap((state) => {
    const { contract, retailer } = state;
    const common = {
      subject: fact('about.contract', { contract }),
      who: { party: 'retailer', agent: retailer } as const,
    };
    const tests = state.tests
      .filter((test) => isOpen(test) && !test.activated)
      .map((test) => ({
        ...common,
        id: `${contract} disconnection ${test.number}`,
        at: test.startsAt,
        until: test.endsAt,
        what: fact('calendar.disconnection', { test: test.number, frontiers: codesOf(test) }),
        otherwise: fact('otherwise.test-fails', {}),
      }));
    const programmes = programmesKnownTo(user, state, inputs)
      .filter(({ date }) => state.activations.some(({ day }) => day === date))
      .map(({ date, kwh, totalKwh }) => ({
        ...common,
        id: `${contract} programme ${date}`,
        at: instantAt(date, kwh.findIndex(isSome)),
        until: instantAt(date, kwh.findLastIndex(isSome) + 1),
        what: fact('calendar.programme', { kwh: totalKwh }),
        otherwise: fact('otherwise.falls-short'),
      }));
    return [...tests, ...programmes];
  });
}

const isSome = (kwh: string): boolean => !decimal(kwh).isZero();

export async function calendarFor(session: Session, user: User): Promise<Deadline[]> {
  const disconnections = user.role === 'operator' ? [] : await disconnectionsFor(await session.database(), user);
  return [...(await deadlinesFor(session, user)).items, ...disconnections];
}
