import type { Write } from '../page/request-tracker.js';
import type { IsSecret } from './selectors.js';
import { steadyPath } from './steady.js';
import { expectation, type Expectation, type Step } from './steps.js';

/** A write that begins this long after plain input is not taken for its effect. */
const LATEST_MS = 2000;

const siteOf = (host: string): string => host.split('.').slice(-2).join('.');

/** Follows the writes that a person's actions send. */
export class SentWrites {
  readonly #actions: { step: Step; time: number; isTyping: boolean }[] = [];
  readonly #writes: Write[] = [];

  /** @param time - When its gesture began. */
  noteAction(step: Step, time: number, isTyping: boolean): void {
    this.#actions.push({ step, time, isTyping });
  }

  /** Other sites' writes are more likely to be analytics. */
  readonly noteWrite = (write: Write): void => {
    if (siteOf(write.host) === siteOf(location.hostname)) this.#writes.push(write);
  };

  /** The checks for the writes since the last call. What is saved as one types depends on one's speed. */
  take(steps: Step[], isSecret: IsSecret): Expectation[] {
    const checks = this.#writes
      .splice(0)
      .filter(({ time }) => {
        const cause = this.#actions.findLast((it) => it.time <= time);
        const isInTime = cause?.step.kind === 'call' || time - (cause?.time ?? 0) < LATEST_MS;
        return cause && isInTime && !cause.isTyping && steps.includes(cause.step);
      })
      .map(({ method, path, status }) =>
        expectation('expectWrite', method, steadyPath(path, isSecret), status),
      );
    return [...new Map(checks.map((it) => [it.args.join(), it])).values()];
  }
}
