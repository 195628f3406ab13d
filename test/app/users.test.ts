import { expect, jest, test } from '@jest/globals';
import { addUser, revokeUser, signIn, userSignedIn, userWithToken } from '../../src/app/portal/users.js';
import { instantAt } from '../../src/core/values/calendar/bogota.js';
import { HOUR_MS } from '../../src/core/values/calendar/dates.js';
import { present } from '../../src/core/values/collections.js';
import { findingsOfRefusal } from '../support/calculate.js';
import { rejectionOf } from '../support/failures.js';
import { sessionOn, withMarket } from '../support/market.js';

test('a token is shown once and stored hashed, and it ends with its sign-ins when it expires or is revoked', () =>
  withMarket(async (market) => {
    const session = sessionOn(market);
    const { token, ...added } = await market.json<{ token: string }>(
      'users',
      'add',
      'ana',
      '--role',
      'generator',
      '--agent',
      'GEN',
      '--expires',
      '2090-06-30',
    );
    expect(added).toEqual({
      name: 'ana',
      role: 'generator',
      agent: 'GEN',
      expiresAt: '2090-07-01T00:00:00-05:00',
      email: null,
      language: 'es',
    });
    const user = present(await userWithToken(session, token));
    const secret = await signIn(session, user);
    const { rows } = await market.database.pool.query('SELECT * FROM users, sign_ins');
    expect([token, secret].filter((each) => JSON.stringify(rows).includes(each))).toEqual([]);

    const standingAt = async (now: number) => {
      jest.spyOn(session, 'now').mockReturnValue(now);
      return [await userWithToken(session, token), await userSignedIn(session, secret)].map((found) => found?.name);
    };
    expect(await standingAt(Date.now() + 13 * HOUR_MS)).toEqual(['ana', undefined]);
    expect(await standingAt(instantAt('2090-07-01'))).toEqual([undefined, undefined]);
    expect(await standingAt(Date.now())).toEqual(['ana', 'ana']);
    expect(await rejectionOf(addUser(session, { name: 'ana', role: 'cnd' }))).toMatch('There is a user ana');
    await revokeUser(session, 'ana');
    expect(await standingAt(Date.now())).toEqual([undefined, undefined]);

    await addUser(session, { name: 'ana', role: 'cnd' });
    expect(await market.json('users', 'list')).toMatchObject([
      { state: 'revoked' },
      { role: 'cnd', agent: null, state: 'active' },
    ]);
    for (const wrong of [
      { role: 'retailer' },
      { role: 'operator', agent: 'GEN' },
      { role: 'generator', agent: 'operator' },
    ] as const)
      expect(await findingsOfRefusal(addUser(session, { name: 'luis', ...wrong }))).toMatchObject([
        { code: 'bad-agent' },
      ]);
  }));
