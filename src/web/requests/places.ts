import { contractWithProgrammes, type OwnContract } from '../../app/portal/contracts.js';
import { frontierToChange, type OwnFrontier } from '../../app/portal/frontiers.js';
import { codeIn } from '../guards.js';
import { contractPath, frontierPath } from '../pages/view.js';
import type { Place, RequestAbout } from './request.js';

export const AT_A_CONTRACT: Place<OwnContract> = {
  path: (name) => `/contracts/:code/${name}`,
  keyIn: codeIn,
  load: async ({ portal, view, user }, key) => ({
    subject: await contractWithProgrammes(portal.session, user(), key),
    about: `${view.say('label.ddv-contract')} ${key}`,
    back: contractPath(key),
  }),
};

export const atAFrontier = (kind: 'ddvFrontier' | 'curveUpdates'): Place<OwnFrontier> => ({
  path: (name) => `/frontiers/:code/${name}`,
  keyIn: codeIn,
  load: async ({ portal, view, user }, key) => ({
    subject: await frontierToChange(portal.session, user(), { kind, key }, await portal.today()),
    about: `${view.say('label.frontier')} ${key}`,
    back: frontierPath(key),
  }),
});

export type ContractRequest = RequestAbout<OwnContract>;
