import { nextTask } from '../../../services/schedule/next-task.js';
import { requireIds } from '../state/arguments.js';
import { FILTERED_OUT, UNLOADED } from '../state/flags.js';
import type { TreeItemId } from '../types.js';
import type { TreeContext } from './context.js';
import type { DataController } from './data.js';
import type { Expansion } from './expansion.js';
import type { FocusController } from './focus.js';
import type { ViewportController } from './viewport.js';

/** Brings any item into view, wherever it is. */
export class Revealer {
  readonly #context: TreeContext;
  readonly #data: DataController;
  readonly #expansion: Expansion;
  readonly #viewport: ViewportController;
  readonly #focus: FocusController;

  constructor(
    context: TreeContext,
    data: DataController,
    expansion: Expansion,
    viewport: ViewportController,
    focus: FocusController,
  ) {
    this.#context = context;
    this.#data = data;
    this.#expansion = expansion;
    this.#viewport = viewport;
    this.#focus = focus;
  }

  /** Makes a node one of the rows. */
  uncover(node: number): void {
    const { store } = this.#context.state;
    if (store.has(node, FILTERED_OUT)) {
      throw new RangeError(`The filter hides the item "${store.ids[node]}".`);
    }
    this.#expansion.openAncestors([node]);
  }

  async reveal(target: TreeItemId | readonly TreeItemId[]): Promise<HTMLElement> {
    const { host, state, updates } = this.#context;
    const path = requireIds(Array.isArray(target) ? target : [target], 'reveal()');
    // The item may be in the data that `src` is about to bring.
    if (host.src) await this.#data.whenLoaded();
    const find = (id: TreeItemId): number => {
      updates.flush();
      return state.store.require(id);
    };
    for (const id of path.slice(0, -1)) {
      const ancestor = find(id);
      if (state.store.has(ancestor, UNLOADED)) await this.#expansion.expand([ancestor]);
    }

    const id = path[path.length - 1];
    // Another call may scroll elsewhere in the same render, and a sort may still be moving rows.
    for (;;) {
      const node = find(id);
      this.uncover(node);
      this.#viewport.scrollTo(node);
      while (!(await host.updateComplete));
      const row = this.#focus.elementOf(find(id));
      if (row && !(state.order.hasWork && host.isConnected)) return row;
      await nextTask();
    }
  }
}
