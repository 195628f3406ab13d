import { type Host, Session } from '../runtime/session.js';
import { readSettings } from '../runtime/settings.js';
import { whenInterrupted } from './interruption.js';
import { printFindings, progress, redact } from './output.js';

const TERMINAL: Host = {
  progress,
  report: printFindings,
  async workFor(database, { webhookUrl }, temporary) {
    const { workWithThreads } = await import('../activities/index.js');
    return workWithThreads(database, { webhookUrl, redact, temporary });
  },
};

/** Closes the session however the work ends, Ctrl-C included. */
export async function withSession<T>(work: (session: Session) => Promise<T>, settings = readSettings()): Promise<T> {
  const session = new Session(settings, TERMINAL);
  try {
    return await Promise.race([whenInterrupted(), work(session)]);
  } finally {
    await session.close();
  }
}
