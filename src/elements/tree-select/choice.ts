import { isSameList } from '../../core/element/same-list.js';
import { NONE } from '../tree/state/store.js';
import type { TreeUpdate } from '../tree/state/transaction.js';
import type { List } from './list.js';
import { UnaskedFolders } from './unasked-folders.js';

/** The chosen ids, which the tree holds, and what to call each while its item is not loaded. */
export class Choice {
  /** The ids that were last assigned, in the order in which they were given. */
  assigned: readonly string[] = [];
  readonly #list: List;
  /** From `value-label`, from Back, and from items that a search has since unloaded. */
  readonly #labels = new Map<string, string>();
  readonly #unasked = new UnaskedFolders();
  #latest: { basis: unknown[]; ids: readonly string[] } = { basis: [], ids: [] };

  constructor(list: List) {
    this.#list = list;
  }

  /** How many items there are to choose from so far. */
  get itemCount(): number {
    return this.#list.tree.itemCount;
  }

  /** The same array until the choice may have changed. */
  get ids(): readonly string[] {
    const { state } = this.#list.tree.runtime;
    const { submitted } = state.selection;
    const basis = [submitted, this.#unasked.ids];
    if (!isSameList(basis, this.#latest.basis))
      this.#latest = { basis, ids: this.#unasked.leaveOut(state, submitted.ids.map(String)) };
    return this.#latest.ids;
  }

  /** The last id that a person may take out. */
  get lastRemovable(): string | undefined {
    return this.ids.findLast((id) => this.#list.picker.canUnchoose(id));
  }

  /** Why it is not yet known what the choice holds, if it is not. */
  get doubt(): string {
    return this.#list.tree.validationMessage;
  }

  /** The items that came with `selected`, and that a person has taken out. */
  get declined(): readonly string[] {
    return this.#list.tree.runtime.state.selection.declined;
  }

  set declined(declined: readonly string[]) {
    this.#list.tree.runtime.dispatch({
      origin: 'application',
      isAssignment: true,
      selection: { declined },
    });
  }

  /** @param before - The ids before the update. */
  noteUpdate({ selection, transaction }: TreeUpdate, before: readonly string[]): void {
    const { state } = this.#list.tree.runtime;
    if (transaction.origin === 'load' && selection) this.#unasked.noteLoad(state, before);
    if (transaction.origin === 'user' && transaction.selection)
      this.#unasked.noteChoice(state, transaction.selection);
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
    this.#unasked.forget(ids);
    this.#list.tree.selectedIds = this.assigned = ids;
    this.#list.follow();
  }
}
