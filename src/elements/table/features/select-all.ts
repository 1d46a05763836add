import { counted } from '../../../core/element/localizer.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { FolderListing } from '../../tree/server/state/listing.js';
import {
  allowsMany,
  anchorFor,
  clearSelection,
  focusOn,
  type Choice,
} from '../../tree/state/commands.js';
import { setSearch } from '../../tree/state/effects.js';
import { DISABLED } from '../../tree/state/flags.js';
import { NONE, ROOT } from '../../tree/state/store.js';
import type { Command, Origin } from '../../tree/state/transaction.js';
import type { TreeChange, TreeItemId } from '../../tree/types.js';
import { removeAll } from '../commands/remove-all.js';
import { selectAllBut, selectedAll } from '../commands/selected.js';
import type { TableHost } from '../host.js';

/** Selects every row that a server matches with no request, and keeps the exceptions. */
export function selectAll(host: TableHost): TreeFeature {
  const { tree, table } = host;
  let announced: unknown;
  let removing: Promise<boolean> | undefined;

  const exceptions = (): TreeItemId[] => [...tree.state.selection.allBut!.values()];
  const disabledIds = (): TreeItemId[] => {
    const { store, rows } = tree.state;
    return store.idsOf(
      store.childrenOf(ROOT).filter((it) => store.has(it, DISABLED) && rows.isShown(it)),
    );
  };

  function leaveOut(except: TreeItemId[], origin: Origin, command: Command = {}): void {
    const isNone = new Set(except.map(String)).size >= tree.state.rows.count;
    tree.dispatch({
      origin,
      ...command,
      ...(isNone ? clearSelection() : { effects: [selectAllBut.of(except)] }),
    });
  }

  function chooseAll(origin: Origin): boolean {
    const { state, settings, loader } = tree;
    if (!loader.server || settings.name || !settings.isFlat || !allowsMany(state)) return false;
    // The rows on show are not yet those of the search.
    if (loader.server.isStarting) {
      const { search, where } = state;
      const { server } = loader;
      const isSame = (): boolean =>
        tree.state.search === search && tree.state.where === where && !server.isStarting;
      const choose = (): unknown =>
        isSame() && (chooseAll(origin) || server.chooser.choose({ type: 'all' }, origin));
      void server.load(ROOT).then(choose).finally(tree.holdReady());
      return true;
    }
    if (FolderListing.of(state.store, ROOT).missing === 0 && !state.selection.allBut) return false;
    table.miscount = 0;
    leaveOut(disabledIds(), origin);
    return true;
  }

  function choose(choice: Choice, origin: Origin): boolean {
    if (choice.type === 'all') return chooseAll(origin);
    const { store, rows, selection } = tree.state;
    const { node } = choice;
    if (!selection.allBut) return false;
    const ends = [node, choice.type === 'range' ? anchorFor(tree.state, node) : node];
    const [from, to] = ends
      .map((it) => rows.rowOf(rows.isShown(it) ? it : node))
      .sort((a, b) => a - b);
    const isBack = (id: TreeItemId): boolean => {
      const it = store.find(id);
      return (
        it !== NONE &&
        !store.has(it, DISABLED) &&
        rows.isShown(it) &&
        rows.rowOf(it) >= from &&
        rows.rowOf(it) <= to
      );
    };
    const isUnticked = choice.type === 'toggle' && selection.isTicked(node);
    const except = isUnticked
      ? [...exceptions(), store.ids[node]]
      : exceptions().filter((id) => !isBack(id));
    leaveOut(except, origin, focusOn(node));
    return true;
  }

  function noteUnmatched(changes: readonly TreeChange[]): void {
    const { store, where, filterFor } = tree.state;
    const filter = filterFor('', where);
    for (const node of filter ? store.findAll(changes.map(({ id }) => id)) : [])
      table.unmatched[filter!.test(store, node) ? 'delete' : 'add'](String(store.ids[node]));
  }

  return {
    choose,
    // A second click must not start a second removal while the first is loading or asking.
    removeAll: (origin) =>
      removing
        ? Promise.resolve(false)
        : (removing = removeAll(host, origin).finally(() => (removing = undefined))),

    update(update) {
      if (update.transaction.isAssignment) announced = tree.state.selection.allBut;
      if (setSearch.isIn(update)) table.unmatched.clear();
      if (update.edit && tree.loader.server) noteUnmatched(update.edit.changes);
    },
    announce({ edit, selection: reported }) {
      const { allBut } = tree.state.selection;
      const isChanged = allBut !== announced;
      announced = allBut;
      if (isChanged && !reported) tree.emit('selection-change', { selectedIds: [] });
      if (!allBut || !edit) return;
      const gone = new Set(
        edit.changes.flatMap(({ id, op }) => (op === 'remove' ? String(id) : [])),
      );
      if ([...gone].some((id) => allBut.has(id)))
        leaveOut(
          exceptions().filter((id) => !gone.has(String(id))),
          'load',
        );
    },
    beforeRender() {
      const { allBut } = tree.state.selection;
      const arrived = allBut ? disabledIds().filter((id) => !allBut.has(String(id))) : [];
      if (arrived.length > 0) leaveOut([...exceptions(), ...arrived], 'load');
    },

    heldIds: () => [...table.held].flat(),
    status() {
      const all = selectedAll(host);
      return (
        all && tree.texts.text('tree.selected', counted(all.count), tree.settings.selectedMessage)
      );
    },
  };
}
