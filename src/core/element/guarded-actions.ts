import type { ReactiveController } from 'lit';
import { isUserError, type UserError } from '../../services/errors/user-error.js';
import { createLogger } from '../../services/log/logger.js';
import type { CleatElement } from './cleat-element.js';
import { ACTION, type ErrorPart } from './error-part.js';
import { emit } from './events.js';
import { GuardEvent } from './guard-event.js';

export interface GuardedAction<Detail> {
  /** The `X` of `cleat-before-X` and `cleat-X`. */
  name: string;
  detail: Detail;
  /** A last check once the listeners have passed. The action is still under way, and can be stopped. */
  confirm?(event: GuardEvent<Detail>): boolean | Promise<boolean>;
  /** Makes the change. Returns `false` if there is nothing left to do after the wait. */
  perform(event: GuardEvent<Detail>): boolean | void;
  /** Runs once `cleat-X` has fired, while the element still counts as not ready. */
  after?(): void;
  /** For an action whose event offers more than `waitUntil`. */
  eventClass?: typeof GuardEvent<Detail>;
  /** For a check that changes nothing: the guard is named `cleat-X`, and no event follows it. */
  isQuestion?: boolean;
  /**
   * Keeps the last action's error visible, for an action that only takes the user to that error.
   */
  keepsError?: boolean;
  /** For an action that has passed its guard before, which is not fired again. */
  hasPassed?: boolean;
  /** Shows an error in its own way, and returns whether it has. */
  explain?(error: unknown): boolean;
  /** Gets the event's signal, by which a caller can tell an abort from a refusal. */
  onStart?(signal: AbortSignal): void;
}

/** What the listeners' promises resolved with, or `false` if one of them said no. */
export type Answers = unknown[] | false;

interface Attempt {
  event: Event;
  aborter: AbortController;
  isWaiting?: boolean;
}

/** Resolves with `true` once all pass, and with `false` as soon as one says no or `signal` aborts. */
function allPass(waits: unknown[], signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) resolve(false);
    signal.addEventListener('abort', () => resolve(false));
    const checks = waits.map(async (wait) => (await wait) === false && resolve(false));
    Promise.all(checks).then(() => resolve(true), reject);
  });
}

/** Runs an element's actions one at a time: `cleat-before-X`, the change, then `cleat-X`. */
export class GuardedActions implements ReactiveController {
  readonly #host: CleatElement;
  readonly #errors: ErrorPart;
  readonly #showBesideField: ((error: UserError) => boolean) | undefined;
  #current: Attempt | undefined;

  /** @param showBesideField - Shows an error that names a field, and returns whether it could. */
  constructor(
    host: CleatElement,
    errors: ErrorPart,
    showBesideField?: (error: UserError) => boolean,
  ) {
    (this.#host = host).addController(this);
    this.#errors = errors;
    this.#showBesideField = showBesideField;
  }

  /** Whether a listener is delaying an action. */
  get isWaiting(): boolean {
    return this.#current?.isWaiting ?? false;
  }

  hostDisconnected(): void {
    // An element that was only moved is back in the document by now.
    if (!this.#host.isConnected) this.abort();
  }

  /** Stops the action that is waiting, if there is one. */
  abort(): void {
    const current = this.#current;
    this.#current = undefined;
    current?.aborter.abort();
  }

  /** Resolves with whether the action happened. If no listener delays it, it runs synchronously. */
  async run<Detail>(action: GuardedAction<Detail>): Promise<boolean> {
    const { name, detail, eventClass = GuardEvent } = action;
    const host = this.#host;
    const log = createLogger(host.localName);
    // A listener that has stopped one action may start another in its place.
    if (this.#current && !this.#current.event.defaultPrevented) {
      log.info(`${name} refused: another action is under way`);
      return false;
    }

    const aborter = new AbortController();
    const waits: unknown[] = [];
    const type = action.isQuestion ? `cleat-${name}` : `cleat-before-${name}`;
    const event = new eventClass(type, detail, aborter.signal, waits);
    const current: Attempt = (this.#current = { event, aborter });
    const release = host.holdReady(`waiting for a listener of ${type}`);
    const free = (): void => {
      if (this.#current === current) this.#current = undefined;
      host.requestUpdate();
    };
    try {
      if (!action.keepsError) this.#errors.clear(ACTION);
      action.onStart?.(aborter.signal);
      let mayGoOn = action.hasPassed || this.#fireGuard(event, waits);
      if (mayGoOn instanceof Promise) mayGoOn = await this.#waitFor(current, mayGoOn);
      if (mayGoOn && action.confirm && !aborter.signal.aborted) {
        mayGoOn = action.confirm(event);
        if (mayGoOn instanceof Promise) {
          mayGoOn = await this.#waitFor(current, allPass([mayGoOn], aborter.signal));
        }
      }
      free();
      const happened = mayGoOn && !aborter.signal.aborted && action.perform(event) !== false;
      log.info(happened ? name : `${name} stopped`);
      if (!happened) return false;
      if (!action.isQuestion) emit(host, name, detail);
      action.after?.();
      return true;
    } catch (error) {
      log.info(`${name} stopped by an error`);
      if (!action.explain?.(error)) this.#explain(error);
      return false;
    } finally {
      free();
      release();
    }
  }

  /** Fires one more guard, from an action's `confirm`. */
  ask(makeEvent: (waits: unknown[]) => GuardEvent<unknown>): Answers | Promise<Answers> {
    const waits: unknown[] = [];
    const verdict = this.#fireGuard(makeEvent(waits), waits);
    if (verdict instanceof Promise)
      return verdict.then(async (passed) => passed && Promise.all(waits));
    return verdict && [];
  }

  /** Fires a guard. Returns a promise only if a listener delays it and none has prevented it. */
  #fireGuard(event: GuardEvent<unknown>, waits: unknown[]): boolean | Promise<boolean> {
    const mayGoOn = this.#host.dispatchEvent(event);
    if (waits.length === 0) return mayGoOn;
    const verdict = allPass(waits, event.signal);
    if (mayGoOn) return verdict;
    const log = createLogger(this.#host.localName);
    verdict.catch(() => log.debug(`a check of ${event.type} failed after it was stopped`));
    return false;
  }

  #waitFor(attempt: Attempt, verdict: Promise<boolean>): Promise<boolean> {
    attempt.isWaiting = true;
    this.#host.requestUpdate();
    return this.#errors.stopButton.offerDuring(verdict, () => this.abort());
  }

  #explain(error: unknown): void {
    if (isUserError(error)) {
      if (!error.field || !this.#showBesideField?.(error)) this.#errors.showUser(error.message);
    } else if ((error as Error | undefined)?.name !== 'AbortError') {
      this.#errors.reportUnexpected(error);
    }
  }
}
