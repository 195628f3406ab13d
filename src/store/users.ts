import * as v from 'valibot';
import type { Instant } from '../core/values/calendar/bogota.js';
import { present } from '../core/values/collections.js';
import { ROLES, type User } from '../core/values/users.js';
import { type Language, LANGUAGES } from '../messages/speaker.js';
import type { Database } from './database.js';

export interface Contact {
  email: string | null;
  language: Language;
}

export interface StoredUser extends User, Contact {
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

const lastNotice = async ({ prisma }: Database): Promise<number> =>
  (await prisma.notice.aggregate({ _max: { position: true } }))._max.position ?? 0;

/** False if a user that is not revoked has the name or the address. */
export async function saveUser(
  database: Database,
  user: Omit<StoredUser, 'id' | 'revokedAt'>,
  tokenHash: string,
): Promise<boolean> {
  const { createdAt, expiresAt } = user;
  const data = {
    ...user,
    tokenHash,
    alertsAfter: await lastNotice(database),
    createdAt: new Date(createdAt),
    expiresAt: expiresAt === null ? null : new Date(expiresAt),
  };
  return (await database.prisma.user.createMany({ data, skipDuplicates: true })).count > 0;
}

export async function storedUsers(
  { prisma }: Database,
  where: { id?: number; name?: string; revokedAt?: null } = {},
): Promise<StoredUser[]> {
  return (await prisma.user.findMany({ where, orderBy: { id: 'asc' } })).map((user) => ({
    ...present(userOf(user)),
    email: user.email,
    language: v.parse(v.picklist(LANGUAGES), user.language),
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

/** One who had no address is alerted from now on. */
export async function saveContact(database: Database, user: StoredUser, contact: Partial<Contact>): Promise<void> {
  const alertsAfter = user.email === null ? await lastNotice(database) : undefined;
  await database.prisma.user.update({ where: { id: user.id }, data: { ...contact, alertsAfter } });
}

export const userByEmail = async ({ prisma }: Database, email: string, now: Instant): Promise<User | undefined> =>
  userOf(await prisma.user.findFirst({ where: { email, ...isLiveAt(now) } }));

/** With what only its own row knows, from which its calendar's address is made. */
export async function liveUser({ prisma }: Database, id: number, now: Instant) {
  const found = await prisma.user.findFirst({ where: { id, ...isLiveAt(now) } });
  return found ? { user: present(userOf(found)), tokenHash: found.tokenHash } : undefined;
}
