import { ACTION } from '../../../core/element/error-part.js';
import type { GuardEvent } from '../../../core/element/guard-event.js';
import type {
  Answers,
  GuardedAction,
  GuardedActions,
} from '../../../core/element/guarded-actions.js';
import { failureOf } from '../../../core/saving/failure.js';
import type { Loader } from '../loading/loader.js';
import type { Server } from '../server/server.js';
import { isRecord } from '../state/arguments.js';
import { describe } from '../state/describe.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin, TreeUpdate } from '../state/transaction.js';
import type { TreeChange } from '../types.js';
import type { RowFocus } from '../view/focus.js';
import type { TreeCore } from './core.js';

interface EditHost extends TreeCore {
  readonly focus: RowFocus;
  readonly loader: Loader;
  readonly guards: GuardedActions;
}

export interface EditAction<Detail> extends Omit<
  GuardedAction<Detail>,
  'confirm' | 'perform' | 'after'
> {
  origin: Origin;
  /** Works out the edit after the guards have passed, unless there is nothing left to do. */
  plan(event: Event): Edit | undefined;
  direction?: Direction;
  /** Runs when it is certain that the edit will be made. */
  willMake?(edit: Edit): void;
  /** Takes the real ids of created items, by their temporary ones, before the edit is planned again. */
  useIds?(ids: Readonly<Record<string, unknown>>): void;
}

interface Plan {
  edit: Edit;
  changes: TreeChange[];
  /** The state's revision when this plan was made. */
  revision: number;
}

/**
 * One edit in progress. It passes `cleat-before-items-change`, is saved to the server, and is then
 * applied.
 */
class PendingEdit<Detail> {
  readonly #tree: EditHost;
  readonly #action: EditAction<Detail>;
  #plan: Plan | undefined;
  #resumeLoading: (() => void) | undefined;

  constructor(tree: EditHost, action: EditAction<Detail>) {
    [this.#tree, this.#action] = [tree, action];
  }

  /** Gives a promise only if there is a listener or a server to wait for. */
  save(event: GuardEvent<Detail>): boolean | Promise<boolean> {
    const plan = this.#planned(event);
    if (!plan) return false;
    const server = this.#tree.loader.server;
    if (server) return this.#saveOn(server, event);
    const answers = this.#ask(plan, event);
    if (!(answers instanceof Promise)) return this.#accept(answers, event);
    return this.#unlessStopped(answers, plan, event).then((it) => this.#accept(it, event));
  }

  /** Returns whether there was still an edit to make. */
  make(event: GuardEvent<Detail>): boolean {
    const { origin, direction, willMake } = this.#action;
    const before = this.#planned(event);
    if (before) willMake?.(before.edit);
    const plan = before && this.#planned(event);
    if (!plan) return false;
    const { edit, changes } = plan;
    this.#tree.dispatch({ origin, steps: [{ type: 'edit', edit, direction, changes }] });
    if (origin === 'user' && (direction || !edit.patch)) this.#tree.focus.takeIfFree();
    return true;
  }

  /** Call when the action is over, however it ended. */
  finish(): void {
    this.#resumeLoading?.();
  }

  /** The plan for the edit, made again if the data has changed. */
  #planned(event: Event): Plan | undefined {
    const { state } = this.#tree;
    if (this.#plan?.revision === state.revision) return this.#plan;
    const edit = this.#action.plan(event);
    this.#plan = edit && { edit, changes: describe(state.store, edit), revision: state.revision };
    return this.#plan;
  }

  #ask({ changes }: Plan, { signal }: GuardEvent<Detail>): Answers | Promise<Answers> {
    return this.#tree.guards.ask('items-change', { changes }, signal);
  }

