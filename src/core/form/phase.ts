/**
 * - `editing`: the person can edit.
 * - `checking`: the form is waiting for a guard, or for the reply to its own request.
 * - `sending`: the browser or a library is submitting the answers.
 * - `sent`: they were submitted, and nothing was edited since.
 */
type State = 'editing' | 'checking' | 'sending' | 'sent';

/** What a guard is holding up. To `accept` is to finish, to submit or to close with the answers. */
export type Task = 'move' | 'accept' | 'cancel';

/** Why answers may have been sent before. */
export type Repeat = 'answers' | 'rows';

/** What a form is doing with its answers. */
export class Phase {
  #state: State = 'editing';
  #wait: { task: Task } | undefined;
  /** The digest of answers that were sent already. */
  #sent: string | undefined;
  /** What the server may have already, whatever is edited from now on. */
  #doubt: Repeat | undefined;

  get state(): State {
    return this.#state;
  }

  get isBusy(): boolean {
    return this.#state === 'checking' || this.#state === 'sending';
  }

  /** Whether the server may be answering. */
  get hasSent(): boolean {
    return this.#state === 'sending' || this.#state === 'sent';
  }

  get task(): Task | undefined {
    return this.#wait?.task;
  }

  /** Starts waiting for a guard. The function that it returns ends this wait, and no later one. */
  check(task: Task): () => void {
    const wait = (this.#wait = { task });
    this.#state = 'checking';
    return () => void (this.#wait === wait && this.#enter('editing'));
  }

  send(): void {
    this.#enter('sending');
  }

  /** Call once the answers are sent. Pass their digest to warn before they are sent again. */
  noteSent(answers?: string): void {
    this.#enter('sent');
    this.#sent = answers;
  }

  /** The server may have the new rows already, whatever is edited from now on. */
  doubtRows(): void {
    this.#doubt = 'rows';
  }

  /** Another tab has sent some of the answers that are on screen. */
  doubtAnswers(): void {
    this.#doubt ??= 'answers';
  }

  /** Why these answers would be a repeat. It says so only once, so that a person can send them. */
  takeRepeat(answers: string): Repeat | undefined {
    const repeat = this.#sent === answers ? 'answers' : this.#doubt;
    this.#sent = undefined;
    this.#doubt = undefined;
    return repeat;
  }

  edit(): void {
    if (this.#state === 'sent') this.#enter('editing');
  }

  /** The server has refused the answers. */
  noteRefusal(): void {
    this.#sent = undefined;
    if (this.hasSent) this.#enter('editing');
  }

  reset(): void {
    this.#enter('editing');
    this.#sent = undefined;
    this.#doubt = undefined;
  }

  #enter(state: State): void {
    this.#state = state;
    this.#wait = undefined;
  }
}
