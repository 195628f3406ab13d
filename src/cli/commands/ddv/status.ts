import type { Command } from 'commander';
import { app } from '../../app.js';
import { aDay, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';

export function addStatus(ddv: Command): void {
  subcommand(ddv, 'status', say('help.ddv.status'))
    .argument('<contract>')
    .action(async (contract: string, options: JsonOption) => {
      const status = await withSession((session) => app.contractStatus(session, contract));
      if (status) print(options, status, () => app.contractText(status, status.history, say));
      else print(options, { contract, state: 'active', tests: [], judged: false }, () => say(app.NOT_YET_JUDGED));
    });

  subcommand(ddv, 'list', say('help.ddv.list'))
    .option('--stage <stage>', say('help.ddv.list.stage'))
    .action(async (options: JsonOption & { stage?: string }) => {
      const statuses = await withSession((session) => app.listContracts(session, options.stage));
      print(options, statuses, () => app.contractsTable(statuses, say));
    });

  subcommand(ddv, 'frontiers', say('help.ddv.frontiers'))
    .option('--agent <agent>', say('help.ddv.frontiers.agent'))
    .option('--date <date>', say('help.ddv.frontiers.date'), aDay)
    .action(async (options: JsonOption & { agent?: string; date?: string }) => {
      const standings = await withSession((session) => app.listFrontiers(session, options));
      print(options, standings, () => app.frontiersTable(standings, say));
    });

  subcommand(ddv, 'audit-draw', say('help.ddv.audit-draw'))
    .argument('<contract>')
    .action(async (contract: string, options: JsonOption) => {
      const draws = await withSession((session) => app.auditDraws(session, contract));
      print(options, draws, () => app.drawsText(draws, say));
    });
}
