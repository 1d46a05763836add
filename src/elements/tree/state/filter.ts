import { mustBe } from '../../../services/errors/describe.js';
import type { TreeFilter } from '../types.js';
import { ABOVE_MATCH, FILTERED_OUT, OPEN, OPEN_UNFILTERED, UNMATCHED } from './flags.js';
import type { Store } from './store.js';
import { textPattern } from './text-pattern.js';

const FILTER_FLAGS = UNMATCHED | ABOVE_MATCH | FILTERED_OUT;

/** A text or a predicate, ready to test nodes with. */
export class Filter {
  /** Finds the text in a label, and captures it. A predicate has none. */
  readonly pattern: RegExp | undefined;
  readonly #test: (store: Store, node: number) => unknown;

  private constructor(filter: TreeFilter) {
    if (typeof filter === 'function') {
      this.#test = (store, node) => filter(store.items[node]);
    } else {
      const pattern = (this.pattern = new RegExp(`(${textPattern(filter.trim())})`, 'i'));
      this.#test = (store, node) => pattern.test(store.label(node));
    }
  }

  /** Blank text is no filter. */
  static from(filter: TreeFilter): Filter | undefined {
    if (typeof filter === 'string') return filter.trim() ? new Filter(filter) : undefined;
    if (typeof filter === 'function') return new Filter(filter);
    throw mustBe('filter', 'a string or function', filter);
  }

  /** Which nodes match. It changes nothing, so a predicate that throws does no harm. */
  match(store: Store, all: Int32Array): Uint8Array {
    const matches = new Uint8Array(store.size);
    for (let i = 0; i < all.length; i++) if (this.#test(store, all[i])) matches[all[i]] = 1;
    return matches;
  }
}

/** Remembers what is open, before a filter opens and closes folders as it needs. */
export function saveExpansion({ flags }: Store): void {
  for (let node = 0; node < flags.length; node++) {
    flags[node] = (flags[node] & ~OPEN_UNFILTERED) | (flags[node] & OPEN ? OPEN_UNFILTERED : 0);
  }
}

/** Takes a filter's marks off, removed nodes included, and restores the saved expansion. */
export function clearFilter({ flags }: Store): void {
  for (let node = 0; node < flags.length; node++) {
    const open = flags[node] & OPEN_UNFILTERED ? OPEN : 0;
    flags[node] = (flags[node] & ~(FILTER_FLAGS | OPEN)) | open;
  }
}

/** Hides all but the matches and their ancestors. A folder opens when it first holds a match. */
export function showMatches(store: Store, all: Int32Array, matches: Uint8Array): void {
  const { flags, parent } = store;
  const isAboveMatch = new Uint8Array(store.size);
  for (let i = all.length; i--;) {
    const node = all[i];
    const before = flags[node];
    let marks = matches[node] ? 0 : UNMATCHED;
    if (isAboveMatch[node]) marks |= before & ABOVE_MATCH ? ABOVE_MATCH : ABOVE_MATCH | OPEN;
    else if (marks) marks |= FILTERED_OUT;
    flags[node] = (before & ~FILTER_FLAGS) | marks;
    if (!(marks & FILTERED_OUT)) isAboveMatch[parent[node]] = 1;
  }
}
