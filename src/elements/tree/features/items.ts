import type { JsonSource, JsonSourceOptions } from '../../../core/element/json-source.js';
import { parseJson } from '../../../core/element/parse-json.js';
import { isSameList } from '../../../core/element/same-list.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { sourceOf } from '../runtime/source.js';
import { setItems } from '../state/data-commands.js';
import type { ItemKeys } from '../state/store.js';
import type { Origin } from '../state/transaction.js';

const NO_ITEMS = Object.freeze([]);

/** Feeds the tree with whichever came last of `items`, a JSON child and `src`. */
export function items(
  tree: FeatureHost,
  watchJson: (options: JsonSourceOptions) => JsonSource,
): TreeFeature {
  const { settings, state, assignments, texts } = tree;
  /** What was last assigned or loaded, good or not. */
  let assigned: unknown = NO_ITEMS;
  let keysInUse: unknown[] = [];

  function read(given: unknown, origin: Origin = 'application'): void {
    const { idKey: id, labelKey: label, childrenKey: children, leafKey } = settings;
    const keys: ItemKeys = { id, label, children, leaf: leafKey || undefined };
    const data = typeof given === 'string' ? parseJson('items', given) : given;
    tree.dispatch({ origin, isAssignment: true, ...setItems(data, keys) });
  }

  const json = watchJson({
    name: 'items',
    url: () => settings.src,
    load: (signal) => sourceOf(settings, state).children({ parent: null, signal }),
    accept(data) {
      assignments.flush();
      read((assigned = data), 'load');
    },
  });

  return {
    commands: {
      assignedItems: () => assigned,
      assignItems(given) {
        if ((given ?? NO_ITEMS) === assigned) return;
        if (given != null || json.isLoading) json.cancel();
        assignments.defer('items', () => read(given ?? NO_ITEMS));
        assigned = given ?? NO_ITEMS;
      },
      async whenItemsLoaded() {
        await tree.rendered();
        while (json.isLoading) await json.lastLoad;
      },
    },

    configure() {
      const keys = [
        settings.idKey,
        settings.labelKey,
        settings.childrenKey,
        settings.leafKey || '',
      ];
      if (isSameList(keys, keysInUse)) return;
      keysInUse = keys;
      // Reading nothing must not clear the error of a source that failed.
      if (assigned === NO_ITEMS) read(NO_ITEMS);
      else assignments.defer('items', () => read(assigned));
    },

    isBusy: () => json.isLoading,
    emptyText: () =>
      json.isLoading ? texts.text('tree.loading', {}, settings.loadingMessage) : undefined,
  };
}
