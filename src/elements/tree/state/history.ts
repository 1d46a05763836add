import { followNeighbours, stillPossible, type Edit } from './changes.js';
import type { Store } from './store.js';

export type Direction = 'undo' | 'redo';

/** The edits that undo and redo would apply, the next one last. */
export class History {
  readonly #stacks: Record<Direction, Edit[]> = { undo: [], redo: [] };
  #limit = 100;
  /** Whether items have come or gone under the edits, so that their indexes may be out. */
  #isShifted = false;

  set limit(limit: number) {
    this.#limit = limit;
    for (const stack of Object.values(this.#stacks)) stack.splice(0, stack.length - limit);
  }

  next(direction: Direction): Edit | undefined {
    return this.#stacks[direction].at(-1);
  }

  /** Keeps the inverse of an edit that was just applied, by itself or by `direction`. */
  record(inverse: Edit, direction?: Direction): void {
    if (direction) this.#stacks[direction].pop();
    else this.#stacks.redo = [];
    const stack = this.#stacks[direction === 'undo' ? 'redo' : 'undo'];
    if (stack.push(inverse) > this.#limit) stack.shift();
  }

  /** Trims the next edit each way to what the store still allows, and drops any left empty. */
  prune(store: Store, { shifted = false } = {}): void {
    this.#isShifted ||= shifted && !!(this.next('undo') ?? this.next('redo'));
    for (const stack of Object.values(this.#stacks)) {
      while (stack.length > 0) {
        const edit = stack.pop()!;
        const possible = stillPossible(store, edit);
        if (possible.steps.length === 0) continue;
        if (this.#isShifted) followNeighbours(store, possible);
        stack.push(possible.steps.length === edit.steps.length ? edit : possible);
        break;
      }
    }
  }

  clear(): void {
    this.#isShifted = false;
    this.#stacks.undo = [];
    this.#stacks.redo = [];
  }
}
