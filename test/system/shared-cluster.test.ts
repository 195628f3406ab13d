import { readFileSync } from 'node:fs';
import { connect, createSecureServer, type IncomingHttpHeaders } from 'node:http2';

import { expect, test } from '@jest/globals';
import pg from 'pg';

import { freePort } from '../../src/runtime/ports.js';
import { selfSigned } from '../support/certificates.js';
import { eventually, firme, firmeJson, startService } from '../support/command.js';
import { scenario } from '../support/files.js';
import { listenOnLoopback } from '../support/loopback.js';
import { SERVERS, withMarket } from '../support/market.js';

const [API_KEY, PASSWORD] = ['key-4f1c9a', 'pass-8d27e1'];

/** The real Temporal behind a gateway that wants a client certificate and an API key, as a shared cluster does. */
async function startGateway() {
  const [own, client] = [await selfSigned('temporal.test'), await selfSigned('firme.test')];
  const upstream = connect(`http://${SERVERS.temporal}`).on('error', () => undefined);
  const server = createSecureServer({
    key: readFileSync(own.key),
    cert: readFileSync(own.cert),
    ca: readFileSync(client.cert),
    requestCert: true,
  });
  server.on('stream', (stream, headers) => {
    stream.on('error', () => undefined);
    if (headers.authorization !== `Bearer ${API_KEY}`) {
      stream.respond(
        {
          'content-type': 'application/grpc',
          'grpc-status': '16',
          'grpc-message': `Refused ${headers.authorization ?? ''}`,
        },
        { endStream: true },
      );
      return;
    }
    const request = upstream.request({ ...headers, ':scheme': 'http' }).on('error', () => stream.close());
    let trailers: IncomingHttpHeaders = {};
    request
      .on('trailers', (sent: IncomingHttpHeaders) => (trailers = sent))
      .on('response', (sent) => {
        if (stream.closed) return;
        const isWhole = 'grpc-status' in sent;
        stream.respond(sent, { endStream: isWhole, waitForTrailers: !isWhole });
        if (!isWhole) request.pipe(stream.on('wantTrailers', () => stream.sendTrailers(trailers)));
      });
    stream.on('close', () => request.close()).pipe(request);
  });
  const address = await listenOnLoopback(server);
  const env = {
    TEMPORAL_ADDRESS: address,
    TEMPORAL_API_KEY: API_KEY,
    TEMPORAL_TLS_SERVER_NAME: 'temporal.test',
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: own.cert,
    TEMPORAL_TLS_CLIENT_CERT_PATH: client.cert,
    TEMPORAL_TLS_CLIENT_KEY_DATA: readFileSync(client.key, 'utf8'),
  };
  return { env, close: () => new Promise<void>((closed) => upstream.close(closed)).then(() => server.close()) };
}

test('a worker runs over TLS with a limited role, logs JSON, serves metrics, leaks no secret and stops on SIGTERM', () =>
  withMarket(async (market) => {
    const gateway = await startGateway();
    market.onClose(gateway.close);
    const role = `worker_${market.temporal.taskQueue}`;
    await market.database.pool.query(`CREATE ROLE ${role} LOGIN PASSWORD '${PASSWORD}'`);
    await market.json('grant', role);
    const port = await freePort();
    const DATABASE_URL = (market.env.DATABASE_URL ?? '').replace(/\/\/.*@/, `//${role}:${PASSWORD}@`);
    const env = { ...market.env, ...gateway.env, DATABASE_URL, FIRME_METRICS_PORT: String(port) };
    const worker = await startService(['worker'], env);
    market.onClose(() => worker.stop('SIGKILL'));

    expect(await firmeJson(['settle', '2024-04', '--input', scenario('creg-145')], env)).toMatchObject({ run: 1 });
    await eventually(
      async () => /firme_runs_published.* 1/.test(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text()),
      'the metric',
    );
    const limited = new pg.Client(DATABASE_URL);
    await limited.connect();
    for (const change of [
      'UPDATE run_plants SET f = 0',
      'ALTER TABLE run_plants DISABLE TRIGGER ALL',
      'SET session_replication_role = replica',
      'DROP TABLE publications',
    ]) {
      await expect(limited.query(change)).rejects.toThrow(/permission denied|must be owner/);
    }
    await limited.end();

    const refused = await firme(['schedule', 'list', '--json'], { ...env, TEMPORAL_API_KEY: 'wrong-7a31' });
    expect([refused.status, `${refused.stdout}${refused.stderr}`.includes('wrong-7a31')]).toEqual([1, false]);
    const { status, stderr } = await worker.stop('SIGTERM');
    expect(status).toBe(0);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line): unknown => JSON.parse(line)),
    ).toContainEqual(expect.objectContaining({ level: 'INFO', message: 'Run published', run: 1 }));
    const { events } = await market.temporal.client.workflow
      .getHandle(market.temporal.id('settle-2024-04-TXR-batch-1'))
      .fetchHistory();
    const history = JSON.stringify(events, (key, value: unknown) =>
      key === 'data' && typeof value === 'string' ? atob(value) : value,
    );
    expect([API_KEY, PASSWORD, 'PRIVATE KEY'].filter((secret) => `${stderr}${history}`.includes(secret))).toEqual([]);
  }));
