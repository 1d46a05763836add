import { requireFunction, requireTimeout } from './arguments.js';
import { wait, withTimeout } from './timers.js';

interface Task {
  name: string;
  action: () => unknown;
  until: (() => unknown) | undefined;
}

const POLL_INTERVAL = 10;

/** Runs actions one by one, each once the previous one's condition has come true. */
export class TaskQueue {
  readonly #timeout: number;
  readonly #tasks: Task[] = [];
  #pushed = 0;
  #running: Promise<void> | undefined;

  /** @param options - `timeout` is the milliseconds that each task may take. By default 5,000. */
  constructor({ timeout = 5000 }: { timeout?: number } = {}) {
    requireTimeout(timeout);
    this.#timeout = timeout;
  }

  /** Adds a task, even to a queue that is running. It is over once `until()` is true. */
  push(action: () => unknown, until?: () => unknown): this {
    requireFunction(action, 'action');
    if (until != null) requireFunction(until, 'until');
    const name = `Task ${++this.#pushed}${action.name && ` (${action.name})`}`;
    this.#tasks.push({ name, action, until });
    return this;
  }

  /** Resolves when no task is left. A throw or a timeout rejects it, and drops the other tasks. */
  run(): Promise<void> {
    return (this.#running ??= this.#drain());
  }

  async #drain(): Promise<void> {
    // So that `run()` has noted this run before a task can call it again.
    await undefined;
    try {
      for (let task; (task = this.#tasks.shift());) await this.#perform(task);
    } finally {
      this.#tasks.length = 0;
      this.#running = undefined;
    }
  }

  #perform({ name, action, until }: Task): Promise<void> {
    let awaited = 'its action';
    const work = async (signal: AbortSignal): Promise<void> => {
      await action();
      awaited = String(until).slice(0, 200);
      while (until && !(await until())) await wait(POLL_INTERVAL, signal);
    };
    const explain = (): Error =>
      new Error(`${name} timed out after ${this.#timeout} ms, waiting for ${awaited}.`);
    return withTimeout(this.#timeout, work, explain);
  }
}
