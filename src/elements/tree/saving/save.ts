import type { GuardEvent } from '../../../core/element/guard-event.js';
import type { Answers, GuardedActions } from '../../../core/element/guarded-actions.js';
import { failureOf, type Failure } from '../../../core/saving/failure.js';
import { newKey } from '../../../core/saving/key.js';
import { TreeChangeEvent } from '../events.js';
import { sharesAddress } from '../loading/http-source.js';
import type { Loader } from '../loading/loader.js';
import type { TreeCore } from '../runtime/core.js';
import type { Server } from '../server/server.js';
import { isRecord } from '../state/arguments.js';
import { describe, reversed, detailOf, withSeen, type Description } from '../state/describe.js';
import type { Edit } from '../state/edit.js';
import { recordStored } from '../state/effects.js';
import type { TreeChange, TreeItem, TreeSource } from '../types.js';
import type { RowFocus } from '../view/focus.js';
import type { EditAction, EditRequest } from './request.js';
import { takeRows } from './take-rows.js';

export interface SaveHost extends TreeCore {
  readonly focus: RowFocus;
  readonly loader: Loader;
  readonly guards: GuardedActions;
}

interface Plan {
  edit: Edit;
  description: Description;
  /** The state's revision when this plan was made. */
  revision: number;
}

/** What a save asks of the outbox that it is in. */
export interface SaveContext {
  /** The key of an earlier save of the same changes, whose outcome is not known. */
  keyOf(description: Description): string | undefined;
  /** Has `cleat-items-change` fired for these changes, after the edit's own event. */
  made(description: Description): void;
  reportMade(): void;
}

const placesIn = (changes: readonly TreeChange[]): string =>
  JSON.stringify(changes.map(({ id, from }) => [id, from?.parent, from?.before]));

/** One edit on its way: through its own guard, `cleat-before-items-change` and the source, into the tree. */
export class Save {
  readonly request: EditRequest;
  action: EditAction | undefined;
  /** What was sent, which Try again sends again as it is. */
  sent: (Description & { key: string }) | undefined;
  failure: Failure | undefined;
  /** The rows that the server gave in a conflict, which the person has now seen. */
  theirs: readonly TreeItem[] = [];
  /** Whether the action is waiting for its own guard, and so is not yet being saved. */
  isGuarded = false;

  readonly #tree: SaveHost;
  readonly #context: SaveContext;
  readonly #askedOn: TreeSource | undefined;
  #event: GuardEvent<unknown> | undefined;
  #plan: Plan | undefined;
  /** What the listeners and the source have answered so far. */
  #answers: unknown[] | undefined;
  #recorded: Edit | undefined;
  #resumeLoading: (() => void) | undefined;
  #wasUnknown = false;

