import { emit } from '../../../core/element/events.js';
import { FILTERED_OUT, FOLDER, OPEN, UNLOADED } from '../state/flags.js';
import type { TreeState } from '../state/tree-state.js';
import type { TreeContext } from './context.js';
import type { LazyLoadController } from './lazy-load.js';

/** Opens and closes folders for a person or a method, and says so with `cleat-toggle`. */
export class Expansion {
  readonly #context: TreeContext;
  readonly #lazy: LazyLoadController;

  constructor(context: TreeContext, lazy: LazyLoadController) {
    this.#context = context;
    this.#lazy = lazy;
  }

  /** Resolves once the lazy ones among them have loaded or failed to. */
  async expand(nodes: readonly number[]): Promise<void> {
    const { store } = this.#context.state;
    const lazy = nodes.filter((node) => store.has(node, UNLOADED));
    const loads = lazy.map((node) => this.#lazy.load(node));
    this.#toggle(true, (state) => state.setOpen(nodes, true));
    await Promise.all(loads);
  }

  collapse(node: number): void {
    this.#toggle(false, (state) => state.setOpen([node], false));
  }

  toggle(node: number): void {
    if (this.#context.state.store.has(node, OPEN)) this.collapse(node);
    else void this.expand([node]);
  }

  /** Passes over lazy folders, so that it loads nothing. */
  setAll(isOpen: boolean): void {
    this.#toggle(isOpen, (state) => {
      const { flags } = state.store;
      const passOver = isOpen ? UNLOADED | FILTERED_OUT : 0;
      const folders = [];
      const { all } = state.order;
      for (let i = 0; i < all.length; i++) {
        if ((flags[all[i]] & (FOLDER | passOver)) === FOLDER) folders.push(all[i]);
      }
      return state.setOpen(folders, isOpen);
    });
  }

  openAncestors(nodes: readonly number[]): void {
    this.#toggle(true, (state) => state.openAncestors(nodes));
  }

  #toggle(expanded: boolean, command: (state: TreeState) => number[]): void {
    const { host, updates } = this.#context;
    const ids = updates.change((state) => state.store.idsOf(command(state)));
    if (ids.length > 0) emit(host, 'toggle', { ids, expanded });
  }
}
