import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';

interface Service {
  image?: string;
  ports?: string[];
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
