import { isSameList } from '../../core/element/same-list.js';
import { NONE } from '../tree/state/store.js';
import type { List } from './list.js';

/** The chosen ids, which the tree holds, and what to call each while its item is not loaded. */
export class Choice {
  /** The ids that were last assigned, in the order in which they were given. */
  assigned: readonly string[] = [];
  readonly #list: List;
  /** From `value-label`, from Back, and from items that a search has since unloaded. */
  readonly #labels = new Map<string, string>();
  #latest: { record?: object; unresolved: string[]; ids: readonly string[] } = {
    unresolved: [],
    ids: [],
  };

  constructor(list: List) {
    this.#list = list;
  }

  /** How many items there are to choose from so far. */
  get itemCount(): number {
    return this.#list.tree.itemCount;
  }

  /** The same array until the choice may have changed. */
  get ids(): readonly string[] {
    const { tree, picker } = this.#list;
    const { record } = tree.runtime.state.selection;
    const unresolved = picker.unresolved().map(({ id }) => String(id));
    if (record !== this.#latest.record || !isSameList(unresolved, this.#latest.unresolved)) {
      const folders = new Set(unresolved);
      const ids = record.ids.map(String).filter((id) => !folders.has(id));
      this.#latest = { record, unresolved, ids };
    }
    return this.#latest.ids;
  }

  /** Why it is not yet known what the choice holds, if it is not. */
  get doubt(): string {
    const { tree, picker } = this.#list;
    const folders = picker.unresolved();
    if (folders.length === 0) return tree.validationMessage;
    const isLoading = folders.some((folder) => folder.isLoading);
    return tree.runtime.texts.text(isLoading ? 'tree.loading' : 'tree.load-failed');
  }

  /** The labels of the first `limit` ids. An id stands in for a label that nobody has given. */
  labels(limit = Infinity): string[] {
    const ids = this.ids.slice(0, limit);
    const { store } = this.#list.tree.runtime.state;
    return ids.map((id) => {
      const node = store.find(id);
      if (node !== NONE) this.#labels.set(id, store.label(node));
      return this.#labels.get(id) || id;
    });
  }

  /** Remembers labels for ids, for as long as their items are not known. */
  name(ids: readonly string[], labels: readonly string[]): void {
    for (const [at, label] of labels.entries()) this.#labels.set(ids[at], label);
  }

  assign(ids: readonly string[]): void {
    this.#list.tree.selectedIds = this.assigned = ids;
    this.#list.follow();
  }
}
