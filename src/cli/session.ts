import { setTimeout as sleep } from 'node:timers/promises';
import type { Host, Session } from '../runtime/session.js';
import { app } from './app.js';
import { whenInterrupted } from './interruption.js';
import { printFindings, progress, redact } from './output.js';

const SAME_KEYSTROKE_MS = 1000;

const TERMINAL: Host = {
  progress,
  report: printFindings,
  async workFor(database, { webhookUrl, mail }, temporary) {
    const { workWithThreads } = await import('../activities/index.js');
    return workWithThreads(database, { webhookUrl, mail, redact, temporary });
  },
};

/** Closes the session however the work ends, Ctrl-C included. */
export async function withSession<T>(
  work: (session: Session) => Promise<T>,
  settings = app.readSettings(),
): Promise<T> {
  const session = new app.Session(settings, TERMINAL);
  try {
    return await Promise.race([whenInterrupted(), work(session)]);
  } finally {
    // One Ctrl-C can arrive twice, from the terminal and from npx. A later one does not wait for the servers.
    const again = sleep(SAME_KEYSTROKE_MS, undefined, { ref: false }).then(whenInterrupted);
    await Promise.race([session.close(), again.catch(() => undefined)]);
  }
}
