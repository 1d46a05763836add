import { AGENT_SCRIPT } from '#agent-script';
import type { ElementHandle, Frame, Locator, Page } from 'playwright-core';
import type { Input, Reply, RequestTracking } from '../agent/protocol.js';
import type { Driver } from '../client/driver.js';
import { HarnessError } from '../client/harness-error.js';
import { ABSENT, callExpression, isPageLeaving, trackingScript } from '../client/injection.js';
import type { Settings } from '../client/options.js';
import { perform } from './input.js';
import { PromptWatch } from './prompts.js';

type AgentWindow = { cleatAgent?: { call(request: string, scope: Node): unknown } };

const trackingScripts = new WeakMap<Page, string>();

async function trackFromPageStart(page: Page, requests: RequestTracking): Promise<void> {
  const script = trackingScript(requests);
  if (trackingScripts.get(page) === script) return;
  trackingScripts.set(page, script);
  await page.addInitScript(script);
}

/** A copy of the agent's reply with a locator in place of each `{ $selector }`. */
function withLocators(data: unknown, frame: Frame): unknown {
  if (Array.isArray(data)) return data.map((item) => withLocators(item, frame));
  if (Object.prototype.toString.call(data) !== '[object Object]') return data;
  const { $selector } = data as { $selector?: string };
  if ($selector) return frame.locator($selector);
  const entries = Object.entries(data!).map(([key, item]) => [key, withLocators(item, frame)]);
  return Object.fromEntries(entries);
}

class PlaywrightDriver implements Driver<Locator> {
  readonly elements = 'selector';
  #prompts: PromptWatch | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly scope: ElementHandle | null,
    private readonly timeout: number,
  ) {}

  async step<Value>(title: string, command: () => Promise<Value>): Promise<Value> {
    const page = this.frame.page();
    const { tracing } = page.context();
    const prompts = (this.#prompts = new PromptWatch(page));
    try {
      await tracing.group(title);
      return await command();
    } finally {
      prompts.stop();
      await tracing.groupEnd().catch(() => {});
    }
  }

  async call(request: string, isFind: boolean): Promise<Reply<Locator> | null> {
    try {
      const reply = await this.#prompts!.race(this.#send(request, isFind ? this.scope : null));
      return withLocators(reply, this.frame) as Reply<Locator> | null;
    } catch (cause) {
      if (this.frame.isDetached() && !this.frame.page().isClosed()) {
        throw new HarnessError('The frame that the element was in has left the page.', { cause });
      }
      if (isPageLeaving(cause as Error)) return null;
      throw cause;
    }
  }

  async perform(input: Input<Locator>): Promise<void> {
    if (this.#prompts!.unanswered !== undefined) return;
    await this.#prompts!.race(perform(this.frame.page(), input, this.timeout));
  }

  async openPrompt(): Promise<string | undefined> {
    return this.#prompts!.unanswered;
  }

  async #send(request: string, scope: ElementHandle | null): Promise<unknown> {
    if (scope) {
      await this.frame.evaluate(AGENT_SCRIPT);
      return scope.evaluate(
        (node, it) => (window as AgentWindow).cleatAgent!.call(it, node),
        request,
      );
    }
    const call = callExpression(JSON.stringify(request), 'null');
    const answer = await this.frame.evaluate(call);
    return answer === ABSENT ? this.frame.evaluate(`${AGENT_SCRIPT}\n${call}`) : answer;
  }
}

async function resolveScope(locator: Locator, timeout: number): Promise<ElementHandle> {
  try {
    return (await locator.elementHandle({ timeout }))!;
  } catch (cause) {
    const [reason] = (cause as Error).message.split('\n');
    throw new HarnessError(`Could not find ${locator} to search in: ${reason}`, { cause });
  }
}

export async function connect(
  within: Page | Frame | Locator,
  { timeout, requests }: Settings,
  caller: string,
): Promise<Driver<Locator>> {
  if (typeof within?.evaluate !== 'function' || typeof within.locator !== 'function') {
    throw new TypeError(`${caller} takes a Page, a Frame or a Locator first.`);
  }
  const scope = 'elementHandle' in within ? await resolveScope(within, timeout) : null;
  const frame =
    (await scope?.ownerFrame()) ?? ('mainFrame' in within ? within.mainFrame() : (within as Frame));
  if (requests) await trackFromPageStart(frame.page(), requests);
  return new PlaywrightDriver(frame, scope, timeout);
}
