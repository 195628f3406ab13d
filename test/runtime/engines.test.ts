import { expect, test } from '@jest/globals';
import { readJson } from '../support/files.js';

test('the package admits the versions of Node that Prisma does, and no others', () => {
  const lock = readJson('package-lock.json') as { packages: Record<string, { engines?: { node: string } }> };
  const { engines } = readJson('package.json') as { engines: { node: string } };
  const prisma = lock.packages['node_modules/@prisma/client']?.engines?.node.replace(/\.0$/, '');
  expect([engines.node, lock.packages['']?.engines?.node]).toEqual([prisma, prisma]);
});
