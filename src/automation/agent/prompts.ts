import { Patches } from '../shake/trial/patches.js';
import { Failure } from './outcome.js';

/**
 * With BiDi on, a driver's default is to dismiss a prompt as it opens, and to tell nobody. A session
 * cannot change that once it has begun, so a command whose question went that way fails.
 */
export async function refuseDismissedPrompts(
  window: Window,
  command: () => Promise<unknown>,
): Promise<unknown> {
  const patches = new Patches();
  let dismissed: string | undefined;
  for (const name of ['confirm', 'prompt'] as const) {
    const ask = window[name];
    patches.replace(window, name, ((...args: [string]) => {
      const answer: unknown = Reflect.apply(ask, window, args);
      if (answer === false || answer === null) [dismissed = ''] = args;
      return answer;
    }) as never);
  }
  const value = await command().finally(() => patches.undo());
  if (dismissed === undefined) return value;
  throw new Failure(
    `The driver dismissed the prompt "${dismissed}" before the test could answer, as it does with BiDi on. Set the capability unhandledPromptBehavior to "ignore".`,
  );
}
