import { kindOf } from '../../services/errors/describe.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { Agent } from '../agent/agent.js';
import type { Reply } from '../agent/protocol.js';
import type { Driver } from '../client/driver.js';
import type { Settings } from '../client/options.js';
import { SimulatedInput } from './input.js';

const agents = new WeakMap<Document, Agent>();

/** The library changes `focus()` and the fields of a document, so it is loaded only for input. */
async function simulateIn(document: Document): Promise<SimulatedInput> {
  const { userEvent } = await import('./user-event.js');
  // No delay, so that fake timers do not stop it. The agent has checked what covers what.
  return new SimulatedInput(userEvent.setup({ document, delay: null, pointerEventsCheck: 0 }));
}

export async function connect(
  within: Document | Element | ShadowRoot,
  _settings: Settings,
  caller: string,
): Promise<Driver<HTMLElement>> {
  if (typeof within?.querySelector !== 'function') {
    throw new TypeError(`${caller} takes a document or an element first, not ${kindOf(within)}.`);
  }
  const document = within.ownerDocument ?? (within as Document);
  const agent = agents.get(document) ?? new Agent(document);
  agents.set(document, agent);
  let simulated: Promise<SimulatedInput> | undefined;
  return {
    elements: 'node',
    async call(request) {
      // Wait a task, as another driver's round trip would. The test's last action may still start
      // work.
      await nextTask();
      return agent.call(request, within) as Promise<Reply<HTMLElement> | null>;
    },
    perform: async (input) => (await (simulated ??= simulateIn(document))).perform(input),
    // A prompt stops every script of the page, this one too.
    openPrompt: async () => undefined,
  };
}
