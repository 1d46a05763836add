import type { Driver } from './driver.js';
import { readOptions, type HarnessOptions, type Settings } from './options.js';
import { Session } from './session.js';

// A symbol, so that a subclass's own members cannot clash with it.
export const RUN: unique symbol = Symbol('run');

/** What the generated classes are built on. `Part` is how the test runner refers to an element. */
export abstract class PageObject<Part> {
  readonly #session: Session<Part>;

  /** Use `find`. */
  constructor(session: Session<Part>) {
    this.#session = session;
  }

  /** The element itself. */
  get host(): Part {
    return this.#session.host;
  }

  /** Has the agent carry out a command. */
  protected [RUN]<Value>(method: string, ...args: unknown[]): Promise<Value> {
    return this.#session.run(method, ...args);
  }
}

type HarnessClass<Part, Kind> = { tag: string; new (session: Session<Part>): Kind };

/**
 * Makes a driver for a page or an element. `caller` names the method in the error for a bad
 * argument.
 */
export type Connect<Within, Part> = (
  within: Within,
  settings: Settings,
  caller: string,
) => Promise<Driver<Part>>;

/**
 * Waits for the element under a page or another element, and until it is ready.
 * @param selector - CSS for the element, or for something around it. By default, its tag.
 */
export type Find<Within, Part> = <Kind extends PageObject<Part>>(
  this: HarnessClass<Part, Kind>,
  within: Within,
  selector?: string | HarnessOptions,
  options?: HarnessOptions,
) => Promise<Kind>;

/** Makes the static `find` of one runner's page objects. */
export function findWith<Within, Part>(connect: Connect<Within, Part>): Find<Within, Part> {
  return async function find(within, selector, options) {
    const hasSelector = typeof selector === 'string';
    const settings = readOptions(hasSelector ? options : (selector ?? options));
    const driver = await connect(within, settings, `${this.name}.find()`);
    const session = new Session(driver, settings, this.name);
    await session.run('find', this.tag, hasSelector ? selector : null);
    return new this(session);
  };
}

/** Gives the session of the page's own page object. */
export async function waitForPage<Within, Part>(
  connect: Connect<Within, Part>,
  within: Within,
  options?: HarnessOptions,
): Promise<Session<Part>> {
  const settings = readOptions(options);
  const driver = await connect(within, settings, 'waitUntilReady()');
  const session = new Session(driver, settings);
  await session.run('waitUntilReady');
  return session;
}
