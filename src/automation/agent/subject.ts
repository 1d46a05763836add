import { nextTask } from '../../services/schedule/next-task.js';
import { runDueTimers } from '../page/own-clock.js';
import { found, instead, type Outcome } from './outcome.js';
import type { Input, PartName } from './protocol.js';
import type { Run } from './run.js';
import { clickable } from './uncover.js';
import { list, quoted } from './wording.js';

const describePart = ([hook, key, value]: PartName): string =>
  `.${hook}${key ? `[data-${key}=${JSON.stringify(value)}]` : ''}`;

/** A table is a tree with more features. */
export const TREES = 'cleat-tree, cleat-table';

/** An element's parts with this hook, without those of nested elements. */
export function ownParts(host: Element, hook: string): HTMLElement[] {
  const parts = [...host.getElementsByClassName(hook)] as HTMLElement[];
  const owners = host.matches(TREES) ? TREES : host.localName;
  return parts.filter((part) => part.closest(owners) === host);
}

/** The element that a command is for. It waits for that element before and after each action. */
export class Subject<Host extends Element = Element> {
  #host: Host | undefined;
  readonly #findAgain: () => Outcome<Host>;

  constructor(
    readonly run: Run,
    /** The element's name in error messages. */
    readonly name: string,
    host: Host | undefined,
    findAgain: () => Outcome<Host> = () => instead(''),
  ) {
    this.#host = host;
    this.#findAgain = findAgain;
  }

  /** For use inside `seek` and `read`, where it is on the page and ready. */
  get host(): Host {
    return this.#host!;
  }

  own(hook: string): HTMLElement[] {
    return ownParts(this.host, hook);
  }

  /**
   * Calls `look` whenever the element is ready, until it finds a value. `what` completes "Could not
   * find …".
   */
  seek<Value>(what: string, look: () => Outcome<Value> | Promise<Outcome<Value>>): Promise<Value> {
    const problem = `Could not find ${what} in ${this.name}`;
    return this.run.until(problem, () => this.#obstacle() ?? look());
  }

  /** Reads something once the element is ready. */
  read<Value>(reader: (host: Host) => Value): Promise<Value> {
    const problem = `${this.name} was not ready`;
    return this.run.until(problem, () => this.#obstacle() ?? found(reader(this.host)));
  }

  ready(): Promise<null> {
    return this.read(() => null);
  }

  /** Waits for one of the element's own parts to be there, and by default enabled. */
  part(part: PartName, enabled = true): Promise<HTMLElement> {
    return this.seek(describePart(part), () => this.#findPart(part, enabled));
  }

  clickPart(part: PartName): Promise<void> {
    return this.click(describePart(part), () => this.#findPart(part));
  }

  /** Clicks what `look` finds, once nothing covers it. `null` means that no click is needed. */
  async click(
    what: string,
    look: () => Outcome<Element | null> | Promise<Outcome<Element | null>>,
  ): Promise<void> {
    const element = await this.seek(what, async () => {
      const outcome = await look();
      return 'value' in outcome && outcome.value ? clickable(outcome.value) : outcome;
    });
    if (element) await this.act(`click ${what}`, [{ type: 'click', element }]);
  }

  async hover(what: string, element: Element): Promise<void> {
    await this.seek(what, () => clickable(element));
    const { width, height } = element.getBoundingClientRect();
    const spot = { x: 0, y: 0, left: width / 2, top: height / 2 };
    await this.act(`point at ${what}`, [
      { type: 'pointer', action: 'move', element, modifier: null, ...spot },
    ]);
  }

  /** Asks the driver to perform inputs. `what` completes "Could not …". */
  perform(what: string, inputs: Input[]): Promise<void> {
    return this.run.perform(`${what} in ${this.name}`, inputs);
  }

  /** Performs inputs, and then waits until the element is ready. */
  async act(what: string, inputs: Input[]): Promise<void> {
    await this.perform(what, inputs);
    await this.settle();
  }

  /** Waits until the element is ready or has gone. Returns whether it is still there. */
  async settle(): Promise<boolean> {
    // The page may start its work a task after the input.
    await nextTask();
    await runDueTimers();
    const isThere = await this.run.until(`${this.name} was not ready`, () =>
      this.#host?.isConnected ? (this.#obstacle() ?? found(true)) : found(false),
    );
    // The element that replaced it may be busy.
    if (!isThere) await this.run.untilPageIsReady();
    return isThere;
  }

  #obstacle(): Outcome<never> | undefined {
    if (!this.#host?.isConnected) {
      const again = this.#findAgain();
      if ('instead' in again) return instead(`It has left the page. ${again.instead}`.trim());
      this.#host = again.value;
    }
    return this.run.obstacleIn(this.#host);
  }

  #findPart([hook, key, value]: PartName, enabled = true): Outcome<HTMLElement> {
    const parts = this.own(hook);
    const part = parts.find(({ dataset }) => !key || dataset[key] === String(value));
    if (part)
      return enabled && part.matches(':disabled') ? instead('It is disabled.') : found(part);
    if (key) return instead(`There are: ${quoted(parts.map(({ dataset }) => dataset[key]))}.`);
    const prefix = `${this.host.localName}-`;
    const hooks = [...this.host.querySelectorAll(`[class*="${prefix}"]`)]
      .flatMap(({ classList }) => [...classList])
      .filter((name) => name.startsWith(prefix));
    const present = [...new Set(hooks)].filter((name) => this.own(name).length > 0);
    return instead(`Its parts are: ${list(present.map((name) => `.${name}`))}.`);
  }
}
