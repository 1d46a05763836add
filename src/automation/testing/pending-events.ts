import { kindOf, messageOf } from '../../services/errors/describe.js';
import { requireFunction, requireTimeout } from '../../services/schedule/arguments.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { withTimeout } from '../../services/schedule/timers.js';

/** What the steps of a test share, and what it resolves with. */
export type Payload = Record<string, unknown>;

interface Lock {
  target: EventTarget;
  type: string;
  release(): void;
}

function describe({ target, type }: Lock): string {
  const { localName, id } = target as Partial<Element>;
  const name = localName ? `<${localName}${id && ` id="${id}"`}>` : target.constructor.name;
  return `"${type}" on ${name}`;
}

/** Runs steps in order. Each starts once the one before has ended and its events have fired. */
export class PendingEvents<Shared extends object = Payload> {
  readonly #timeout: number;
  readonly #steps: ((payload: Shared) => unknown)[] = [];
  readonly #locks = new Set<Lock>();
  #onRelease: (() => void) | undefined;
  #abort: ((message: string) => void) | undefined;
  #earlyAbort: string | undefined;
  #running: Promise<Shared> | undefined;

  /** @param options - `timeout` is the milliseconds that each step may take. By default 5,000. */
  constructor({ timeout = 5000 }: { timeout?: number } = {}) {
    requireTimeout(timeout);
    this.#timeout = timeout;
  }

  /** Adds a step at the end, even from within another. It may be async. */
  addTest(step: (payload: Shared) => unknown): this {
    requireFunction(step, 'A step');
    this.#steps.push(step);
    return this;
  }

  /** Holds the next step back until `target` has fired an event of this type. */
  addEventLock(target: EventTarget, type: string): this {
    if (typeof target?.addEventListener !== 'function' || typeof type !== 'string') {
      throw new TypeError(
        `addEventLock() takes an event target and a type, not ${kindOf(target)} and ${kindOf(type)}.`,
      );
    }
    const release = (): void => {
      target.removeEventListener(type, release);
      this.#locks.delete(lock);
      this.#onRelease?.();
    };
    const lock = { target, type, release };
    this.#locks.add(lock);
    target.addEventListener(type, release);
    return this;
  }

  /** Fails the test, from a step or from any listener. */
  abortFail(message = 'abortFail() was called'): void {
    if (this.#abort) this.#abort(message);
    else this.#earlyAbort ??= message;
  }

  /** Starts the first step at once. Resolves with the payload after the last. */
  run(payload = {} as Shared): Promise<Shared> {
    return (this.#running ??= this.#runSteps(payload));
  }

  /** Like `run()`, but starts in a later task. */
  async asyncRun(payload?: Shared): Promise<Shared> {
    await nextTask();
    return this.run(payload);
  }

  async #runSteps(payload: Shared): Promise<Shared> {
    let name = 'The test';
    let failure: Error | undefined;
    const fail = (reason: string, options?: ErrorOptions): Error => {
      const awaited = [...this.#locks].map(describe).join(', ') || 'no events';
      return (failure ??= new Error(`${name} ${reason}\nStill awaited: ${awaited}.`, options));
    };
    const aborted = new Promise<never>((_, reject) => {
      this.#abort = (message) => reject(fail(`was aborted: ${message}`));
    });
    if (this.#earlyAbort !== undefined) this.#abort!(this.#earlyAbort);

    const perform = async (step: (payload: Shared) => unknown): Promise<void> => {
      try {
        if (!failure) await step.call(this, payload);
      } catch (cause) {
        throw fail(`threw: ${messageOf(cause)}`, { cause });
      }
      while (this.#locks.size > 0) await new Promise<void>((go) => (this.#onRelease = go));
      // The next step must not run inside the dispatch of the event that released it.
      await nextTask();
    };
    try {
      for (const [index, step] of this.#steps.entries()) {
        name = `Step ${index + 1}${step.name && ` (${step.name})`}`;
        await withTimeout(
          this.#timeout,
          () => Promise.race([aborted, perform(step)]),
          () => fail(`timed out after ${this.#timeout} ms.`),
        );
      }
      return await Promise.race([aborted, payload]);
    } finally {
      for (const lock of this.#locks) lock.release();
    }
  }
}
