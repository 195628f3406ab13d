import { type Command, Option } from 'commander';
import type { FigureSet } from '../../../core/audit/figures.js';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { fact } from '../../../core/values/facts.js';
import { app } from '../../app.js';
import { checkedVersion, rulesIn, subcommand, UsageError, withRulesOptions } from '../../arguments.js';
import { printSteps, type StepOptions, stepsIn, withStepOptions } from '../../explanation.js';
import { type InputOptions, withInputOption } from '../../input-source.js';
import { say } from '../../output.js';
import { runReference } from '../../run-reference.js';
import { withSession } from '../../session.js';

type Options = InputOptions & RulesChoice & StepOptions & { plant?: string };

export function addExplain(program: Command): void {
  withStepOptions(withInputOption(withRulesOptions(subcommand(program, 'explain', say('help.explain')))))
    .argument('<run>', say('help.a-run'))
    .argument('[figure]', say('help.explain.figure'))
    .addOption(new Option('--plant <code>', say('help.explain.plant')).conflicts('of'))
    .action(async (reference: string, name: string | undefined, options: Options) => {
      if (!options.input && (options.rules ?? options.revision)) throw new UsageError(fact('usage.rules-need-input'));
      const owner = options.of ?? options.plant;
      const look = (figures: FigureSet) => stepsIn(figures, name, { ...options, of: owner });
      const subject = options.input
        ? { request: { period: reference, version: checkedVersion(reference), ...rulesIn(options) } }
        : runReference(reference);
      const explanation = await withSession(async (session) =>
        'request' in subject
          ? look(app.allFigures(app.settle(subject.request, await app.inputsFromFiles(session, options))))
          : app.lookAtSteps(session, subject, { owner }, look),
      );
      printSteps(options, explanation);
    });
}
