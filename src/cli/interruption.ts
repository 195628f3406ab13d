export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super('Interrupted.');
  }
}

/** Rejects on Ctrl-C, SIGTERM or SIGHUP. From this call on, those no longer kill the process, so it can clean up. */
export function whenInterrupted(): Promise<never> {
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
      process.on(signal, () => reject(new Interrupted(signal)));
  });
  interrupted.catch(() => undefined);
  return interrupted;
}

/** For a command that runs until it is stopped, and for which that is success. */
export function endQuietlyIfInterrupted(thrown: unknown): void {
  if (!(thrown instanceof Interrupted)) throw thrown;
}
