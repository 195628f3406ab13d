import { CORRECTIONS } from './corrections.js';
import { ANSWER_TO_OBJECTION, OBJECTION } from './objections.js';
import { CONTRACT_REQUESTS } from './of-contracts.js';
import { FRONTIER_REQUESTS } from './of-frontiers.js';
import { PROPOSAL_REQUESTS } from './proposals.js';
import { READINGS } from './readings.js';
import type { PortalRequest } from './request.js';

export const REQUESTS: PortalRequest[] = [
  ...CONTRACT_REQUESTS,
  ...CORRECTIONS,
  ...FRONTIER_REQUESTS,
  READINGS,
  ...PROPOSAL_REQUESTS,
  OBJECTION,
  ANSWER_TO_OBJECTION,
];
