import { createHash, createHmac, randomBytes } from 'node:crypto';
import { type Instant, toIso } from '../../core/values/calendar/bogota.js';
import { HOUR_MS } from '../../core/values/calendar/dates.js';
import { refuse } from '../../core/values/findings.js';
import { AGENT_ROLES, type Role, type User } from '../../core/values/users.js';
import type { Language } from '../../messages/speaker.js';
import type { Session } from '../../runtime/session.js';
import {
  liveUser,
  markRevoked,
  removeSignIn,
  saveContact,
  saveSignIn,
  saveUser,
  storedUsers,
  userByEmail,
  userBySignIn,
  userByToken,
} from '../../store/users.js';

export const SIGN_IN_MS = 12 * HOUR_MS;

// Records and notices use these words for others.
const RESERVED_NAMES = ['timer', 'unknown'];
const RESERVED_AGENTS = ['operator', 'demand'];

const newSecret = (): string => randomBytes(32).toString('base64url');

/** A secret has 256 random bits, so a quick hash is enough. */
export const hashOfSecret = (secret: string): string => createHash('sha256').update(secret).digest('hex');

export interface NewUser {
  name: string;
  role: Role;
  agent?: string;
  expiresAt?: Instant;
  email?: string;
  language?: Language;
}

/** In ASCII, so that no two addresses look alike, and none can add to a header. */
const AN_ADDRESS = /^[\w.!#$%&'*+/=?^`{|}~-]{1,64}@[a-z\d]([a-z\d.-]{0,251}[a-z\d])?$/i;

const inLowerCase = (email: string): string | undefined => (AN_ADDRESS.test(email) ? email.toLowerCase() : undefined);

/** An address says who signs in, so it is one user's. */
async function addressFor(session: Session, name: string, given: string): Promise<string> {
  const email = inLowerCase(given) ?? refuse('bad-email');
  const users = await storedUsers(await session.database());
  const other = users.find((user) => user.email === email && user.revokedAt === null && user.name !== name);
  return other ? refuse('email-taken', { email, name: other.name }) : email;
}

/** The token is in the result, and nowhere else. */
export async function addUser(session: Session, { name, role, agent, expiresAt, email, language = 'es' }: NewUser) {
  if (!/^[\p{L}\p{N}][\p{L}\p{N} .@_'-]{0,99}$/u.test(name) || RESERVED_NAMES.includes(name)) refuse('bad-name.user');
  if (AGENT_ROLES.includes(role) !== (agent !== undefined))
    refuse(agent === undefined ? 'bad-agent.missing' : 'bad-agent.needless', { role });
  if (agent !== undefined && (!/^\P{Cc}{1,100}$/u.test(agent) || RESERVED_AGENTS.includes(agent)))
    refuse('bad-agent.code', { agent });
  if (expiresAt !== undefined && expiresAt <= session.now()) refuse('bad-expiry.passed', { expiresAt });
  const token = `firme_${newSecret()}`;
  const address = email === undefined ? null : await addressFor(session, name, email);
  const user = { name, role, agent: agent ?? null, email: address, language };
  if (
    !(await saveUser(
      await session.database(),
      { ...user, createdAt: session.now(), expiresAt: expiresAt ?? null },
      hashOfSecret(token),
    ))
  )
    refuse('user-exists', { name });
  return { ...user, token, expiresAt: expiresAt === undefined ? null : toIso(expiresAt) };
}

export async function listUsers(session: Session) {
  const iso = (at: Instant | null) => (at === null ? null : toIso(at));
  return (await storedUsers(await session.database())).map(
    ({ name, role, agent, email, language, createdAt, expiresAt, revokedAt }) => ({
      name,
      role,
      agent,
      email,
      language,
      state: revokedAt ? 'revoked' : expiresAt && expiresAt <= session.now() ? 'expired' : 'active',
      createdAt: toIso(createdAt),
      expiresAt: iso(expiresAt),
      revokedAt: iso(revokedAt),
    }),
  );
}

/** Its token and its sign-ins stop working at once. */
export async function revokeUser(session: Session, name: string): Promise<void> {
  if (!(await markRevoked(await session.database(), name, session.now()))) refuse('no-such-user', { name });
}

export const userWithToken = async (session: Session, token: string): Promise<User | undefined> =>
  userByToken(await session.database(), hashOfSecret(token), session.now());

/** Returns the secret for the browser's cookie. */
export async function signIn(session: Session, { id }: User): Promise<string> {
  const [secret, now] = [newSecret(), session.now()];
  await saveSignIn(await session.database(), hashOfSecret(secret), id, now, now + SIGN_IN_MS);
  return secret;
}

export const userSignedIn = async (session: Session, secret: string): Promise<User | undefined> =>
  userBySignIn(await session.database(), hashOfSecret(secret), session.now());

export const signOut = async (session: Session, secret: string): Promise<void> =>
  removeSignIn(await session.database(), hashOfSecret(secret));

export async function updateUser(
  session: Session,
  name: string,
  { email, language }: Pick<NewUser, 'email' | 'language'>,
) {
  const database = await session.database();
  const user = (await storedUsers(database, { name, revokedAt: null }))[0] ?? refuse('no-such-user', { name });
  const contact = {
    email: email === undefined ? user.email : await addressFor(session, name, email),
    language: language ?? user.language,
  };
  await saveContact(database, user, contact);
  return { name, ...contact };
}

/** The provider says who someone is, and the list of users what they may do. */
export async function userWithAddress(session: Session, verified: string): Promise<User | undefined> {
  const email = inLowerCase(verified);
  return email === undefined ? undefined : userByEmail(await session.database(), email, session.now());
}

/** A calendar program can hold only an address. This one reads that user's calendar, and nothing else, until the user ends. */
export async function calendarSecretOf(
  session: Session,
  id: number,
): Promise<{ user: User; secret: string } | undefined> {
  const live = await liveUser(await session.database(), id, session.now());
  return (
    live && {
      user: live.user,
      secret: `${id}-${createHmac('sha256', live.tokenHash).update('calendar').digest('hex')}`,
    }
  );
}

export async function userWithCalendar(session: Session, secret: string): Promise<User | undefined> {
  const id = /^(\d{1,9})-/.exec(secret)?.[1];
  const own = id === undefined ? undefined : await calendarSecretOf(session, Number(id));
  return own && hashOfSecret(own.secret) === hashOfSecret(secret) ? own.user : undefined;
}
