// What a thread of the portal runs.
import { workerData } from 'piscina';
import { Session } from '../../runtime/session.js';
import type { Settings } from '../../runtime/settings.js';
import { replyWith } from '../../runtime/threads.js';
import { doHeavy, type HeavyOrder } from './use-cases.js';

const quiet = () => undefined;
const session = new Session(workerData as Settings, {
  progress: quiet,
  report: quiet,
  workFor: () => Promise.reject(new Error('A portal runs no worker.')),
});
session.lendsWorker = false;

export default (order: HeavyOrder) => replyWith(() => doHeavy(session, order));
