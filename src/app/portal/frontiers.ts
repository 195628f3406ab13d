import { cancellationOf, membershipsIn } from '../../core/inputs/ddv-terms.js';
import type { Inputs } from '../../core/inputs/inputs.js';
import { retailerOn } from '../../core/timelines/ddv-frontier/retailer.js';
import { scopeOfFrontiers } from '../../core/timelines/ddv-frontier/who-is-due.js';
import type { TimelineId } from '../../core/timelines/kinds.js';
import { baselineInForce } from '../../core/topics/ddv/frontiers.js';
import {
  curvesInForce,
  hoursAmong,
  representativeOn,
  selectCurves,
} from '../../core/topics/metering/curve-in-force.js';
import { lookupIn } from '../../core/topics/metering/measured.js';
import { type Curves, takesTypicalCurves } from '../../core/topics/metering/typical-curves.js';
import { type Day, rangeOf } from '../../core/values/calendar/dates.js';
import { CURVE_DAY_TYPES, type CurveDayType, DDV_DAY_TYPES } from '../../core/values/calendar/day-type-names.js';
import { groupBy, inNaturalOrder, present } from '../../core/values/collections.js';
import { refuse } from '../../core/values/findings.js';
import { firstItems, type PageAsked, paged } from '../../core/values/paging.js';
import { AGENT_ROLES, checkRole, limitOf, type User } from '../../core/values/users.js';
import { readCurveFile } from '../../formats/curve-file.js';
import type { Session } from '../../runtime/session.js';
import { frontiersEverOf, loadInputs } from '../../store/inputs/load-inputs.js';
import { type Upload, withoutFolder } from './uploads.js';

/** Gives each frontier with only the side of it that is the user's: as a DDV frontier, as a meter, or both. */
function sidesIn(inputs: Inputs, user: User, today: Day) {
  const agent = limitOf(user);
  const memberships = groupBy(membershipsIn(inputs), ({ frontier }) => frontier);
  return (frontier: string) => {
    const own = memberships.get(frontier) ?? [];
    const retailer = retailerOn(inputs, own, today);
    // The retailer of a later contract sees it already, and cannot yet act for it.
    const coming = own.filter(({ to, contract }) => to >= today && !cancellationOf(inputs, contract));
    const isRetailer =
      user.role === 'retailer' && [retailer, ...coming.map(({ contract }) => contract.cells.retailer)].includes(agent);
    const [ddv] = agent === undefined || isRetailer ? inputs.of('ddv_frontiers', frontier) : [];
    const isRepresented = agent === undefined || representativeOn(lookupIn(inputs), frontier, today).name === agent;
    const meter = isRepresented ? inputs.get('frontiers', frontier) : undefined;
    return {
      frontier,
      method: ddv?.cells.method,
      actsForIt: agent === undefined || agent === retailer,
      kind: meter?.cells.kind,
      withdrawnOn: ddv && inputs.get('ddv_withdrawals', frontier)?.cells.date,
    };
  };
}

/** In natural order. A page is cut from all that were ever the agent's, so it lacks those that no longer are. */
export async function frontiersFor(session: Session, user: User, today: Day, search = '', asked?: PageAsked) {
  checkRole(user, AGENT_ROLES);
  const database = await session.database();
  const codes = (await frontiersEverOf(database, present(user.agent)))
    .filter((code) => code.toLowerCase().includes(search.toLowerCase()))
    .sort(inNaturalOrder);
  const page = paged(codes, asked ?? firstItems(codes.length + 1));
  const inputs = await loadInputs(database, [
    () => [{ tables: ['frontiers', 'representatives'], subjects: page.items }],
    ...scopeOfFrontiers(() => page.items),
  ]);
  return { ...page, items: page.items.map(sidesIn(inputs, user, today)).filter(({ method, kind }) => method ?? kind) };
}

/** With its LBC by day type, and its curves, as they are in force. */
export async function frontierFor(session: Session, user: User, frontier: string, today: Day) {
  checkRole(user, [...AGENT_ROLES, 'operator']);
  const inputs = await loadInputs(await session.database(), [
    ...scopeOfFrontiers(() => [frontier]),
    () => [{ tables: ['baselines'], subjects: [frontier] }, ...selectCurves([frontier], rangeOf(today))],
  ]);
  const sides = sidesIn(inputs, user, today)(frontier);
  if (!sides.method && !sides.kind) refuseUnknownFrontier();
  const lbcOf = (type: number) => baselineInForce(inputs.of('baselines', frontier), type, today)?.cells.kwh ?? '';
  const curveOf = (type: CurveDayType) => hoursAmong(curvesInForce(lookupIn(inputs), frontier, today, type));
  return {
    ...sides,
    baseline: sides.method === 'baseline' ? DDV_DAY_TYPES.map(lbcOf) : undefined,
    curves: takesTypicalCurves(sides.kind ?? '')
      ? (Object.fromEntries(CURVE_DAY_TYPES.map((type) => [type, curveOf(type)])) as Curves)
      : undefined,
  };
}

export type OwnFrontier = Awaited<ReturnType<typeof frontierFor>>;

/** For a request to one of a frontier's timelines: that side of it must be the user's. */
export async function frontierToChange(
  session: Session,
  user: User,
  { kind, key }: TimelineId<'ddvFrontier' | 'curveUpdates'>,
  today: Day,
): Promise<OwnFrontier> {
  const frontier = await frontierFor(session, user, key, today);
  if (!(kind === 'ddvFrontier' ? frontier.method : frontier.kind)) refuseUnknownFrontier();
  if (kind === 'ddvFrontier' && !frontier.actsForIt) refuse('not-the-agent.of-frontier', { frontier: key, day: today });
  return frontier;
}

const refuseUnknownFrontier = (): never => refuse('no-such-frontier');

/** The curves in a file that an agent has uploaded. */
export const readUploadedCurves = (
  _session: Session,
  _user: User,
  frontier: string,
  { folder, paths, options }: Upload,
): Promise<Curves> => withoutFolder(folder, () => readCurveFile(present(paths[0]), frontier, options));
