import { CONTRACT_TERMS } from '../../core/inputs/between-rows/review.js';
import { rowWarning } from '../../core/inputs/rows.js';
import { beginningOf, warningsOfProgrammes } from '../../core/topics/ddv/programme-limits.js';
import type { DayRange } from '../../core/values/calendar/dates.js';
import { distinct } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import type { Finding } from '../../core/values/findings.js';
import { splitHours } from '../../core/values/hours.js';
import { Session } from '../../runtime/session.js';
import { loadInputs } from '../../store/inputs/load-inputs.js';
import { keysOfTimelines } from '../../store/timelines/heads.js';
import { temporalNow } from './clock.js';
/** A batch's programmes that a request could not have given. Only a contract with a timeline takes requests in time. */
export async function programmesAfter(
  session: Session,
  batch: number,
  range: DayRange | undefined,
): Promise<Finding[]> {
  if (!range) return [];
  const database = await session.database();
  const inputs = await loadInputs(
    database,
    [
      () => [{ tables: ['ddv_activations'], range }, { tables: ['ddv_withdrawals'] }],
      (loaded) => [{ tables: CONTRACT_TERMS, subjects: loaded.subjects('ddv_activations') }],
    ],
    batch,
  );
  const imported = inputs.all('ddv_activations').filter(({ origin }) => origin.batch === batch);
  const registered = await keysOfTimelines(database, 'ddvContract', distinct(imported.map(({ subject }) => subject)));
  const now = registered.size > 0 ? await temporalNow(session) : 0;
  const late = imported.flatMap((row) => {
    const beganAt = beginningOf(row.period, splitHours(row.hours));
    return registered.has(row.subject) && beganAt !== undefined && beganAt <= now
      ? rowWarning('programme-late', row, 'date', fact('programme.imported-late', { beganAt }))
      : [];
  });
  return [...warningsOfProgrammes(inputs, imported), ...late];
}
