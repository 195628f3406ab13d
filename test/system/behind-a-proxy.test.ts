import { createServer } from 'node:http';
import { connect, createServer as createTcpServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { LOOPBACK } from '../../src/runtime/ports.js';
import { eventually, firmeJson, startFirme, startService } from '../support/command.js';
import { contractFiles } from '../support/ddv-files.js';
import { scenario, scratchFolder } from '../support/files.js';
import { listenOnLoopback } from '../support/loopback.js';
import { SERVERS, withMarket } from '../support/market.js';
import { TimelineHandle } from '../support/timelines.js';

const TEMPORAL = 'temporal.test:7233';
const CREDENTIALS = `Basic ${btoa('ana:p@ss')}`;

/** A proxy that wants a password. It alone knows the tests' Temporal as `temporal.test`, and it answers for any webhook. */
async function startProxy() {
  const asked: string[] = [];
  const server = createServer(({ method = '', url = '', headers }, response) => {
    asked.push(`${method} ${url}`);
    response.writeHead(headers['proxy-authorization'] === CREDENTIALS ? 204 : 407).end();
  }).on('connect', ({ url = '', headers }, socket) => {
    asked.push(`CONNECT ${url}`);
    if (url !== TEMPORAL || headers['proxy-authorization'] !== CREDENTIALS) {
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      return;
    }
    const upstream = connect(Number(SERVERS.temporal.split(':')[1]), LOOPBACK, () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(upstream).pipe(socket);
    });
    upstream.on('error', () => socket.destroy());
    socket.on('error', () => upstream.destroy());
  });
  const http_proxy = `http://ana:p%40ss@${await listenOnLoopback(server.unref())}`;
  return { asked, env: { http_proxy, https_proxy: '', grpc_proxy: '', no_proxy: '', NO_PROXY: '' } };
}

const SETTLE = ['settle', '2024-04', '--input', scenario('creg-145')];

test("a home's own servers are reached without the proxy", async () => {
  const { asked, env } = await startProxy();
  expect(await firmeJson(SETTLE, { ...env, FIRME_HOME: join(scratchFolder(), 'home') })).toMatchObject({ run: 1 });
  expect(asked).toEqual([]);
});

test('a remote Temporal and the webhook are reached through it, by commands and workers', () =>
  withMarket(async (market) => {
    const proxy = await startProxy();
    const env = { ...market.env, ...proxy.env, TEMPORAL_ADDRESS: TEMPORAL, FIRME_WEBHOOK_URL: 'http://hook.test/in' };
    const worker = await startService(['worker'], env);
    market.onClose(() => worker.stop());
    expect(await firmeJson(SETTLE, env)).toMatchObject({ run: 1 });

    await market.import(
      contractFiles({ contract: 'OLD', from: '2024-03-01', to: '2024-03-02', frontierRegisteredOn: '2024-02-20' }),
    );
    await new TimelineHandle(market, 'ddvFrontier', 'OLD').start();
    await eventually(() => market.count('notice_deliveries'), 'the notice');
    expect(new Set(proxy.asked)).toEqual(new Set([`CONNECT ${TEMPORAL}`, 'POST http://hook.test/in']));
  }));

test('Ctrl-C ends a command whose Temporal says nothing', () =>
  withMarket(async (market) => {
    let calls = 0;
    const silent = createTcpServer((socket) => {
      calls++;
      socket.on('error', () => undefined).unref();
    });
    const TEMPORAL_ADDRESS = await listenOnLoopback(silent.unref());
    const command = startFirme(['schedule', 'list'], { ...market.env, TEMPORAL_ADDRESS });
    await eventually(() => calls, 'the call');
    command.child.kill('SIGINT');
    expect(await command.finished).toMatchObject({ status: 130, stderr: '' });
  }));
