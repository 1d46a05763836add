import type { Dialog, Page } from 'playwright-core';

/** How long a test's `dialog` listener has to answer, before the action returns without it. */
const ANSWER_PATIENCE_MS = 500;

type Emitter = Page & { listenerCount(event: string): number };

/** Watches for prompts during one command. Playwright's calls hang while one is open. */
export class PromptWatch {
  /** The text of a prompt that the test has not answered yet. */
  unanswered: string | undefined;
  readonly #page: Page;
  readonly #interrupted: Promise<null>;
  #interrupt!: (result: null) => void;

  constructor(page: Page) {
    this.#page = page;
    this.#interrupted = new Promise((resolve) => (this.#interrupt = resolve));
    // Playwright dismisses a prompt if there is no listener, so add ours only if the test has one.
    if ((page as Emitter).listenerCount('dialog') > 0) page.on('dialog', this.#onPrompt);
  }

  /** The result of a call, or `null` as soon as a prompt holds it up. */
  race<Value>(call: Promise<Value>): Promise<Value | null> {
    return Promise.race([call, this.#interrupted]);
  }

  stop(): void {
    this.#page.off('dialog', this.#onPrompt);
  }

  readonly #onPrompt = (dialog: Dialog): void => {
    const timer = setTimeout(() => {
      this.unanswered = dialog.message();
      this.#interrupt(null);
    }, ANSWER_PATIENCE_MS);
    const noteAnswer = (): void => clearTimeout(timer);
    // No script runs until the prompt has closed.
    this.#page.evaluate('0').then(noteAnswer, noteAnswer);
    // The test used a one-time listener. Remove ours, so that Playwright dismisses the next prompt.
    if ((this.#page as Emitter).listenerCount('dialog') === 1) this.stop();
  };
}
