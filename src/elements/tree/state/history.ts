import { trimmed, type Edit } from './edit.js';
import { NONE, type Store } from './store.js';

export type Direction = 'undo' | 'redo';

/** The edits that undo and redo would apply, the next one last. */
export class EditHistory {
  readonly #stacks: Record<Direction, Edit[]> = { undo: [], redo: [] };
  #limit = 100;
  #store!: Store;
  /**
   * Whether items were added or removed since the edits, so that each must be checked before use.
   */
  #isShifted = false;
  #isChecked = true;

  set limit(limit: number) {
    this.#limit = limit;
    for (const stack of Object.values(this.#stacks)) stack.splice(0, stack.length - limit);
  }

  /** Every node that an edit names. */
  get nodes(): number[] {
    const nodes = new Set<number | undefined>();
    for (const { patches = [], placements } of Object.values(this.#stacks).flat()) {
      for (const { node } of patches) nodes.add(node);
      for (const { node, parent, previous, next, before } of placements) {
        nodes.add(node).add(parent).add(previous).add(next).add(before);
      }
    }
    return [...nodes].filter((node): node is number => node !== undefined && node !== NONE);
  }

  /** Forgets every edit, and starts on this data. */
  use(store: Store): void {
    this.#store = store;
    this.#isShifted = false;
    this.#stacks.undo = [];
    this.#stacks.redo = [];
  }

  /** Returns a function that brings the edits back, for rows that are no longer held. */
  keepStored(): () => void {
    const unheld = (stack: Edit[]): Edit[] =>
      stack.map(({ kind, stored }) => ({ kind, placements: [], stored }));
    const kept = { undo: unheld(this.#stacks.undo), redo: unheld(this.#stacks.redo) };
    return () => void Object.assign(this.#stacks, kept);
  }

  /** Takes out an edit that has been applied or skipped. */
  forget(edit: Edit): void {
    const isIt = (it: Edit): boolean => it === edit || (!!it.stored && it.stored === edit.stored);
    for (const stack of Object.values(this.#stacks)) {
      const at = stack.findLastIndex(isIt);
      if (at >= 0) stack.splice(at, 1);
    }
    this.#isChecked = false;
  }

  next(direction: Direction): Edit | undefined {
    if (this.#isShifted && !this.#isChecked) this.#prune();
    return this.#stacks[direction].at(-1);
  }

  /**
   * Stores the inverse of an edit that was just applied. `direction` is set for an undo or a redo.
   */
  record(inverse: Edit, direction?: Direction): void {
    if (!direction) this.#stacks.redo = [];
    const stack = this.#stacks[direction === 'undo' ? 'redo' : 'undo'];
    if (stack.push(inverse) > this.#limit) stack.shift();
    if (direction) this.#isChecked = false;
  }

  /** Call after a load or the application has added or taken out items. */
  shifted(): void {
    this.#isShifted = this.#stacks.undo.length + this.#stacks.redo.length > 0;
    this.#isChecked = false;
  }

  /** Trims the next edit each way to what the data still allows, and drops any left empty. */
  #prune(): void {
    this.#isChecked = true;
    for (const stack of Object.values(this.#stacks)) {
      while (stack.length > 0) {
        const edit = trimmed(this.#store, stack.pop()!);
        if (!edit) continue;
        stack.push(edit);
        break;
      }
    }
  }
}
