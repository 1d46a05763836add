import type { PageChangeDetail } from './navigation.js';

/**
 * - `editing`: the person can edit.
 * - `checking`: the wizard is waiting for a guard.
 * - `sending`: the answers are being submitted.
 * - `sent`: they were submitted, and nothing was edited since.
 */
export type Phase = 'editing' | 'checking' | 'sending' | 'sent';

/** What a guard is holding up. */
export type Task = 'move' | 'finish' | 'cancel';

/** Where a wizard has got to. Every change of page and of phase goes through here. */
export class Progress {
  #phase: Phase = 'editing';
  #page = '';
  #wait: { task: Task } | undefined;
  readonly #shown = new Set<string>();
  /** By page, the digest of the answers that passed its check. */
  readonly #passed = new Map<string, string>();
  /** The digest of answers that were sent with no confirmation from the server. */
  #unconfirmed: string | undefined;

  get phase(): Phase {
    return this.#phase;
  }

  get page(): string {
    return this.#page;
  }

  get isBusy(): boolean {
    return this.#phase === 'checking' || this.#phase === 'sending';
  }

  /** Whether the server may be answering. */
  get hasSent(): boolean {
    return this.#phase === 'sending' || this.#phase === 'sent';
  }

  get task(): Task | undefined {
    return this.#wait?.task;
  }

  /** The pages that the person has seen. */
  get shown(): ReadonlySet<string> {
    return this.#shown;
  }

  /** Makes a page current. Returns the change, unless it is none. */
  goTo(to: string, route: readonly string[]): PageChangeDetail | undefined {
    const from = this.#page;
    this.#page = to;
    if (!from || !to || from === to) return undefined;
    const start = route.indexOf(from);
    return { from, to, direction: start >= 0 && start < route.indexOf(to) ? 'forward' : 'back' };
  }

  noteShown(pages: Iterable<string>): void {
    for (const page of pages) if (page) this.#shown.add(page);
  }

  hasPassed(page: string, answers: string): boolean {
    return this.#passed.get(page) === answers;
  }

  pass(page: string, answers: string): void {
    this.#passed.set(page, answers);
  }

  /** Starts waiting for a guard. The function that it returns ends this wait, and no later one. */
  check(task: Task): () => void {
    const wait = (this.#wait = { task });
    this.#phase = 'checking';
    return () => void (this.#wait === wait && this.#enter('editing'));
  }

  send(): void {
    this.#enter('sending');
  }

  /**
   * Call once the answers are sent. Pass their digest as `unconfirmed` to warn before a second
   * send.
   */
  noteSent(unconfirmed?: string): void {
    this.#enter('sent');
    this.#unconfirmed = unconfirmed;
  }

  /**
   * Whether these answers were already sent. It is true only once, so that a person can send them
   * again.
   */
  takeRepeat(answers: string): boolean {
    const isRepeat = this.#unconfirmed === answers;
    this.#unconfirmed = undefined;
    return isRepeat;
  }

  edit(): void {
    if (this.#phase === 'sent') this.#enter('editing');
  }

  /** The server has refused the answers. */
  noteRefusal(): void {
    this.#unconfirmed = undefined;
    if (this.hasSent) this.#enter('editing');
  }

  reset(): void {
    this.#enter('editing');
    this.#unconfirmed = undefined;
    this.#shown.clear();
    this.#passed.clear();
  }

  #enter(phase: Phase): void {
    this.#phase = phase;
    this.#wait = undefined;
  }
}
