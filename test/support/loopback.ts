import type { AddressInfo, Server } from 'node:net';
import { LOOPBACK } from '../../src/runtime/ports.js';

/** Listens on a free loopback port, and returns `host:port`. */
export async function listenOnLoopback(server: Server): Promise<string> {
  await new Promise<void>((listening) => server.listen(0, LOOPBACK, listening));
  return `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}
