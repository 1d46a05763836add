import { Filter } from '../state/filter.js';
import type { TreeFilter } from '../types.js';
import type { TreeContext } from './context.js';
import type { ViewportController } from './viewport.js';

/** The filter, whether it was assigned or typed into the search box. */
export class SearchController {
  filter: TreeFilter = '';

  readonly #context: TreeContext;
  readonly #viewport: ViewportController;

  constructor(context: TreeContext, viewport: ViewportController) {
    this.#context = context;
    this.#viewport = viewport;
  }

  assign(filter: TreeFilter): void {
    this.#context.updates.assign('filter', () => this.#apply(filter));
  }

  type(text: string): void {
    const { updates, errors } = this.#context;
    updates.change(() => errors.attempt('filter', () => this.#apply(text)));
  }

  #apply(filter: TreeFilter): boolean {
    if (filter === this.filter) return false;
    this.#context.state.setFilter(Filter.from(filter));
    // A parent that renders often may pass a new function each time, and must not reset the view.
    if (typeof filter === 'string' && filter) this.#viewport.scrollToStart();
    this.filter = filter;
    return true;
  }
}
