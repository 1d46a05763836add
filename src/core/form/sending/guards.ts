import type { UserError } from '../../../services/errors/user-error.js';
import type { ErrorPart } from '../../element/error-part.js';
import { GuardedActions, type GuardedAction } from '../../element/guarded-actions.js';
import type { FormHost } from '../host.js';
import type { Phase, Task } from '../phase.js';

type ShowBesideField = (error: UserError) => boolean;

/** Runs a form's guarded actions, and keeps its phase in step with their waits. */
export class Guards {
  readonly #host: FormHost;
  readonly #phase: Phase;
  readonly #actions: GuardedActions;
  readonly #showByDefault: ShowBesideField;
  #endWait: (() => void) | undefined;
  #showBesideField: ShowBesideField | undefined;

  /** @param showBesideField - Shows an error that names a field, and returns whether it could. */
  constructor(host: FormHost, phase: Phase, errors: ErrorPart, showBesideField: ShowBesideField) {
    this.#host = host;
    this.#phase = phase;
    this.#showByDefault = showBesideField;
    this.#actions = new GuardedActions(host, errors, (error) => !!this.#showBesideField?.(error));
  }

  get isWaiting(): boolean {
    return this.#actions.isWaiting;
  }

  abort(): void {
    this.#actions.abort();
    this.#endWait?.();
  }

  async run<Detail>(
    task: Task,
    action: GuardedAction<Detail>,
    showBesideField = this.#showByDefault,
  ): Promise<boolean> {
    let endWait: (() => void) | undefined;
    const perform: typeof action.perform = (event) => {
      endWait?.();
      return action.perform(event);
    };
    const release = this.#host.holdReady();
    this.#showBesideField = showBesideField;
    const outcome = this.#actions.run({ ...action, perform });
    // The waiting action may be a later one that this one started.
    if (this.#actions.isWaiting && this.#phase.state !== 'checking') {
      this.#endWait = endWait = this.#phase.check(task);
    }
    const happened = await outcome;
    endWait?.();
    this.#host.requestUpdate();
    release();
    return happened;
  }
}
