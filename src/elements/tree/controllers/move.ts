import type { DropTarget } from '../state/drop-targets.js';
import type { TreeContext } from './context.js';
import type { EditController } from './edit.js';
import type { Expansion } from './expansion.js';
import type { FocusController } from './focus.js';

/** Moves rows for a person, by drag or by key, and keeps them in sight and in focus. */
export class Mover {
  readonly #context: TreeContext;
  readonly #edits: EditController;
  readonly #expansion: Expansion;
  readonly #focus: FocusController;

  constructor(
    context: TreeContext,
    edits: EditController,
    expansion: Expansion,
    focus: FocusController,
  ) {
    this.#context = context;
    this.#edits = edits;
    this.#expansion = expansion;
    this.#focus = focus;
  }

  allows(carried: readonly number[], target: DropTarget | undefined): target is DropTarget {
    return !!target && carried.length > 0 && this.#edits.allowsMove(carried, target.parent);
  }

  async drop(carried: readonly number[], target: DropTarget | undefined): Promise<void> {
    if (!this.allows(carried, target)) return;
    const { state } = this.#context;
    const position = { parent: state.store.parentId(target.parent), index: target.index };
    await this.#edits.move(carried, position, (folder) => {
      // The folder opens first, because rows that went out of sight would leave the selection.
      void this.#expansion.expand(state.store.lineage(folder));
      this.#focus.takeIfFree();
    });
  }
}
