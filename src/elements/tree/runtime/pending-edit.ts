import { ACTION } from '../../../core/element/error-part.js';
import type { GuardEvent } from '../../../core/element/guard-event.js';
import type { Answers } from '../../../core/element/guarded-actions.js';
import { isRecord } from '../state/arguments.js';
import { describe } from '../state/describe.js';
import { editStep } from '../state/edit-step.js';
import type { Edit } from '../state/edit.js';
import type { TreeChange } from '../types.js';
import type { EditAction, Server } from './commands.js';
import type { FeatureHost } from './feature.js';
import { hasSource } from './settings.js';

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
export class PendingEdit<Detail> {
  readonly #tree: FeatureHost;
  readonly #action: EditAction<Detail>;
  #plan: Plan | undefined;
  #resumeLoading: (() => void) | undefined;

  constructor(tree: FeatureHost, action: EditAction<Detail>) {
    [this.#tree, this.#action] = [tree, action];
  }

  /** Gives a promise only if there is a listener or a server to wait for. */
  save(event: GuardEvent<Detail>): boolean | Promise<boolean> {
    const plan = this.#planned(event);
    if (!plan) return false;
    const server = this.#tree.commands.server?.();
    if (server) return this.#saveOn(server, event);
    // The code that saves is still downloading, or has failed to.
    if (hasSource(this.#tree.settings)) return this.#accept(false, event);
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
    this.#tree.dispatch({ origin, steps: [editStep(edit, direction, changes)] });
    if (origin === 'user' && (direction || !edit.patch)) this.#tree.focus.takeIfFree();
    return true;
  }

  /** Call when the action is over, however it ended. */
  finish(): void {
    this.#resumeLoading?.();
  }

  /** The plan for the edit, made again if the data has changed. */
  #planned(event: Event): Plan | undefined {
    const { state, assignments } = this.#tree;
    assignments.flush();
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
    const reply = await this.#unlessStopped(server.save(plan.changes, event.signal), plan, event);
    return reply !== false && this.#accept([...answers, reply], event);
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
    const { commands, errors, texts } = this.#tree;
    const onStop = (): void => {
      commands.server?.()?.recheck(changes);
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
