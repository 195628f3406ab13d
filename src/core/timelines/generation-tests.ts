import { madeBy, rowOf } from '../inputs/rows.js';
import type { Scope } from '../inputs/scope.js';
import { dayAt } from '../values/calendar/bogota.js';
import { monthOf } from '../values/calendar/dates.js';
import { refuse } from '../values/findings.js';
import { aDate, type Fields, readFields } from '../values/schemas.js';
import { adjustmentsFrom } from './adjustments.js';
import type { Timeline, Turn } from './timeline.js';

const PENALTIES: Scope = [
  () => [{ tables: ['ddv_penalties'] }],
  (loaded) => [{ tables: ['ddv_contracts'], subjects: loaded.subjects('ddv_penalties') }],
];

function recordGenerationTest(turn: Turn<{ plant: string }>, payload: Fields): string {
  const {
    inputs,
    state: { plant },
  } = turn;
  const { date } = readFields(payload, { date: aDate });
  if (date > dayAt(turn.at))
    refuse('in-the-future', `${date} has not come yet. Record a generation test once it has taken place.`);
  const isPenalised = inputs
    .all('ddv_penalties')
    .some(({ subject, cells }) => cells.from <= date && inputs.get('ddv_contracts', subject)?.cells.plant === plant);
  if (!isPenalised)
    refuse(
      'no-penalty',
      `Plant ${plant} had no penalty by ${date} for a generation test to end (Resolución 098, art. 6). Record it once there is one.`,
    );
  turn.rows.push(rowOf('generation_tests', { plant, date }, madeBy(`the generation test of plant ${plant}`)));
  turn.followUps.push(adjustmentsFrom(`generation-test-${plant}-${date}`, monthOf(date)));
  return `Plant ${plant} earns in full again from ${date}.`;
}

/** Art. 6: a requested generation test ends a plant's penalty. */
export const generationTestsTimeline: Timeline<{ plant: string }> = {
  opening: (plant) => ({ open: () => ({ plant }) }),
  steps: () => [],
  requests: {
    recordGenerationTest: (_, payload) => ({
      needs: { scope: PENALTIES },
      make: (turn) => recordGenerationTest(turn, payload),
    }),
  },
  view: ({ plant }) => ({
    stage: 'recorded',
    summary: `Generation tests of plant ${plant}.`,
    labels: { plant },
    deadlines: [],
  }),
};
