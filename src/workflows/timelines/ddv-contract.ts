// Resolución 098/2018, arts. 4 to 6. What each step decides is in core/timelines/ddv-contract.
import { keep, type Part, steps } from './keeper.js';

/** Art. 4: the days on which tests are drawn, and the contract's end. */
async function term({ at }: Part): Promise<void> {
  await at("draw of the week's tests", 'the Friday before the week', steps.drawTestDay);
  await at('change of agent', "the day on which the plant's sale takes effect", steps.changeAgent);
  await at('end of the contract', "the end of the contract's last day", steps.endContract);
  await at('search for activated days', "that day's readings", steps.findActivatedDays);
}

/** Arts. 5.4 and 6: a declared success, and an activated day, are verified once their readings are due and stored. */
async function verification({ at }: Part): Promise<void> {
  await at('verification', 'the readings, due at 08:00 on the next day', steps.verifyReadings);
  await at('verification of late readings', 'the readings that are owed', steps.verifyReadings);
}

/** Art. 5. On an activated day there is no notice and nothing to declare. */
async function availabilityTest(test: Part): Promise<void> {
  await test.at('notice', 'the dispatch of the day before', steps.notifyGenerator);
  // Only a test that 0.2.0 notified waits for this, and finds nothing to do.
  await test.at("start of the test's day", "the test's day", steps.checkForProgramme);
  await test.at('end of the test', 'the four hours of the test', steps.endTestHours);
  // The generator has 12 hours, and its declaration ends these two waits.
  await test.at('reminder to declare', 'the declaration, 10 of its 12 hours', steps.remindToDeclare);
  await test.at('deadline to declare', 'the declaration, to the end of its 12 hours', steps.judgeSilence);
  await verification(test);
}

/** Art. 5, par. 1, and art. 6: after a failure or a shortfall, no request cancels the contract or penalises the plant. */
async function rightToRequest({ at }: Part): Promise<void> {
  await at('reminder to request a test', 'a request, until its last day', steps.remindToRequest);
  await at('deadline to request a test', 'a request, to its deadline', steps.judgeNoRequest);
}

const PARTS = { whole: term, test: availabilityTest, request: rightToRequest, activation: verification };

/** A DDV contract's tests and what follows from them: `{"contract": "DDV1"}`. Returns `ended`, `cancelled` or `annulled`. */
export const ddvContract = (input: unknown): Promise<string> =>
  keep('ddvContract', input, {
    open: steps.openContract,
    follow: (part) => PARTS[part.name.split('-')[0] as keyof typeof PARTS](part),
    requests: {
      declare: steps.recordDeclaration,
      requestTest: steps.drawRequestedTest,
      activate: steps.recordProgramme,
      moveTest: steps.changeTestForCnd,
      cancelTest: steps.changeTestForCnd,
      retargetTest: steps.changeTestForCnd,
      inputsChanged: steps.lookAtImport,
      notSent: steps.recordNotSent,
      verifyAgain: steps.verifyAgain,
      voidTest: steps.voidTest,
      amend: steps.changeTerms,
      end: steps.changeTerms,
      annul: steps.annulContract,
    },
  });
