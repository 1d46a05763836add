import type { WebDriver, WebElement } from 'selenium-webdriver';
import type { Outcome } from '../agent/outcome.js';
import type { FieldValues } from '../agent/protocol.js';
import { HarnessError } from '../client/harness-error.js';
import { ACT, ASK, Harness, SESSION } from '../client/harness.js';
import type { HarnessOptions } from '../client/options.js';
import type { Session } from '../client/session.js';
import { isCutShort, type SeleniumDriver } from './driver.js';

/** One of an element's parts: a hook, and optionally a data attribute that picks one of several. */
type Part = readonly [hook: string, key?: string, value?: string];

const LOOK_AGAIN_MS = 10;

/** The body has a scope of its own, so it may declare any of these names again. */
const scriptOf = (body: string): string => `
  const [host, ...args] = arguments;
  return window.cleatAgent.runScript(host, async ({
    BUSY, found, instead, isShown, list, nameOf, own, pickFields, queryDeep, quoted, stillBusy, textOf,
  }) => { { ${body}
  } });`;

/** Throws a failure that the agent formats. The element's name goes between the two texts. */
async function fail(
  session: Session<WebElement>,
  problem: string,
  detail: string,
  options?: ErrorOptions,
): Promise<never> {
  const { message } = await session
    .run<never>('fail', problem, detail)
    .catch((error: Error) => error);
  throw new HarnessError(message, options);
}

/** What a subclass of any Selenium page object can use. */
export abstract class SubclassHelpers extends Harness<WebElement> {
  protected get driver(): WebDriver {
    return (this[SESSION].driver as SeleniumDriver).webDriver;
  }

  protected get options(): HarnessOptions {
    return { timeout: this[SESSION].settings.timeout };
  }

  /**
   * Runs a script in the page, whenever the element is ready, until it returns `found(value)` and
   * not `instead(sentence)`. It can use `host`, `args`, `own(hook)` and `textOf(node)`.
   */
  protected async seek<Value>(what: string, body: string, ...args: unknown[]): Promise<Value> {
    const { timeout } = this[SESSION].settings;
    let sentence = '';
    const look = async (): Promise<{ value: Value } | undefined> => {
      // This also brings the agent to a new page, and finds the element again.
      await this[ACT]('ready');
      const outcome = await this.driver
        .executeScript<Outcome<Value>>(scriptOf(body), this.host, ...args)
        .catch((error: Error) =>
          isCutShort(error) ? { instead: 'It has left the page.' } : Promise.reject(error),
        );
      if ('value' in outcome) return outcome;
      sentence = outcome.instead;
      return undefined;
    };
    // Stop a little early, so that the failure is reported within the timeout.
    const patience = timeout - Math.min(timeout / 4, 250);
    try {
      return (await this.driver.wait(look, patience, undefined, LOOK_AGAIN_MS))!.value;
    } catch (error) {
      if ((error as Error).name !== 'TimeoutError') throw error;
      return fail(this[SESSION], `Could not find ${what}`, ` within ${timeout} ms. ${sentence}`);
    }
  }

  /** The value of an expression in the page, once the element is ready. */
  protected read<Value>(expression: string, ...args: unknown[]): Promise<Value> {
    return this.seek('the value to read', `return found(${expression})`, ...args);
  }

  /** Waits for one of the element's own parts. */
  protected part(part: Part, { enabled = false } = {}): Promise<WebElement> {
    return this[ASK]('part', part, enabled);
  }

  /** Clicks a part once it is enabled, and waits for what follows. */
  protected click(part: Part): Promise<void> {
    return this[ACT]('clickPart', part);
  }

  /** Does something with the pointer or the keys, and waits for what follows. */
  protected async act(what: string, action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (cause) {
      if (cause instanceof HarnessError) throw cause;
      const [reason] = (cause as Error).message.split('\n');
      await fail(this[SESSION], `Could not ${what}`, `: ${reason}`, { cause });
    }
    // WebDriver would dismiss a prompt at the next script.
    if ((await this[SESSION].driver.openPrompt()) === undefined) await this.settle();
  }

  /** Waits until the element is ready or has gone. Returns whether it is still there. */
  protected settle(): Promise<boolean> {
    return this[ASK]('settle');
  }
}

/** What a subclass of a page object with fields can use too. */
export abstract class FieldHelpers extends SubclassHelpers {
  /**
   * @param fields - A script that defines `named(name)` and `names`. By default they are those of
   * a wizard or a dialog. It finds `extra` from `args[2]` on.
   */
  protected async fillFields(
    values: FieldValues,
    fields?: string,
    ...extra: unknown[]
  ): Promise<void> {
    if (fields === undefined) return this[ACT]('fill', values);
    const body = `${fields}\n;return pickFields({ fields: named(args[0]), names }, args[1]);`;
    for (const [name, value] of Object.entries(values)) {
      await this.seek(`the field "${name}"`, body, name, value, ...extra);
      await this[ACT]('fillPicked', { [name]: value });
    }
  }
}

type ClassOf<Instance> = abstract new (session: Session<WebElement>) => Instance;

/**
 * A subclass of `Base` that has the members of `Helpers` too. They are copied, because TypeScript
 * cannot publish the protected members of a mixin.
 */
export function withHelpers<Kind, Helpers extends SubclassHelpers, Tag>(
  Base: ClassOf<Kind> & { tag: Tag },
  helpers: ClassOf<Helpers>,
): ClassOf<Kind & Helpers> & { readonly tag: Tag } {
  abstract class Combined extends (Base as ClassOf<object>) {}
  for (const { prototype } of [SubclassHelpers, helpers]) {
    const members = Object.getOwnPropertyDescriptors<object>(prototype);
    Reflect.deleteProperty(members, 'constructor');
    Object.defineProperties(Combined.prototype, members);
  }
  return Combined as ClassOf<Kind & Helpers> & { tag: Tag };
}
