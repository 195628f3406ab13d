import type { Command } from 'commander';
import { Findings } from '../../core/findings.js';
import { resultOf } from '../../core/result.js';
import { settle } from '../../core/settle.js';
import { readInputs } from '../../formats/read-inputs.js';
import { statementText } from '../../reports/statement-text.js';
import { checkedVersion, PERIOD_HELP, repeated, rulesOption, subcommand, versionOption } from '../arguments.js';
import { type JsonOption, print, printFindings } from '../output.js';

interface Options extends JsonOption {
  version?: string;
  rules?: string;
  input: string[];
  days?: boolean;
}

export function addCalculate(program: Command): void {
  subcommand(
    program,
    'calculate',
    'Calculate a month or a day straight from files, with no services and nothing stored',
  )
    .argument('<period>', PERIOD_HELP)
    .requiredOption('--input <path>', 'a file or folder; if repeated, the later wins', repeated)
    .addOption(versionOption())
    .addOption(rulesOption())
    .option('--days', "also print a month's daily figures")
    .action(async (period: string, options: Options) => {
      const version = checkedVersion(period, options.version);
      const fileFindings = new Findings();
      const inputs = await readInputs(options.input, fileFindings);
      printFindings(fileFindings.all);
      const result = resultOf(settle({ period, version, rules: options.rules }, inputs));
      printFindings(result.findings);
      print(options, result, () => statementText(result, { withDays: options.days }));
    });
}
