import type { Input, Reply, Request } from '../agent/protocol.js';
import { callName } from '../agent/wording.js';
import type { Driver } from './driver.js';
import { HarnessError } from './harness-error.js';
import type { Settings } from './options.js';

/** A matcher or a condition does its own waiting, so each of its reads gives up soon. */
const GLANCE_MS = 200;
let longestWait = Infinity;

/** Gives a short timeout to the command that `read` starts. */
export function glance<Value>(read: () => Value): Value {
  longestWait = GLANCE_MS;
  try {
    return read();
  } finally {
    longestWait = Infinity;
  }
}

/** One page object's side of the exchange with the agent. */
export class Session<Part> {
  host!: Part;
  readonly #driver: Driver<Part>;
  readonly #settings: Settings;
  #handle: string | undefined;
  readonly #owner: string;

  /** @param owner - The page object's name in a trace. */
  constructor(driver: Driver<Part>, settings: Settings, owner = '') {
    this.#driver = driver;
    this.#settings = settings;
    this.#owner = owner && `${owner}.`;
  }

  /** Has the agent carry out a command, and gives its result. */
  run<Value>(method: string, ...args: unknown[]): Promise<Value> {
    const timeout = Math.min(this.#settings.timeout, longestWait);
    const command = (): Promise<Value> => this.#converse(method, args, timeout) as Promise<Value>;
    return this.#driver.step?.(this.#owner + callName(method, args), command) ?? command();
  }

  async #converse(method: string, args: unknown[], timeout: number): Promise<unknown> {
    const driver = this.#driver;
    const id = Math.random().toString(36).slice(2);
    const { elements, dismissesPrompts } = driver;
    const first: Request = {
      ...this.#settings,
      timeout,
      id,
      elements,
      dismissesPrompts,
      method,
      args,
    };
    // As in a form, `undefined` is an empty value and not a missing field.
    let request = JSON.stringify(
      { ...first, handle: this.#handle ?? '' },
      (_, it: unknown) => it ?? null,
    );
    let hasActed = false;
    let cause: Error | undefined;
    let unansweredSince: number | undefined;
    for (;;) {
      const reply = await driver.call(request, method === 'find');
      if (reply) {
        unansweredSince = undefined;
        this.#accept(reply, cause);
        if (!reply.next) return reply.value ?? null;
        request = reply.next;
        if (!reply.inputs?.length) continue;
        hasActed = true;
        const error = await this.#perform(reply.inputs);
        cause ??= error;
        const inputError = error && (error.message.split('\n')[0] || error.name);
        if (inputError) request = JSON.stringify({ ...JSON.parse(request), inputError });
      }
      // WebDriver would dismiss a prompt at the next script.
      const prompt = driver.dismissesPrompts ? undefined : await driver.openPrompt();
      if (prompt !== undefined) {
        if (hasActed) return null;
        throw new HarnessError(`A prompt is open: "${prompt}". Answer it first.`);
      }
      if (!reply) this.#giveUpAfterTimeout((unansweredSince ??= Date.now()));
    }
  }

  #accept({ handle, host, failure }: Reply<Part>, cause: Error | undefined): void {
    this.#handle = handle ?? this.#handle;
    this.host = host ?? this.host;
    if (failure?.kind === 'argument') throw new RangeError(failure.message);
    if (failure) throw new HarnessError(failure.message, cause && { cause });
  }

  /** Gives the error of the first input that fails. */
  async #perform(inputs: Input<Part>[]): Promise<Error | undefined> {
    try {
      for (const input of inputs) await this.#driver.perform(input);
      return undefined;
    } catch (error) {
      return error as Error;
    }
  }

  #giveUpAfterTimeout(since: number): void {
    const { timeout } = this.#settings;
    if (Date.now() - since < timeout) return;
    throw new HarnessError(
      `The page did not answer within ${timeout} ms. It keeps leaving, or the element that was searched has gone.`,
    );
  }
}