  constructor(tree: SaveHost, context: SaveContext, request: EditRequest) {
    [this.#tree, this.#context, this.request] = [tree, context, request];
    this.#askedOn = request.editor ? request.editor.source : tree.loader.server?.source;
  }

  /** The source that the edit belongs to. */
  get source(): TreeSource | undefined {
    return this.action?.step?.edit.stored?.source ?? this.#askedOn;
  }

  /** Whether the rows that the tree shows are that source's. */
  get isAtHome(): boolean {
    return this.source === this.#tree.loader.server?.source;
  }

  /**
   * Whether the server may have stored it, or may yet, so that it is sent again under the same key.
   * A refusal of a second try, by a rate limit for example, says nothing about the first.
   */
  get isOpenEnded(): boolean {
    const outcome = this.failure?.outcome;
    return outcome === 'refused'
      ? this.#wasUnknown
      : outcome === 'unknown' || outcome === 'signed-out';
  }

  get mayBeStored(): boolean {
    return this.#wasUnknown || this.failure?.outcome === 'unknown';
  }

  /** Makes the next `run` a new save, with a new key. */
  startOver(): void {
    this.sent = this.#event = this.#plan = this.#answers = undefined;
    this.#wasUnknown = false;
  }

  /** Resolves with whether the edit was made. If not, `failure` may say why. */
  async run(keepsError: boolean): Promise<boolean> {
    const isResent = !!this.sent;
    this.#wasUnknown ||= isResent && this.failure?.outcome === 'unknown';
    this.failure = undefined;
    if (!isResent) this.action = this.request.begin();
    if (!this.action) return false;
    const { name, detail, eventClass } = this.action;
    this.isGuarded = true;
    const isMade = await this.#tree.guards.run({
      ...{ name, detail, eventClass, keepsError },
      hasPassed: isResent,
      confirm: (event) => this.#confirm(event),
      perform: () => this.#make(isResent),
      after: this.#context.reportMade,
      // An editor shows the error of its own guard, and keeps it.
      explain: (error) => !!this.request.editor && !this.#fail(error, 'refused'),
    });
    this.isGuarded = false;
    this.#resumeLoading?.();
    this.#resumeLoading = undefined;
    if (isMade) await this.action.didMake?.();
    return isMade;
  }

  /** Lets the edit be undone although the tree has not made it itself. */
  record(): void {
    const { source, sent, action } = this;
    const { server } = this.#tree.loader;
    if (!server || !sharesAddress(server.source, source!)) return;
    const stored = { source: source!, changes: reversed(sent!.changes, this.#realIds) };
    const inverse = { kind: action!.kind, placements: [], stored };
    const replaces = this.#recorded ?? action!.step?.edit;
    this.#recorded = inverse;
    const effects = [recordStored.of({ inverse, direction: action!.step?.direction, replaces })];
    this.#tree.dispatch({ origin: 'load', effects });
  }

  get #realIds(): Record<string, unknown> {
    const maps = this.#answers?.map((answer) =>
      isRecord(answer) && isRecord(answer.ids) ? answer.ids : {},
    );
    return Object.assign({}, ...(maps ?? []));
  }

  /** The plan for the edit, made again if the data has changed. */
  #planned(): Plan | undefined {
    const { state } = this.#tree;
    if (!this.isAtHome) return undefined;
    if (this.#plan?.revision === state.revision) return this.#plan;
    const edit = this.action!.plan(this.#event!);
    this.#plan = edit && {
      edit,
      description: describe(state.store, edit),
      revision: state.revision,
    };
    return this.#plan;
  }

  /** Gives a promise only if there is a listener or a server to wait for. */
  #confirm(event: GuardEvent<unknown>): boolean | Promise<boolean> {
    const { signal } = event;
    this.isGuarded = false;
    this.#event ??= event;
    if (this.source) return this.#saveOn(this.source, signal);
    if (!this.#describe()) return false;
    const answers = this.#ask(signal);
    if (!(answers instanceof Promise)) return this.#accept(answers);
    return this.#await(answers, signal).then((it) => !signal.aborted && this.#accept(it));
  }

  async #saveOn(source: TreeSource, signal: AbortSignal): Promise<boolean> {
    const server: Server | undefined = this.#tree.loader.server;
    if (!this.sent) await server?.prepare(() => this.#planned()?.edit);
    if (signal.aborted || !this.#describe()) return false;
    this.#resumeLoading = server?.pause();
    const answers = this.#answers ?? (await this.#await(this.#ask(signal), signal));
    if (signal.aborted || !answers) return !signal.aborted && this.#accept(false);
    this.#answers = answers;
    // A source must not be able to change what Try again sends.
    const request = {
      changes: this.sent!.changes.map((it) => ({ ...it })),
      key: this.sent!.key,
      signal,
    };
    const saving = (async () => [...answers, await source.save?.(request)])();
    const replies = await this.#await(saving, signal, true);
    return !signal.aborted && this.#accept(replies);
  }

  /** Settles what is sent. Returns `false` if there is nothing. */
  #describe(): boolean {
    if (this.sent) return true;
    const unheld = this.source && this.action!.unheld;
    const description =
      this.#planned()?.description ??
      (unheld && { changes: withSeen(unheld(), this.theirs, this.#tree.state.store.keys) });
    if (description) {
      this.sent = Object.assign(detailOf(description), {
        key: this.#context.keyOf(description) ?? newKey(),
      });
    } else if (this.request.editor) this.failure = { outcome: 'refused' };
    return !!description;
  }

  #ask(signal: AbortSignal): Answers | Promise<Answers> {
    const sent = this.sent!;
    const make = (waits: unknown[]): TreeChangeEvent =>
      new TreeChangeEvent(detailOf(sent), signal, waits, sent.key);
    return this.#tree.guards.ask(make);
  }

  /** Awaits a save. If that is stopped, the server may already have stored the change. */
  async #await(
    saving: Answers | Promise<Answers>,
    signal: AbortSignal,
    isSource = false,
  ): Promise<Answers> {
    const onStop = (): void => void (this.failure = { outcome: 'unknown' });
    signal.addEventListener('abort', onStop);
    try {
      return await saving;
    } catch (error) {
      return !signal.aborted && this.#fail(error, isSource ? undefined : 'unknown');
    } finally {
      signal.removeEventListener('abort', onStop);
    }
  }

  /** @param ofListener - For a listener's error, the outcome if that error is not a known failure. */
  #fail(error: unknown, ofListener?: Failure['outcome']): false {
    const { errors } = this.#tree;
    const failure = (this.failure = failureOf(error));
    if (ofListener && (error as Error | undefined)?.name === 'AbortError') this.failure = undefined;
    else if (!failure.reason && ['refused', 'unknown'].includes(failure.outcome))
      errors.announce(error);
    if (this.failure && ofListener && failure.outcome === 'unknown' && !failure.url) {
      const reason = errors.unexpectedMessage;
      this.failure = { outcome: ofListener, reason };
    }
    return false;
  }

  #accept(answers: Answers): boolean {
    if (!answers) {
      this.failure ??= { outcome: 'refused' };
      return false;
    }
    this.#answers = answers;
    const ids = this.#realIds;
    if (Object.keys(ids).length > 0 && this.action!.useIds && this.isAtHome) {
      this.action!.useIds(ids);
      this.#plan = undefined;
    }
    return true;
  }

  /** Returns whether there was still an edit to make. */
  #make(isResent: boolean): boolean {
    const tree = this.#tree;
    const { source, sent } = this;
    const { origin, editor, cells } = this.request;
    const { step, willMake } = this.action!;
    const before = this.#planned();
    if (before) willMake?.(before.edit);
    const plan = before && this.#planned();
    // After a lost reply, the rows that were loaded since may show the move already.
    const isShown =
      isResent &&
      plan?.edit.kind === 'move' &&
      placesIn(plan.description.changes) !== placesIn(sent!.changes);
    if (!plan || (source && isShown)) {
      if (!source) return false;
      this.record();
      this.#context.made(sent!);
      editor?.saved();
      void tree.loader.server?.reload();
      return true;
    }

    const { edit, description } = plan;
    const isTyped = origin === 'user' && !!(editor ?? cells);
    const isFollowed = origin === 'user' && (!edit.created || !!editor?.hasFocus);
    const holdsStill = isTyped && tree.focus.isWithin;
    const effects = this.#recorded ? [recordStored.of({ replaces: this.#recorded })] : [];
    this.#context.made(description);
    tree.dispatch({
      origin,
      steps: [
        {
          type: 'edit',
          edit,
          direction: step?.direction,
          description,
          source,
          holdsStill,
          isFollowed,
        },
      ],
      effects,
    });
    if (isFollowed && (step || !edit.patches)) tree.focus.takeIfFree();
    // The reply to a second try may be a copy of the first, and so older than the rows.
    const replies = source && this.#wasUnknown ? [] : this.#answers!;
    const rows = replies.flatMap((it) => (isRecord(it) && Array.isArray(it.items) ? it.items : []));
    takeRows(tree, rows, 'replace');
    const { store } = tree.state;
    // Under a sort or a search, only the server knows where the rows now belong.
    const mayMove = !!edit.patches && !holdsStill && store.paging?.isOrdered === false;
    if ((rows.length === 0 && source?.save) || mayMove)
      tree.loader.server?.refresh(description.changes);
    // A count that was loaded after the lost reply may have had this edit in it already.
    if (this.#wasUnknown && !edit.patches) tree.loader.server?.recheck(description.changes);
    editor?.saved();
    return true;
  }
}
