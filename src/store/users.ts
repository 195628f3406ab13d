import * as v from 'valibot';
import type { Instant } from '../core/values/calendar/bogota.js';
import { present } from '../core/values/collections.js';
import { ROLES, type User } from '../core/values/users.js';
import type { Database } from './database.js';

export interface StoredUser extends User {
  createdAt: Instant;
  expiresAt: Instant | null;
  revokedAt: Instant | null;
}

const ROLE = v.picklist(ROLES);

const isLiveAt = (now: Instant) => ({
  revokedAt: null,
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date(now) } }],
});

const userOf = (found: { id: number; name: string; role: string; agent: string | null } | null): User | undefined =>
  found ? { id: found.id, name: found.name, role: v.parse(ROLE, found.role), agent: found.agent } : undefined;

/** False if a user that is not revoked has the name. */
export async function saveUser(
  { prisma }: Database,
  user: Omit<StoredUser, 'id' | 'revokedAt'>,
  tokenHash: string,
): Promise<boolean> {
  const { createdAt, expiresAt } = user;
  const data = {
    ...user,
    tokenHash,
    createdAt: new Date(createdAt),
    expiresAt: expiresAt === null ? null : new Date(expiresAt),
  };
  return (await prisma.user.createMany({ data, skipDuplicates: true })).count > 0;
}

export async function storedUsers({ prisma }: Database): Promise<StoredUser[]> {
  return (await prisma.user.findMany({ orderBy: { id: 'asc' } })).map((user) => ({
    ...present(userOf(user)),
    createdAt: user.createdAt.getTime(),
    expiresAt: user.expiresAt?.getTime() ?? null,
    revokedAt: user.revokedAt?.getTime() ?? null,
  }));
}

export const markRevoked = async ({ prisma }: Database, name: string, now: Instant): Promise<boolean> =>
  (await prisma.user.updateMany({ where: { name, revokedAt: null }, data: { revokedAt: new Date(now) } })).count > 0;

export const userByToken = async ({ prisma }: Database, tokenHash: string, now: Instant): Promise<User | undefined> =>
  userOf(await prisma.user.findFirst({ where: { tokenHash, ...isLiveAt(now) } }));

/** Raw, since every page starts with it, and Prisma's query takes as long as the rest of a light one. */
export async function userBySignIn({ pool }: Database, hash: string, now: Instant): Promise<User | undefined> {
  const { rows } = await pool.query<User>({
    name: 'user by sign-in',
    text: `SELECT id, name, role, agent FROM sign_ins JOIN users ON id = user_id
      WHERE hash = $1 AND revoked_at IS NULL AND least(sign_ins.expires_at, users.expires_at) > $2`,
    values: [hash, new Date(now)],
  });
  return userOf(rows[0] ?? null);
}

export async function saveSignIn(
  { prisma }: Database,
  hash: string,
  userId: number,
  now: Instant,
  until: Instant,
): Promise<void> {
  await prisma.signIn.deleteMany({ where: { expiresAt: { lte: new Date(now) } } });
  await prisma.signIn.createMany({ data: { hash, userId, expiresAt: new Date(until) } });
}

export async function removeSignIn({ prisma }: Database, hash: string): Promise<void> {
  await prisma.signIn.deleteMany({ where: { hash } });
}
