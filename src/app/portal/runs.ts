import { basename } from 'node:path';
import { explain, type Explanation } from '../../core/audit/explain.js';
import type { FigureSet } from '../../core/audit/figures.js';
import { type FigureQuery, findAmong } from '../../core/audit/find-figure.js';
import type { RunHeader } from '../../core/settlement/stored-run.js';
import { refuse } from '../../core/values/findings.js';
import { AGENT_ROLES, checkRole, limitOf, type Role, type User } from '../../core/values/users.js';
import { figureCalled } from '../../messages/glossary.js';
import { IN_PORTAL, speaking } from '../../messages/index.js';
import { type FileOptions, statementFile } from '../../reports/statement/as-file.js';
import type { Statement } from '../../reports/statement/statement.js';
import type { Session } from '../../runtime/session.js';
import { listRuns } from '../../store/runs/read-runs.js';
import { describeRuns } from '../runs/find-run.js';
import { orFindings } from '../runs/recalculate.js';
import { statementFor } from '../runs/statement.js';
import { lookAtSteps } from '../runs/steps.js';

export const READS_RUNS: readonly Role[] = ['operator', ...AGENT_ROLES];

/** A run's header has only the market's totals. */
export async function runsFor(session: Session, user: User, filter: { within?: string; last?: number }) {
  checkRole(user, READS_RUNS);
  return describeRuns(session, filter);
}

/** As `runsFor`, without finding out which are outdated. */
export async function runHeadersFor(
  session: Session,
  user: User,
  filter: { within?: string; last?: number; monthly?: boolean },
): Promise<RunHeader[]> {
  checkRole(user, READS_RUNS);
  return listRuns(await session.database(), filter);
}

/** An agent's own. The operator's is the market's, or that of the agent that it names. */
export async function statementOfRunFor(
  session: Session,
  user: User,
  run: number,
  { agent, withPlots = false }: { agent?: string; withPlots?: boolean } = {},
): Promise<Statement> {
  checkRole(user, READS_RUNS);
  const own = limitOf(user);
  if (own === undefined) return statementFor(session, { run }, { agent, withPlots });
  if ((agent ?? own) !== own) refuse('no-such-agent.statement');
  return statementFor(session, { run }, { agent: own, withPlots, mayBeEmpty: true });
}

export const statementFileFor = async (
  session: Session,
  user: User,
  run: number,
  options: FileOptions & { agent?: string },
) =>
  statementFile(
    await statementOfRunFor(session, user, run, { ...options, withPlots: options.format === 'html' }),
    options,
    speaking(options.lang, IN_PORTAL),
  );

/** The folders of the operator's machine are no agent's business. */
const withFileNames = ({ source, inputs, ...step }: Explanation): Explanation => ({
  ...step,
  ...(source && { source: { table: source.table, file: basename(source.file), row: source.row, batch: source.batch } }),
  ...(inputs && { inputs: inputs.map(withFileNames) }),
});

export interface ExplanationQuery extends FigureQuery {
  depth?: number;
  all?: boolean;
  /** From the figure to one of its steps: the place of each among its parent's inputs. */
  path?: number[];
}

export async function explanationFor(
  session: Session,
  user: User,
  run: number,
  query: ExplanationQuery,
): Promise<Explanation> {
  checkRole(user, READS_RUNS);
  const agent = limitOf(user);
  const stepIn = (figures: FigureSet) => {
    const figure = (query.path ?? []).reduce(
      (parent, place) => {
        const inputs = figures.sight(parent);
        return (inputs === 'market-wide' ? undefined : inputs[place]) ?? refuse('no-such-figure.step');
      },
      findAmong(figures, query, figureCalled),
    );
    return explain(figure, { depth: query.depth, all: query.all, sight: figures.sight });
  };
  const asker = { owner: query.owner, seenBy: agent };
  const explanation = await lookAtSteps(session, { run }, asker, stepIn).catch((thrown: unknown) => {
    // Why a run no longer calculates can name anyone's rows.
    if (agent === undefined || orFindings(thrown)[0]?.code.startsWith('no-such-')) throw thrown;
    return refuse('run-differs.for-agent', { run });
  });
  return agent === undefined ? explanation : withFileNames(explanation);
}
