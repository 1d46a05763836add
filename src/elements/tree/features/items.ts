import { fetchJson } from '../../../core/element/fetch-json.js';
import type { JsonSource, JsonSourceOptions } from '../../../core/element/json-source.js';
import { parseJson } from '../../../core/element/parse-json.js';
import { isSameList } from '../../../core/element/same-list.js';
import { loadingCode } from '../runtime/downloads.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource, keysOf } from '../runtime/settings.js';
import { setItems } from '../state/data-commands.js';
import { FOLDER } from '../state/flags.js';
import { ROOT } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import { unwrap } from '../state/unwrap.js';
import type { TreeItemId } from '../types.js';

const NO_ITEMS = Object.freeze([]);

/** Feeds the tree with whichever came last of `items`, a JSON child and `src`, unless it has a source. */
export function items(
  tree: FeatureHost,
  watchJson: (options: JsonSourceOptions) => JsonSource,
): TreeFeature {
  const { settings, state, commands, assignments, texts } = tree;
  /** The data that was last assigned or loaded, even if it was invalid. */
  let assigned: unknown = NO_ITEMS;
  let keysInUse: unknown[] = [];

  function read(given: unknown, origin: Origin = 'application'): void {
    if (hasSource(settings)) return;
    const data = typeof given === 'string' ? parseJson('items', given) : given;
    tree.dispatch({ origin, isAssignment: true, ...setItems(data, keysOf(settings)) });
  }

  const json = watchJson({
    name: 'items',
    url: () => (hasSource(settings) ? undefined : settings.src),
    load: (signal) =>
      fetchJson(settings.src!, signal, []).then((reply) => unwrap(reply, state.store, null)),
    accept(data) {
      assignments.flush();
      read((assigned = data), 'load');
    },
  });

  async function whenItemsLoaded(): Promise<void> {
    await tree.rendered();
    while (json.isLoading) await json.lastLoad;
  }

  async function reload(id: TreeItemId | undefined): Promise<void> {
    const loadingFeatures = tree.whenFeaturesLoaded();
    if (loadingFeatures) await loadingFeatures;
    const folder = id === undefined ? ROOT : state.store.require(id);
    if (folder !== ROOT && !state.store.has(folder, FOLDER)) {
      throw new RangeError(`The item "${id}" is not a folder.`);
    }
    const server = commands.server?.();
    if (server) return server.reload(folder);
    if (folder !== ROOT)
      return tree.withCode(loadingCode, () =>
        commands.load!(state.store.require(id!), { again: true }),
      );
    json.reload();
    return whenItemsLoaded();
  }

  return {
    commands: {
      reload,
      whenItemsLoaded,
      assignedItems: () => assigned,
      assignItems(given) {
        if ((given ?? NO_ITEMS) === assigned) return;
        if (given != null || json.isLoading) json.cancel();
        assignments.defer('items', () => read(given ?? NO_ITEMS));
        assigned = given ?? NO_ITEMS;
      },
    },

    configure() {
      const keys = [...Object.values(keysOf(settings)), hasSource(settings)];
      if (isSameList(keys, keysInUse)) return;
      keysInUse = keys;
      // Not deferred when there are no items, because that would clear the error of a failed load.
      if (assigned === NO_ITEMS) read(NO_ITEMS);
      else assignments.defer('items', () => read(assigned));
    },

    isBusy: () => json.isLoading,
    emptyText: () =>
      json.isLoading ? texts.text('tree.loading', {}, settings.loadingMessage) : undefined,
  };
}
