import type { Command } from 'commander';
import type { RulesChoice } from '../../../core/rule-book/select.js';
import { app } from '../../app.js';
import {
  aMonth,
  approverOption,
  consentIn,
  type ConsentOptions,
  rulesIn,
  subcommand,
  withConsentOptions,
  withRulesOptions,
} from '../../arguments.js';
import { type JsonOption, print, printFindings, say } from '../../output.js';
import { withSession } from '../../session.js';

interface Options extends JsonOption, RulesChoice, ConsentOptions {
  preview?: boolean;
}

async function adjust(month: string, options: Options): Promise<void> {
  const asked = { ...rulesIn(options), ...consentIn(options) };
  if (options.preview) {
    const preview = await withSession((session) => app.previewAdjustmentOf(session, month, asked));
    printFindings(preview.findings);
    print(options, preview, () => app.adjustmentPreviewText(preview, say));
    return;
  }
  const run = await withSession((session) => app.adjustPeriod(session, month, asked));
  printFindings(run.findings);
  print(options, run, () => app.statementText(run, say));
}

export function addAdjust(program: Command): void {
  withConsentOptions(withRulesOptions(subcommand(program, 'adjust', say('help.adjust'))))
    .argument('<month>', say('help.adjust.month'), aMonth)
    .option('--preview', say('help.adjust.preview'))
    .addOption(approverOption())
    .action(adjust);
}
