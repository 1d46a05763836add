import { mustBe } from '../../../services/errors/describe.js';
import type { TreeFilter } from '../types.js';
import { MATCH, OPEN, OPEN_UNFILTERED, PARTIAL, REMOVED } from './flags.js';
import { ROOT, type Store } from './store.js';
import { textPattern } from './text-pattern.js';

/** A longer text matches nothing, because its pattern would take seconds to compile. */
export const MAX_SEARCH_LENGTH = 500;

/** A text or a predicate, ready to test nodes with. */
export class Filter {
  isPredicate = false;
  isTooLong = false;
  /** Finds the text in a label, and captures it. A predicate has none. */
  pattern: RegExp | undefined;
  readonly test: (store: Store, node: number) => unknown;

  constructor(test: Filter['test'], traits: Partial<Filter> = {}) {
    Object.assign(this, traits);
    this.test = test;
  }

  /** Blank text is no filter. */
  static from(filter: TreeFilter): Filter | undefined {
    if (typeof filter === 'function')
      return new Filter((store, node) => filter(store.items[node]), { isPredicate: true });
    if (typeof filter !== 'string') throw mustBe('filter', 'a string or function', filter);
    const text = filter.trim();
    if (!text) return undefined;
    if (text.length > MAX_SEARCH_LENGTH) return new Filter(() => false, { isTooLong: true });
    const pattern = new RegExp(`(${textPattern(text)})`, 'i');
    return new Filter((store, node) => pattern.test(store.label(node)), { pattern });
  }

  /** The nodes that match. It changes nothing, so a predicate that throws does no harm. */
  match(store: Store): number[] {
    const { flags, size } = store;
    const matches = [];
    for (let node = ROOT + 1; node < size; node++) {
      if (!(flags[node] & REMOVED) && this.test(store, node)) matches.push(node);
    }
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
export function clearFilter({ flags, contents }: Store): void {
  for (let node = 0; node < flags.length; node++) {
    const open = flags[node] & OPEN_UNFILTERED ? OPEN : 0;
    flags[node] = (flags[node] & ~(MATCH | PARTIAL | OPEN)) | open;
    if (contents[node]) contents[node]!.isSifted = false;
  }
}

/** A folder that begins to match by its own name closes, so that the results stay short. */
export function markMatch(store: Store, node: number, isMatch: boolean): void {
  const begins = isMatch && !store.has(node, MATCH);
  if (begins && !store.contentsOf(node).isSifted) store.mark(node, OPEN, false);
  store.mark(node, MATCH, isMatch);
}
