export type Severity = 'error' | 'warning' | 'info';
export type Evidence = Record<string, string | number>;

export interface Finding {
  /** Stable: scripts may match on it. */
  code: string;
  severity: Severity;
  message: string;
  evidence: Evidence;
}

const withSeverity =
  (severity: Severity) =>
  (code: string, message: string, evidence: Evidence = {}): Finding => ({ code, severity, message, evidence });

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const info = withSeverity('info');

export const isError = (finding: Finding): boolean => finding.severity === 'error';

/** Input or a request that Firme will not take. Trying again changes nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(readonly findings: Finding[]) {
    const errors = findings.filter(isError);
    super(`${errors[0]?.message ?? 'Refused.'}${errors.length > 1 ? ` (and ${errors.length - 1} more)` : ''}`);
  }
}

export function refuse(code: string, message: string, evidence: Evidence = {}): never {
  throw new Refusal([error(code, message, evidence)]);
}

/** Collects findings, each once, so that one attempt reports everything that is wrong. */
export class Findings {
  private readonly byMessage = new Map<string, Finding>();
  private errors = 0;

  add(finding: Finding): void {
    if (this.byMessage.has(finding.message)) return;
    this.byMessage.set(finding.message, finding);
    if (isError(finding)) this.errors++;
  }

  get all(): Finding[] {
    return [...this.byMessage.values()];
  }

  get errorCount(): number {
    return this.errors;
  }

  refuseOnError(): void {
    if (this.errors > 0) throw new Refusal(this.all);
  }
}

export const messageOf = (thrown: unknown): string =>
  typeof thrown === 'object' && thrown !== null && 'message' in thrown ? String(thrown.message) : String(thrown);

/** The code of a Node, Postgres or gRPC error. */
export const codeOf = (thrown: unknown): unknown =>
  typeof thrown === 'object' && thrown !== null && 'code' in thrown ? thrown.code : undefined;
