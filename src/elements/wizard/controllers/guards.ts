import type { ErrorPart } from '../../../core/element/error-part.js';
import { GuardedActions, type GuardedAction } from '../../../core/element/guarded-actions.js';
import type { UserError } from '../../../services/errors/user-error.js';
import type { Progress, Task } from '../progress.js';
import type { WizardHost } from '../host.js';

/** Runs the wizard's guarded actions, and keeps its progress in step with their waits. */
export class Guards {
  readonly #host: WizardHost;
  readonly #progress: Progress;
  readonly #actions: GuardedActions;
  #endWait: (() => void) | undefined;
  #showBesideField: ((error: UserError) => boolean) | undefined;

  constructor(host: WizardHost, progress: Progress, errors: ErrorPart) {
    this.#host = host;
    this.#progress = progress;
    this.#actions = new GuardedActions(host, errors, (error) => !!this.#showBesideField?.(error));
  }

  abort(): void {
    this.#actions.abort();
    this.#endWait?.();
  }

  /** @param showBesideField - Shows an error that names a field, and returns whether it could. */
  async run<Detail>(
    task: Task,
    action: GuardedAction<Detail>,
    showBesideField: (error: UserError) => boolean,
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
    if (this.#actions.isWaiting && this.#progress.phase !== 'checking') {
      this.#endWait = endWait = this.#progress.check(task);
    }
    const happened = await outcome;
    endWait?.();
    this.#host.requestUpdate();
    release();
    return happened;
  }
}
