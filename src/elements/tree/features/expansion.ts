import { nextTask } from '../../../services/schedule/next-task.js';
import { loadingCode } from '../runtime/downloads.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource } from '../runtime/settings.js';
import { requireIds } from '../state/arguments.js';
import { assignExpansion } from '../state/data-commands.js';
import { OPEN, UNLOADED } from '../state/flags.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';

/** Opens folders, brings any item into view, and fires `cleat-toggle`. */
export function expansion(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, assignments, viewport, focus } = tree;

  async function expand(nodes: readonly number[], origin: Origin): Promise<void> {
    const ids = state.store.idsOf(nodes);
    tree.dispatch({ origin, open: nodes });
    // A listener may have closed them again, or given them their children.
    const { store } = state;
    // With a source, even a loaded folder may be out of date. If many open at once, as with `*`,
    // each loads when it comes into view.
    const mayLoad = (node: number): boolean =>
      store.paging ? nodes.length === 1 : store.has(node, UNLOADED);
    const findLazy = (): number[] =>
      store.findAll(ids).filter((it) => store.has(it, OPEN) && mayLoad(it));
    const server = commands.server?.();
    if (server) await Promise.all(findLazy().map((node) => server.load(node)));
    else if (findLazy().length > 0) {
      const load = (node: number): unknown =>
        commands.load!(node, { isUrgent: nodes.length === 1 });
      await tree.withCode(loadingCode, () =>
        Promise.all(store === state.store ? findLazy().map(load) : []),
      );
    }
  }

  function uncover(node: number, origin: Origin): void {
    if (state.rows.isFilteredOut(node)) {
      throw new RangeError(`The filter hides the item "${state.store.ids[node]}".`);
    }
    tree.dispatch({ origin, open: state.closedAbove([node]) });
  }

  function find(id: TreeItemId): number {
    assignments.flush();
    return state.store.require(id);
  }

  async function reveal(target: TreeItemId | readonly TreeItemId[]): Promise<HTMLElement> {
    const path = requireIds(Array.isArray(target) ? target : [target], 'reveal()');
    // The item may be in the data that `src` is about to bring.
    if (settings.src) await commands.whenItemsLoaded();
    assignments.flush();
    if (hasSource(settings)) await tree.whenFeaturesLoaded();
    const server = commands.server?.();
    for (const id of server ? [] : path.slice(0, -1)) {
      const ancestor = find(id);
      if (state.store.has(ancestor, UNLOADED)) await expand([ancestor], 'application');
    }

    const id = path[path.length - 1];
    // Another call may scroll elsewhere in the same render, and a sort may still be moving rows.
    for (;;) {
      if (server) await server.bring(path);
      uncover(find(id), 'application');
      viewport.scrollTo(find(id));
      await tree.rendered();
      const row = focus.elementOf(server ? state.store.find(id) : find(id));
      if (row && !(state.order.hasWork && settings.isConnected)) return row;
      await nextTask();
    }
  }

  function assign(ids: unknown): void {
    const command = assignExpansion(state, requireIds(ids, 'expandedIds'));
    if (command) tree.dispatch({ origin: 'application', isAssignment: true, ...command });
  }

  return {
    commands: {
      expand,
      uncover,
      reveal,
      assignExpansion: (ids) => assignments.assign('expandedIds', () => assign(ids)),
    },
    keys: {
      '*': (node) => {
        if (settings.flat) return false;
        const siblings = state.order.childrenOf(state.store.parent[node]);
        const shown = siblings.filter((it) => !state.rows.isSiftedOut(it));
        return expand(shown, 'user');
      },
    },
    announce({ opened, closed }) {
      if (opened.length > 0) tree.emit('toggle', { ids: opened, expanded: true });
      if (closed.length > 0) tree.emit('toggle', { ids: closed, expanded: false });
    },
  };
}