  async #saveOn(server: Server, event: GuardEvent<Detail>): Promise<boolean> {
    await server.prepare(() => this.#planned(event)?.edit);
    const plan = event.signal.aborted ? undefined : this.#planned(event);
    if (!plan) return false;
    this.#resumeLoading = server.pause();
    const answers = await this.#unlessStopped(this.#ask(plan, event), plan, event);
    if (!answers || event.signal.aborted) return this.#accept(false, event);
    const reply = await this.#unlessStopped(
      this.#send(server, plan.changes, event.signal),
      plan,
      event,
    );
    return reply !== false && this.#accept([...answers, reply], event);
  }

  async #send(server: Server, changes: TreeChange[], signal: AbortSignal): Promise<unknown> {
    const { errors, texts } = this.#tree;
    try {
      return await server.source.save?.({ changes, signal });
    } catch (error) {
      if (signal.aborted) return false;
      const { outcome, reason } = failureOf(error);
      if (reason) throw error;
      // Any failure but a refusal may have come after the server had stored the change.
      if (outcome !== 'refused') server.recheck(changes);
      errors.reportUnexpected(
        error,
        ACTION,
        texts.text(outcome === 'refused' ? 'tree.not-saved' : 'tree.unknown-outcome'),
      );
      return false;
    }
  }

  /**
   * Awaits a save. If it is aborted, the server may already have stored the change, so the user is
   * warned.
   */
  async #unlessStopped<Result>(
    saving: Result | Promise<Result>,
    { changes }: Plan,
    { signal }: GuardEvent<Detail>,
  ): Promise<Result> {
    const { loader, errors, texts } = this.#tree;
    const onStop = (): void => {
      loader.server?.recheck(changes);
      errors.showUser(texts.text('tree.unknown-outcome'), ACTION);
    };
    signal.addEventListener('abort', onStop);
    try {
      return await saving;
    } finally {
      signal.removeEventListener('abort', onStop);
    }
  }

  #accept(answers: Answers, { signal }: GuardEvent<Detail>): boolean {
    const { errors, texts } = this.#tree;
    if (signal.aborted) return false;
    if (!answers) errors.showUser(texts.text('tree.not-saved'), ACTION);
    for (const answer of answers || []) {
      if (!isRecord(answer) || !isRecord(answer.ids) || !this.#action.useIds) continue;
      this.#action.useIds(answer.ids);
      this.#plan = undefined;
    }
    return !!answers;
  }
}

/** Takes every edit, undo and redo through its guards and the server, makes it, and fires `cleat-items-change`. */
export class Edits {
  readonly #tree: EditHost;
  /** The changes of an edit that is made, and whose `cleat-items-change` has yet to fire. */
  #unreported: TreeChange[] | undefined;
  /** Resolves when the edit that is being guarded or saved is over. */
  #current: Promise<unknown> | undefined;
  #waiting = 0;

  constructor(tree: EditHost) {
    this.#tree = tree;
  }

  get isUnderWay(): boolean {
    return this.#tree.guards.isWaiting || this.#waiting > 0;
  }

  update({ edit }: TreeUpdate): void {
    if (edit) this.#unreported = edit.changes;
  }

  run<Detail>(action: EditAction<Detail>): Promise<boolean> {
    const { guards } = this.#tree;
    // A listener of one edit may start the next, and a server must hear of them in order.
    this.#report();
    const pending = new PendingEdit(this.#tree, action);
    const wasWaiting = guards.isWaiting;
    const done = guards.run({
      ...action,
      // Keep showing the error of the previous edit, if that was refused.
      keepsError: action.keepsError || this.#waiting > 0,
      confirm: (event) => pending.save(event),
      perform: (event) => pending.make(event),
      after: () => this.#report(),
    });
    const over = done.finally(() => {
      pending.finish();
      if (this.#current === over) this.#current = undefined;
    });
    // An edit that was refused because another is in progress must not replace that one here.
    if (guards.isWaiting && !wasWaiting) this.#current = over;
    return over;
  }

  /** Runs `start` once the edits that are under way or waiting are over. */
  async inTurn(start: () => Promise<boolean>): Promise<boolean> {
    if (!this.#current) return start();
    const release = this.#tree.holdReady();
    this.#waiting++;
    try {
      while (this.#current) await this.#current;
      return await start();
    } finally {
      this.#waiting--;
      this.#tree.requestRender();
      release();
    }
  }

  #report(): void {
    const changes = this.#unreported;
    this.#unreported = undefined;
    if (changes) this.#tree.emit('items-change', { changes });
  }
}
