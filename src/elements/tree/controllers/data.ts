import { JsonSource } from '../../../core/element/json-source.js';
import { parseJson } from '../../../core/element/parse-json.js';
import { requireOneOf } from '../state/arguments.js';
import { setItems, setSelectedIds } from '../state/data.js';
import { haveSameIds } from '../state/selection-record.js';
import type { ItemKeys } from '../state/store.js';
import type { TreeItem, TreeItemId } from '../types.js';
import type { TreeContext } from './context.js';

const NO_ITEMS: readonly TreeItem[] = Object.freeze([]);
const MODES = ['multiple', 'single', 'checkbox', 'none'] as const;
const CASCADES = ['all', 'leaves', 'top', 'off'] as const;

/** Feeds the state with what the author assigns: items from any source, and how to read them. */
export class DataController {
  /** What was last assigned or loaded, good or not. */
  items: readonly TreeItem[] | TreeItem = NO_ITEMS;

  readonly #context: TreeContext;
  readonly #source: JsonSource;
  readonly #onReplaced: () => void;
  #keysInUse = '';
  #settingsInUse = '';

  /** @param onReplaced - Called when the data has changed by more than an echo. */
  constructor(context: TreeContext, onReplaced: () => void) {
    const { host, errors, state, updates } = (this.#context = context);
    this.#onReplaced = onReplaced;
    state.onFilterError = (error) => errors.reportData('filter', error);
    this.#source = new JsonSource(host, errors, {
      name: 'items',
      url: () => host.src,
      accept: (data) => {
        updates.flush();
        this.#read((this.items = data as TreeItem[]));
        updates.flush();
        host.requestUpdate();
      },
    });
  }

  get isLoading(): boolean {
    return this.#source.isLoading;
  }

  /** Resolves once `src` has loaded, or failed to. */
  async whenLoaded(): Promise<void> {
    await this.#context.host.updateComplete;
    while (this.isLoading) await this.#source.lastLoad;
  }

  assignItems(items: readonly TreeItem[] | TreeItem | null | undefined): void {
    const isSame = items === this.items || (items == null && this.items === NO_ITEMS);
    if (isSame) return;
    if (items != null || this.#source.isLoading) this.#source.cancel();
    const given = items ?? NO_ITEMS;
    this.#context.updates.defer('items', () => this.#read(given));
    this.items = given;
  }

  assignSelection(property: string, read: () => TreeItemId[]): void {
    const { state, updates } = this.#context;
    updates.assign(property, () => {
      const ids = read();
      const awaited = state.keepsHidden ? 0 : state.awaitedSelected.size;
      if (awaited === 0 && haveSameIds(ids, state.selected.ids)) return false;
      setSelectedIds(state, ids);
      return true;
    });
  }

  /** Takes up the plain properties that the state depends on, if they have changed. */
  configure(): void {
    const { host, state, errors, updates } = this.#context;
    const { selection, cascade, name, undoLimit } = host;
    const settings = `${[selection, cascade, !!name, undoLimit]}`;
    if (settings !== this.#settingsInUse) {
      this.#settingsInUse = settings;
      errors.attempt('settings', () => {
        requireOneOf(selection, MODES, 'selection');
        requireOneOf(cascade, CASCADES, 'cascade');
        state.setRules({ mode: selection, cascade, isField: !!name });
        if (!(undoLimit >= 0))
          throw new RangeError(`undo-limit must be 0 or more, not ${undoLimit}.`);
        state.history.limit = undoLimit;
      });
    }
    const keys = Object.values(this.#keys).join('\n');
    if (keys !== this.#keysInUse) {
      this.#keysInUse = keys;
      // Reading nothing must not clear the error of a source that failed.
      if (this.items === NO_ITEMS) this.#read(NO_ITEMS);
      else updates.defer('items', () => this.#read(this.items));
    }
  }

  get #keys(): ItemKeys {
    const { idKey, labelKey, childrenKey, leafKey } = this.#context.host;
    return { id: idKey, label: labelKey, children: childrenKey, leaf: leafKey || undefined };
  }

  #read(items: unknown): void {
    const data = typeof items === 'string' ? parseJson('items', items) : items;
    if (setItems(this.#context.state, data, this.#keys)) this.#onReplaced();
  }
}
