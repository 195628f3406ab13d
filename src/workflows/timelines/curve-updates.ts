import { keep, steps } from './keeper.js';

/** Acuerdo CNO 1336, 3.a and 5: a frontier's curve updates and changes of representative, `{"frontier": "FRT1"}`. */
export const curveUpdates = (input: unknown): Promise<string> =>
  keep('curveUpdates', input, {
    open: steps.openCurveUpdates,
    async follow({ at }) {
      await at('deadline to apply the update', 'the second day after the request', steps.applyCurveUpdate);
      await at('expiry of the update', 'the rest of its month, and two more', steps.expireCurveUpdate);
    },
    requests: {
      requestUpdate: steps.recordCurveUpdate,
      applyUpdate: steps.applyCurveUpdateNow,
      changeRepresentative: steps.changeRepresentative,
    },
  });
