// These have requests and no deadline, so each lasts only as long as it takes to judge them.
import { keep, steps } from './keeper.js';

const noSteps = () => Promise.resolve();

/** Resolución 098, art. 6: a plant's generation tests, `{"plant": "TER1"}`. */
export const ddvGenerationTests = (input: unknown): Promise<string> =>
  keep('ddvGenerationTests', input, {
    open: steps.openRecord,
    follow: noSteps,
    requests: { recordGenerationTest: steps.recordGenerationTest },
  });

/** Art. 5, par. 4: the publication of test results, `{"board": "results"}`. */
export const ddvPublication = (input: unknown): Promise<string> =>
  keep('ddvPublication', input, {
    open: steps.openRecord,
    follow: noSteps,
    requests: { publish: steps.publishResults },
  });
