import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { grantRights } from '../../src/store/schema/grant.js';
import { readJson } from '../support/files.js';
import { withMarket } from '../support/market.js';

interface Service {
  image?: string;
  ports?: string[];
  command?: string[];
  environment?: Record<string, string>;
  depends_on?: Record<string, unknown>;
}

const { services } = parse(readFileSync('docker-compose.yml', 'utf8')) as { services: Record<string, Service> };

test.each(Object.entries(services))(
  'compose service %s is pinned, on loopback, and depends on what exists',
  (_, service) => {
    expect(service.image ?? readFileSync('Dockerfile', 'utf8')).toMatch(/:\d+\.\d+/);
    expect((service.ports ?? []).filter((port) => !port.startsWith('127.0.0.1:'))).toEqual([]);
    expect(Object.keys(services)).toEqual(expect.arrayContaining(Object.keys(service.depends_on ?? {})));
  },
);

test('the worker runs as the role that is granted, and the statements that make that role can be repeated', () =>
  withMarket(async ({ database }) => {
    const statements = (services['worker-role']?.command ?? []).map((argument) => argument.replace('--command=', ''));
    for (const statement of [...statements, ...statements]) await database.pool.query(statement);
    const role = /\/\/(\w+):/.exec(services.worker?.environment?.DATABASE_URL ?? '')?.[1] ?? '';
    expect(services.grant?.command).toEqual(['grant', role]);
    await expect(grantRights(database, role)).resolves.toBeUndefined();
  }));

test("Postgres has connections for Temporal's pools, and for the worker's and the portal's threads", () => {
  // Four services, with 20 for the main store and 10 for visibility by default.
  const [temporal, firme] = [4 * (20 + 10), 2 * 5 * 12];
  const [, connections] = /max_connections=(\d+)/.exec(services.postgres?.command?.join(' ') ?? '') ?? [];
  expect(Number(connections)).toBeGreaterThan(temporal + firme);
});

test('the image has every folder that the package has', () => {
  const { files } = readJson('package.json') as { files: string[] };
  const copied = readFileSync('Dockerfile', 'utf8').match(/(?<=^COPY --from=build \/app\/)\S+/gm);
  expect(copied).toEqual(expect.arrayContaining(files.filter((name) => !name.startsWith('!'))));
});
