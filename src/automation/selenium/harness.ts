import type { WebDriver, WebElement } from 'selenium-webdriver';
import { failure, HarnessError } from './failure.js';
import { FIND_HOST, FIND_PART, onceReady } from './page-scripts.js';
import { isGone, poll, readTimeout, type HarnessOptions, type Sighting } from './poll.js';
import { waitUntilReady } from './wait-until-ready.js';

/** How an element was found, so that it can be found again on a page that has been replaced. */
export interface Locator {
  driver: WebDriver;
  scope: WebElement | null;
  tag: string;
  selector: string;
  timeout: number;
}

/** One of an element's parts: a hook, and perhaps the data attribute that tells which. */
export type Part = readonly [hook: string, key?: string, value?: string];

type HarnessClass<Kind> = { tag: string; new (host: WebElement, locator: Locator): Kind };

const locate = ({ driver, scope, tag, selector }: Locator): Promise<Sighting<WebElement>> =>
  driver.executeScript(FIND_HOST, scope, tag, selector);

const describePart = ([hook, key, value]: Part): string =>
  `.${hook}${key ? `[data-${key}=${JSON.stringify(value)}]` : ''}`;

/** What all page objects share: finding, waiting before and after each action, and failing clearly. */
export abstract class Harness {
  #host: WebElement;
  readonly #locator: Locator;

  /** Use `find`. */
  constructor(host: WebElement, locator: Locator) {
    this.#host = host;
    this.#locator = locator;
  }

  /**
   * Waits for the element under a driver or another element, and until it is ready.
   * @param selector - CSS for the element, or for something around it. By default, its tag.
   */
  static async find<Kind extends Harness>(
    this: HarnessClass<Kind>,
    within: WebDriver | WebElement,
    selector?: string | HarnessOptions,
    options?: HarnessOptions,
  ): Promise<Kind> {
    const { tag } = this;
    const root = await within;
    const scope = root && 'getDriver' in root ? root : null;
    const driver = scope?.getDriver() ?? (root as WebDriver);
    if (typeof driver?.executeScript !== 'function') {
      throw new TypeError(`${this.name}.find() takes a WebDriver or a WebElement first.`);
    }
    const hasSelector = typeof selector === 'string';
    const timeout = readTimeout(hasSelector ? options : (selector ?? options));
    const locator = { driver, scope, tag, timeout, selector: hasSelector ? selector : tag };
    const sought = `a <${tag}>${hasSelector ? ` by "${selector}"` : ''}`;
    const harness = new this(await poll({ ...locator, sought }, () => locate(locator)), locator);
    await harness.ready();
    return harness;
  }

  /** The element itself. */
  get host(): WebElement {
    return this.#host;
  }

  protected get driver(): WebDriver {
    return this.#locator.driver;
  }

  protected get options(): HarnessOptions {
    return { timeout: this.#locator.timeout };
  }

  /** Waits until the element and those in it are ready, or wait behind a modal dialog. */
  async ready(): Promise<void> {
    await this.seek('a moment of rest', 'return found(true)');
  }

  /** The text of the element's error part, or `null` if it shows none. */
  error(): Promise<string | null> {
    return this.read(`own(host.localName + '-error').map(textOf)[0] ?? null`);
  }

  /**
   * Runs a script in the page, whenever the element is ready, until it returns `found(value)` and
   * not `instead(sentence)`. `page-scripts.ts` lists what it can use.
   */
  protected seek<Value>(what: string, body: string, ...args: unknown[]): Promise<Value> {
    const locator = this.#locator;
    const script = onceReady(body);
    const look = (): Promise<Sighting<Value>> =>
      this.driver.executeScript(script, this.#host, ...args);
    return poll({ ...locator, sought: `${what} in ${this.#name}` }, async () => {
      try {
        return await look();
      } catch (error) {
        if (!isGone(error)) throw error;
        const again = await locate(locator);
        if (!('value' in again)) throw error;
        this.#host = again.value;
        return look();
      }
    });
  }

  /** The value of an expression in the page, once the element is ready. */
  protected read<Value>(expression: string, ...args: unknown[]): Promise<Value> {
    return this.seek('a moment of rest', `return found(${expression})`, ...args);
  }

  /** Waits for one of the element's own parts. */
  protected part(part: Part, { enabled = false } = {}): Promise<WebElement> {
    const [hook, key = '', value = ''] = part;
    return this.seek(describePart(part), FIND_PART, hook, key, value, enabled);
  }

  /** Clicks a part once it is enabled, and waits for what follows. */
  protected async click(part: Part): Promise<void> {
    const element = await this.part(part, { enabled: true });
    await this.act(`click ${describePart(part)}`, () => element.click());
  }

  /** Does something with the pointer or the keys, and waits for what follows. */
  protected async act(what: string, action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (cause) {
      if (cause instanceof HarnessError) throw cause;
      const [reason] = (cause as Error).message.split('\n');
      throw await failure(this.#locator, `Could not ${what} in ${this.#name}: ${reason}`, {
        cause,
      });
    }
    await this.settle();
  }

  /** Waits until the element is ready or has gone. Returns whether it is still there. */
  protected async settle(): Promise<boolean> {
    const search = { ...this.#locator, sought: `a moment of rest in ${this.#name}` };
    const isThere = await poll<boolean>(search, () =>
      this.driver
        .executeScript<Sighting<boolean>>(onceReady('return found(true)'), this.#host)
        .catch((error: unknown) => (isGone(error) ? { value: false } : Promise.reject(error))),
    );
    // It may have taken the whole page with it.
    if (!isThere) await waitUntilReady(this.driver, this.options);
    return isThere;
  }

  get #name(): string {
    const { tag, selector } = this.#locator;
    return selector === tag ? `<${tag}>` : `<${tag}> "${selector}"`;
  }
}
