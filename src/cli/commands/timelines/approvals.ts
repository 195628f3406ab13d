import type { Command } from 'commander';
import { app } from '../../app.js';
import { reasonOption, subcommand } from '../../arguments.js';
import { type JsonOption, print, say } from '../../output.js';
import { withSession } from '../../session.js';
import { requestCommand, type RequestOptions } from '../../timeline-requests.js';

const decide = (decision: 'approve' | 'reject') => async (id: string, options: RequestOptions) => {
  const verdict = await withSession((session) => app.decideApproval(session, id, decision, options));
  print(options, verdict, () => say(verdict.message));
};

export function addApprovals(program: Command): void {
  subcommand(program, 'approvals', say('help.approvals')).action(async (options: JsonOption) => {
    const approvals = await withSession(app.listApprovals);
    print(options, approvals, () => app.approvalsTable(approvals, say));
  });
  requestCommand(program, 'approve', say('help.approve'))
    .argument('<id>', say('help.approval-id'))
    .addOption(reasonOption())
    .action(decide('approve'));
  requestCommand(program, 'reject', say('help.reject'))
    .argument('<id>', say('help.approval-id'))
    .addOption(reasonOption().makeOptionMandatory())
    .action(decide('reject'));
}
