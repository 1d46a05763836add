import { ACTION } from '../../../core/element/error-part.js';
import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import type { UnsavedWork } from '../../../core/element/unsaved-work.js';
import type { Failure } from '../../../core/saving/failure.js';
import { Outbox, type Entry, type Result } from '../../../core/saving/outbox.js';
import { isRecord } from '../state/arguments.js';
import { recordStored } from '../state/effects.js';
import { UNPLACED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import { detailOf, type Description } from '../state/describe.js';
import type { TreeChange } from '../types.js';
import type { CellValue, EditRequest, OpenEditor } from './request.js';
import { Save, type SaveContext, type SaveHost } from './save.js';
import { takeRows } from './take-rows.js';

/** An action that saves nothing, but must not overtake an edit, such as a sort. */
type Errand = () => GuardedAction<unknown>;

export type SaveEntry = Entry<Save>;

/** The source of the message about edits that were dropped. */
const DROPPED = 'dropped';

const isSave = (entry: Entry<Save | Errand>): entry is SaveEntry => entry.job instanceof Save;

/** Whether a later edit gives the same field another value, so that the earlier must not be sent again. */
function replaces({ request, isAtHome }: Save, earlier: Save): boolean {
  if (earlier.request.editor) return request.editor === earlier.request.editor;
  const [next, last] = [request.cell, earlier.request.cell];
  const isSameCell =
    !!next && !!last && String(next.id) === String(last.id) && next.key === last.key;
  return isSameCell && isAtHome && earlier.isAtHome;
}

/** The rows that a conflict says the server holds, if it says so. */
export const currentRows = ({ current }: Failure): Record<string, unknown>[] | undefined =>
  Array.isArray(current) ? current.filter(isRecord) : undefined;

/** A tree's edits that are not saved yet: open, waiting, being sent, or failed. */
export class Edits implements UnsavedWork {
  readonly editors = new Set<OpenEditor>();

  readonly #tree: SaveHost;
  readonly #outbox: Outbox<Save | Errand>;
  /** The changes of an edit that is made, and whose `cleat-items-change` has yet to fire. */
  #unreported: Description | undefined;
  #release: (() => void) | undefined;

  readonly #context: SaveContext = {
    keyOf: (description) => this.#takeKeyOf(description),
    made: (description) => void (this.#unreported = description),
    reportMade: () => this.#reportMade(),
  };

  constructor(tree: SaveHost) {
    this.#tree = tree;
    this.#outbox = new Outbox({
      send: (job) => ({ result: this.#send(job), isWaiting: tree.guards.isWaiting }),
      dependsOn: (later, earlier) =>
        later instanceof Save &&
        earlier instanceof Save &&
        !!earlier.action &&
        !!later.request.dependsOn?.(earlier.sent?.changes ?? []),
      dropped: () => tree.errors.showUser(tree.texts.text('tree.dropped'), DROPPED),
      changed: () => this.#noteChange(),
    });
  }

  get entries(): SaveEntry[] {
    return this.#outbox.entries.filter(isSave);
  }

  get failed(): SaveEntry[] {
    return this.#outbox.failed.filter(isSave);
  }

  get isUnderWay(): boolean {
    return this.#outbox.isBusy || this.#tree.guards.isWaiting;
  }

  /** Whether an edit, and not an undo, is being saved or waiting to be. */
  get isSavingEdit(): boolean {
    return this.entries.some(
      ({ state, job }) => state !== 'failed' && !job.isGuarded && job.action?.name !== 'undo',
    );
  }

  get isUnsaved(): boolean {
    // An undo that was refused is only there to be skipped.
    const counts = ({ job, failure }: SaveEntry): boolean =>
      !(job.action?.step && failure && !job.isOpenEnded);
    return this.entries.some(counts) || [...this.editors].some((it) => it.isEdited);
  }

  /** The last unsaved edit of a cell of the rows that are shown. */
  entryFor(isCell: (cell: CellValue) => boolean): SaveEntry | undefined {
    return this.entries.findLast(
      ({ job }) => job.request.cell && job.isAtHome && isCell(job.request.cell),
    );
  }

  /** Resolves with whether the edit was made, once its turn has come and it is saved. */
  add(request: EditRequest): Promise<boolean> {
    const under = this.entries.filter(({ state }) => state !== 'failed').map(({ job }) => job);
    if (request.name && under.some((it) => it.request.name?.() === request.name!()))
      return Promise.resolve(false);
    // A guard that awaited a script's edit would wait for itself.
    const isRefused =
      request.origin === 'application' && request.cell?.key === undefined && !request.cells;
    if (isRefused && under.some((it) => it.isGuarded)) return Promise.resolve(false);
    this.#tree.errors.clear(DROPPED);
    const save = new Save(this.#tree, this.#context, request);
    for (const entry of this.failed) if (replaces(save, entry.job)) this.#outbox.discard(entry);
    return this.#outbox.add(save);
  }

  /** Runs a guarded action after the edits that are under way. */
  addErrand<Detail>(errand: () => GuardedAction<Detail>): Promise<boolean> {
    return this.#outbox.add(errand as Errand);
  }

  whenIdle(): Promise<void> {
    return this.#outbox.whenIdle();
  }

  /** Sends a failed edit again: as it was if it may have been stored, and else afresh. */
  retry(entry: SaveEntry): Promise<boolean> {
    const { job, failure } = entry;
    if (failure!.outcome === 'conflict') job.request.editor?.acceptTheirs();
    if (!job.isOpenEnded) job.startOver();
    return this.#outbox.retry(entry);
  }

  /** Gives a failed edit up. An undo or a redo then no longer stands in the way of the next. */
  giveUp(entry: SaveEntry): void {
    const { action, request } = entry.job;
    this.#outbox.discard(entry);
    request.editor?.close();
    if (action?.step)
      this.#tree.dispatch({
        origin: 'user',
        effects: [recordStored.of({ replaces: action.step.edit })],
      });
  }

  /** Forgets what has failed in an editor, which is closed or has another value now. */
  forget(editor: OpenEditor): void {
    for (const entry of this.failed)
      if (entry.job.request.editor === editor) this.#outbox.discard(entry);
  }

  async settle(): Promise<boolean> {
    for (const editor of [...this.editors]) editor.flush();
    await this.whenIdle();
    await this.#tree.rendered();
    if (!this.isUnsaved) return true;
    const stuck = [...this.editors].find((it) => it.isEdited);
    if (stuck) stuck.focus();
    else this.#tree.focus.take();
    return false;
  }

  async #send(job: Save | Errand): Promise<Result> {
    const tree = this.#tree;
    // The error of the edit before this one may not have been seen yet.
    const keepsError = this.#outbox.isBusy;
    if (!(job instanceof Save)) return tree.guards.run({ ...job(), keepsError });
    // A listener of one edit may start the next, and a server must hear of them in order.
    this.#reportMade();
    // An undo that was refused is no longer the next one.
    for (const entry of this.failed)
      if (entry.job.action?.step && !entry.job.isOpenEnded) this.#outbox.discard(entry);
    if (!(await job.run(keepsError))) {
      const result = !!job.failure && this.#explain(job, job.failure);
      const isReplaced = this.entries.some((it) => it.state === 'waiting' && replaces(it.job, job));
      return !isReplaced && result;
    }

    // What was to become of an item no longer holds once the person has put it somewhere else.
    const placed = (save: Save): unknown[] =>
      save.sent?.changes.flatMap(({ id, op }) => (op === 'update' ? [] : id)) ?? [];
    const ids = this.failed.length > 0 ? new Set(placed(job)) : undefined;
    for (const entry of this.failed)
      if (placed(entry.job).some((id) => ids!.has(id))) this.#outbox.discard(entry);
    return true;
  }

  /** Reports a failure, and returns it if the edit is to stay for the person to decide on. */
  #explain(save: Save, failure: Failure): Result {
    const tree = this.#tree;
    const { outcome, status, url, reason } = failure;
    const { sent, request, action, source } = save;
    const current = currentRows(failure);
    if (sent) tree.emit('request-error', { outcome, status, url });
    if (current) save.theirs = current;
    if (sent && save.isAtHome && (outcome === 'unknown' || outcome === 'conflict')) {
      takeRows(tree, current ?? [], 'merge');
      const isValueOnly = sent.changes.every(({ op }) => op === 'update');
      if (!isValueOnly || (outcome === 'conflict' && !current))
        tree.loader.server?.recheck(sent.changes);
      else if (!current) tree.loader.server?.refresh(sent.changes);
      if (outcome === 'unknown' && sent.changes.every(({ op }) => op === 'remove'))
        void this.#recordIfGone(save).finally(tree.holdReady());
    }
    // Someone may have deleted the row.
    if (sent && save.isAtHome && (status === 404 || status === 410))
      tree.loader.server?.recheck(sent.changes);
    const isTyped = request.editor || ((request.cell || request.cells) && source);
    if (save.isOpenEnded || current || isTyped || action?.step) return failure;
    tree.errors.showUser(
      reason ?? tree.texts.text(outcome === 'conflict' ? 'save.conflict' : 'tree.not-saved'),
      ACTION,
    );
    return false;
  }

  /** A removal whose reply was lost can be undone once the rows are seen to have gone. */
  async #recordIfGone(save: Save): Promise<void> {
    const tree = this.#tree;
    const { server } = tree.loader;
    if (!server || save.action!.step || !(await server.requests.until(() => server.needsOfView())))
      return;
    const { store } = tree.state;
    const isGone = ({ id }: TreeChange): boolean =>
      store.find(id) === NONE || store.has(store.find(id), UNPLACED);
    const isOpen = this.failed.some(({ job }) => job === save);
    if (isOpen && save.isAtHome && save.sent!.changes.every(isGone)) save.record();
  }

  #takeKeyOf(description: Description): string | undefined {
    const open = this.failed.filter(({ job }) => job.isOpenEnded && job.isAtHome);
    const text = open.length > 0 && JSON.stringify(description.changes);
    const same = open.find(({ job }) => JSON.stringify(job.sent?.changes) === text);
    if (same) this.#outbox.discard(same);
    return same?.job.sent!.key;
  }

  #noteChange(): void {
    this.#tree.requestRender();
    if (this.#outbox.isBusy) return void (this.#release ??= this.#tree.holdReady());
    this.#release?.();
    this.#release = undefined;
  }

  #reportMade(): void {
    const description = this.#unreported;
    this.#unreported = undefined;
    if (description) this.#tree.emit('items-change', detailOf(description));
  }
}
