import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '../../core/values/collections.js';
import { fact } from '../../core/values/facts.js';
import { freePort, LOOPBACK } from '../ports.js';
import { WITHOUT_PROXY } from '../proxy.js';
import type { Settings, Waiter } from '../settings.js';
import { Daemon } from './daemon.js';
import { writeAtomically } from './home-files.js';

const START_ATTEMPTS = 3;
const READY_MINUTES = 2;
const RETENTION_SECONDS = 400 * 24 * 3600;
const NAMESPACE_CACHE_MS = 250;

export class EmbeddedTemporal {
  readonly daemon: Daemon<{ port: number; uiPort: number }>;
  readonly databaseFile: string;
  /** Exists from the first start until the server's database is whole. */
  private readonly unfinishedMarker: string;

  constructor(private readonly settings: Settings) {
    this.databaseFile = join(settings.home, 'temporal.db');
    this.unfinishedMarker = join(settings.home, 'temporal-unfinished');
    this.daemon = new Daemon(settings.home, 'Temporal', this.databaseFile);
  }

  get address(): string {
    return `${LOOPBACK}:${present(this.daemon.ports.port)}`;
  }

  get uiUrl(): string {
    return `http://${LOOPBACK}:${present(this.daemon.ports.uiPort)}`;
  }

  private async spawn(waiter: Waiter): Promise<void> {
    const { findTemporalBinary, TEMPORAL_CLI } = await import('./temporal-binary.js');
    const binary = await findTemporalBinary(TEMPORAL_CLI, this.settings.env, waiter.progress, waiter.signal);
    if (!existsSync(this.databaseFile)) writeAtomically(this.unfinishedMarker, '');
    if (existsSync(this.unfinishedMarker)) {
      for (const suffix of ['', '-wal', '-shm', '-journal']) rmSync(this.databaseFile + suffix, { force: true });
    }
    const last = this.daemon.ports;
    const ports = { port: await freePort(last.port), uiPort: await freePort(this.settings.uiPort ?? last.uiPort) };
    const argv = [
      ...[binary, 'server', 'start-dev', '--ip', LOOPBACK, '--port', `${ports.port}`, '--ui-port', `${ports.uiPort}`],
      ...['--db-filename', this.databaseFile, '--ui-disable-news-fetch'],
      ...['--dynamic-config-value', `system.namespaceCacheRefreshInterval="${NAMESPACE_CACHE_MS}ms"`],
    ];
    await this.daemon.start({ argv }, ports);
  }

  /** The default would delete a closed workflow after 24 hours. Returns false while the server is not answering. */
  private async keepClosedWorkflows(): Promise<boolean> {
    const { Connection } = await import('@temporalio/client');
    const connection = Connection.lazy({ address: this.address, interceptors: [], channelArgs: WITHOUT_PROXY });
    const namespace = 'default';
    try {
      return await connection.withDeadline(Date.now() + 2000, async () => {
        const { config } = await connection.workflowService.describeNamespace({ namespace });
        if (Number(config?.workflowExecutionRetentionTtl?.seconds) >= RETENTION_SECONDS) return true;
        const retention = { workflowExecutionRetentionTtl: { seconds: RETENTION_SECONDS as never } };
        await connection.workflowService.updateNamespace({ namespace, config: retention });
        await sleep(NAMESPACE_CACHE_MS);
        return true;
      });
    } catch {
      return false;
    } finally {
      await connection.close();
    }
  }

  async ensureRunning(waiter: Waiter): Promise<void> {
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      if (this.daemon.pid === undefined) {
        waiter.progress(fact('server.starting', { server: 'Temporal' }));
        await this.spawn(waiter);
      }
      if (!(await this.daemon.becomesReady(() => this.keepClosedWorkflows(), READY_MINUTES, waiter))) continue;
      rmSync(this.unfinishedMarker, { force: true });
      return;
    }
    throw this.daemon.failure();
  }
}
