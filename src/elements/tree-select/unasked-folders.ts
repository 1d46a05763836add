import { CHOSEN } from '../tree/state/flags.js';
import { NONE } from '../tree/state/store.js';
import type { SelectionChange } from '../tree/state/selection.js';
import type { TreeState } from '../tree/state/tree-state.js';

/**
 * The folders that show a tick only because a load found all of their children to be in the value.
 * Nobody chose them, so looking at the list must not put them in the value.
 */
export class UnaskedFolders {
  #ids: ReadonlySet<string> = new Set();

  /** It is another object whenever the folders have changed. */
  get ids(): ReadonlySet<string> {
    return this.#ids;
  }

  /** Notes the folders that a load has added to the value `before`. */
  noteLoad(state: TreeState, before: readonly string[]): void {
    const known = new Set(before);
    const found = new Set(this.#ids);
    this.#expand(state, state.selection.submitted.ids.map(String), (id) => {
      if (!known.has(id)) found.add(id);
      return !known.has(id);
    });
    if (found.size > this.#ids.size) this.#ids = found;
  }

  /** A folder counts like any other once a person has ticked or unticked something in it. */
  noteChoice({ store }: TreeState, { choose = [], unchoose = [] }: SelectionChange): void {
    if (this.#ids.size === 0) return;
    const touched = [...choose, ...unchoose].flatMap((node) => store.lineage(node));
    this.forget(store.idsOf(touched).map(String));
  }

  forget(ids: readonly string[]): void {
    const rest = new Set(this.#ids);
    for (const id of rest.size > 0 ? ids : []) rest.delete(id);
    if (rest.size < this.#ids.size) this.#ids = rest;
  }

  /** The reported ids, without these folders. */
  leaveOut(state: TreeState, ids: string[]): string[] {
    return this.#ids.size > 0 ? this.#expand(state, ids, (id) => this.#ids.has(id)) : ids;
  }

  /** Takes out the folders whose tick follows from their children, where `isUnasked` says so. */
  #expand(state: TreeState, ids: string[], isUnasked: (id: string) => boolean): string[] {
    const { store, order, tallies } = state;
    const result: string[] = [];
    const stack = ids.toReversed();
    for (let id; (id = stack.pop()) !== undefined;) {
      const node = store.find(id);
      if (node === NONE || store.has(node, CHOSEN) || !isUnasked(id)) result.push(id);
      // Only with `top` are its children not among the ids already.
      else if (tallies.cascade === 'top')
        for (const child of order.childrenOf(node).toReversed())
          stack.push(String(store.ids[child]));
    }
    return result;
  }
}
