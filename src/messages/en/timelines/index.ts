import { approvals } from './approvals.js';
import { contracts } from './contracts.js';
import { deadlines } from './deadlines.js';
import { events } from './events.js';
import { invoices } from './invoices.js';
import { notices } from './notices.js';
import { ofAgents } from './of-agents.js';
import { refusals } from './refusals.js';

export const timelines = {
  ...approvals,
  ...contracts,
  ...deadlines,
  ...events,
  ...invoices,
  ...notices,
  ...ofAgents,
  ...refusals,
};
