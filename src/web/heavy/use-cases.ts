import { batchFor, decideFor, registerFor, undoFor } from '../../app/portal/decisions.js';
import { frontiersFor, readUploadedCurves } from '../../app/portal/frontiers.js';
import {
  approveAdjustment,
  billingOfMonth,
  cancelFor,
  everyStatementFor,
  monthAtAGlance,
  previewAdjustment,
  previewRun,
  settleFor,
} from '../../app/portal/operator.js';
import { baselineFromReadings, outlookOfReadings, readUploadedReadings } from '../../app/portal/readings.js';
import { explanationFor, runsFor, statementFileFor, statementOfRunFor } from '../../app/portal/runs.js';
import { importUpload, previewUpload } from '../../app/portal/uploads.js';
import type { User } from '../../core/values/users.js';
import type { Session } from '../../runtime/session.js';

/** These can calculate or read a whole run. In the portal's own thread they would delay a declaration's receipt. */
const HEAVY = {
  runsFor,
  statementOfRunFor,
  statementFileFor,
  explanationFor,
  frontiersFor,
  monthAtAGlance,
  previewAdjustment,
  approveAdjustment,
  previewUpload,
  importUpload,
  readUploadedCurves,
  readUploadedReadings,
  outlookOfReadings,
  baselineFromReadings,
  previewRun,
  settleFor,
  cancelFor,
  billingOfMonth,
  everyStatementFor,
  decideFor,
  registerFor,
  batchFor,
  undoFor,
};

type HeavyName = keyof typeof HEAVY;

type RestOf<Name extends HeavyName> =
  Parameters<(typeof HEAVY)[Name]> extends [Session, User, ...infer Rest] ? Rest : never;

export type CallHeavy = <Name extends HeavyName>(
  name: Name,
  user: User,
  ...rest: RestOf<Name>
) => ReturnType<(typeof HEAVY)[Name]>;

export interface HeavyOrder {
  name: HeavyName;
  user: User;
  rest: unknown[];
}

export const doHeavy = (session: Session, { name, user, rest }: HeavyOrder): Promise<unknown> =>
  (HEAVY[name] as (session: Session, user: User, ...rest: unknown[]) => Promise<unknown>)(session, user, ...rest);
