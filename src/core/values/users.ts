import { present } from './collections.js';
import { refuse } from './findings.js';

export const ROLES = ['operator', 'cnd', 'generator', 'retailer'] as const;
export type Role = (typeof ROLES)[number];

export type AgentRole = 'generator' | 'retailer';
export const AGENT_ROLES: readonly Role[] = ['generator', 'retailer'];

export interface User {
  id: number;
  /** What its requests are recorded under. */
  name: string;
  role: Role;
  /** Null for the operator and the CND. */
  agent: string | null;
}

export const NOT_FOR_THIS_ROLE = 'not-for-this-role';

export function checkRole({ role }: User, roles: readonly Role[]): void {
  if (!roles.includes(role)) refuse(NOT_FOR_THIS_ROLE, { roles, role });
}

/** The operator and the CND see every agent's business, drawn days too. */
export const seesAll = ({ role }: Pick<User, 'role'>): boolean => role === 'operator' || role === 'cnd';

/** The agent whose business alone a user sees. Undefined for one who sees all. */
export const limitOf = (user: Pick<User, 'role' | 'agent'>): string | undefined =>
  seesAll(user) ? undefined : present(user.agent);

/** The code of a refusal to an agent whose plant or frontier is another's on the day in question. */
export const NOT_THE_AGENT = 'not-the-agent';
