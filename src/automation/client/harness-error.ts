import type { Finding } from '../agent/protocol.js';

/** A page object's failure: what it sought, what is there instead, and the last lines of the log. */
export class HarnessError extends Error {
  override readonly name = 'HarnessError';
  /** What `shake()` found. It is empty for any other failure. */
  readonly findings: readonly Finding[];

  constructor(message?: string, options?: ErrorOptions & { findings?: readonly Finding[] }) {
    super(message, options);
    this.findings = options?.findings ?? [];
  }
}
