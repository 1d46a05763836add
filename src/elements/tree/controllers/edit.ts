import { emit } from '../../../core/element/events.js';
import type { GuardedAction, GuardedActions } from '../../../core/element/guarded-actions.js';
import { mustBe } from '../../../services/errors/describe.js';
import { TreeRemoveEvent, type TreeRemoveDetail } from '../events.js';
import { describe, moving, removal, renaming, type Edit } from '../state/changes.js';
import { requirePosition } from '../state/data.js';
import { FOLDER, REMOVED } from '../state/flags.js';
import type { Direction } from '../state/history.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeChange, TreeItemId, TreePosition } from '../types.js';
import type { TreeContext } from './context.js';
import type { FocusController } from './focus.js';
import type { ViewportController } from './viewport.js';

interface EditAction<Detail> extends Omit<GuardedAction<Detail>, 'perform' | 'after'> {
  /** The edit, worked out once the guards have passed. There may be none left to make. */
  plan(event: Event): Edit | undefined;
  direction?: Direction;
}

/** Guards removing, renaming, moving, undo and redo, and hands each to the state's `apply`. */
export class EditController {
  /** How many items the last action removed, for the status line. */
  removedCount = 0;

  readonly #context: TreeContext;
  readonly #guards: GuardedActions;
  readonly #focus: FocusController;
  readonly #viewport: ViewportController;
  /** The changes of an edit that is made, and whose `cleat-items-change` has yet to fire. */
  #unreported: TreeChange[] | undefined;

  constructor(
    context: TreeContext,
    guards: GuardedActions,
    focus: FocusController,
    viewport: ViewportController,
  ) {
    this.#context = context;
    this.#guards = guards;
    this.#focus = focus;
    this.#viewport = viewport;
  }

  async remove(nodes: readonly number[]): Promise<boolean> {
    const { state } = this.#context;
    const summarise = (tops: number[]): TreeRemoveDetail => ({
      ids: state.store.idsOf(tops),
      count: state.store.subtrees(tops).length,
    });
    let tops = state.topmost(nodes);
    if (tops.length === 0) return false;
    const detail = summarise(tops);
    const ids = detail.ids.slice();
    const { revision } = state;

    const plan = (event: Event): Edit => {
      const { limits } = event as TreeRemoveEvent;
      if (state.revision === revision && limits.length === 0) return removal(tops);
      const { store } = state;
      let allowed = store.subtrees(store.findAll(ids));
      for (const limit of limits) {
        const within = new Set(store.subtrees(store.findAll(limit)));
        allowed = allowed.filter((node) => within.has(node));
      }
      tops = state.topmost(allowed);
      Object.assign(detail, summarise(tops));
      return removal(tops);
    };
    return this.#run({ name: 'remove', detail, eventClass: TreeRemoveEvent, plan });
  }

  async rename(node: number, to: string): Promise<boolean> {
    const { state } = this.#context;
    const id = state.store.ids[node];
    if (typeof to !== 'string') throw mustBe(`The label for "${id}"`, 'a string', to);
    if (!to.trim()) throw new RangeError(`The label for "${id}" must not be blank.`);
    const from = state.store.label(node);
    if (to === from) return false;
    const plan = (): Edit | undefined => {
      const found = state.store.find(id);
      return found === NONE ? undefined : renaming(found, to);
    };
    return this.#run({ name: 'rename', detail: { id, from, to }, plan });
  }

  /** Whether `parent` would take these nodes. */
  allowsMove(tops: readonly number[], parent: number): boolean {
    const { host, state } = this.#context;
    const { store } = state;
    if (parent !== ROOT && !store.has(parent, FOLDER)) return false;
    const above = new Set(store.lineage(parent));
    if (tops.some((node) => above.has(node))) return false;
    return !host.canMove || !!host.canMove(store.idsOf(tops), store.parentId(parent));
  }

  /** @param prepare - Called with the folder once the move is sure to happen. */
  async move(
    nodes: readonly number[],
    position: TreePosition,
    prepare?: (folder: number) => void,
  ): Promise<boolean> {
    const { state } = this.#context;
    const { store } = state;
    const tops = state.topmost(nodes);
    const [parent, index] = requirePosition(store, position, tops);
    const isInPlace = (node: number, i: number): boolean =>
      store.parent[node] === parent && store.index[node] === index + i;
    if (tops.every(isInPlace) || !this.allowsMove(tops, parent)) return false;

    const ids = store.idsOf(tops);
    const parentId = store.parentId(parent);
    const plan = (): Edit | undefined => {
      const moved = state.topmost(state.store.findAll(ids));
      const folder = parentId === null ? ROOT : state.store.find(parentId);
      if (folder === NONE || !this.allowsMove(moved, folder)) return undefined;
      prepare?.(folder);
      return moving(moved, ...requirePosition(state.store, { parent: parentId, index }, moved));
    };
    return this.#run({ name: 'move', detail: { ids: ids.slice(), parent: parentId, index }, plan });
  }

  /** Undoes or redoes one edit. */
  async step(direction: Direction): Promise<boolean> {
    const { state } = this.#context;
    this.#context.updates.flush();
    const edit = state.history.next(direction);
    if (!edit) return false;
    const changes = describe(state.store, edit);
    const detail = { kind: edit.kind, ids: changes.map(({ id }): TreeItemId => id), changes };
    const plan = (): Edit | undefined =>
      state.history.next(direction) === edit ? edit : undefined;
    return this.#run({ name: direction, detail, direction, plan });
  }

  #run<Detail>({ plan, direction, ...action }: EditAction<Detail>): Promise<boolean> {
    const { state, updates } = this.#context;
    // A listener of one edit may start the next, and a server must hear of them in order.
    this.#reportChanges();
    const perform = (event: Event): boolean => {
      updates.flush();
      const edit = plan(event);
      if (!edit?.steps.length) return false;
      const { store } = state;
      const countBefore = store.count;
      this.#unreported = describe(store, edit);
      if (edit.kind === 'move') this.#viewport.releaseLandmarks();
      updates.change(() => state.apply(edit, direction));
      const isRemoval = store.has(edit.steps[0].node, REMOVED);
      this.removedCount = isRemoval ? countBefore - store.count : 0;
      if (isRemoval || direction) this.#focus.takeIfFree();
      return true;
    };
    return this.#guards.run({ ...action, perform, after: () => this.#reportChanges() });
  }

  #reportChanges(): void {
    const changes = this.#unreported;
    this.#unreported = undefined;
    if (changes) emit(this.#context.host, 'items-change', { changes });
  }
}
