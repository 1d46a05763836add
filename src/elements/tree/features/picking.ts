import { treeHooks } from '../../../core/hooks/tree.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { isTrue } from '../state/arguments.js';
import { focusOn, selectOnly } from '../state/commands.js';
import { DISABLED, FOLDER, MATCH, OPEN, PARTIAL, UNLOADED } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';

/** How many rows are searched for a match that can be chosen. */
const MAX_ROWS_SEARCHED = 1000;
/** How many folders one tick may load, to find the leaves in them. */
const MAX_LEAF_LOADS = 200;

/**
 * Which row should be active. It is worked out again as items arrive, until a key or a click
 * changes it to `focus`. With `none`, no row is active.
 */
export type Aim = 'none' | 'chosen' | 'first' | 'last' | 'match' | 'focus';

/** What the field around the tree gives it. */
export interface PickingField {
  /**
   * The `id` of the element that holds the rows. It is also the prefix of the active row's `id`.
   */
  readonly id: string;
  isLeavesOnly(): boolean;
  /** Does what a key, such as `ArrowDown`, does on a row. */
  runKey(chord: string, node: number, event: KeyboardEvent): void;
  /** Called when a person picks a single item, even if it was already selected. */
  onPick(): void;
  onUpdate(update: TreeUpdate): void;
  onRendered(): void;
}

/** What that field can ask of the tree. */
export interface Picker {
  readonly aim: Aim;
  /** The `id` of the active row's element, if there is one. */
  readonly activeId: string | undefined;
  aimAt(aim: Aim): void;
  /** Moves from the active row, or opens or closes it. */
  press(event: KeyboardEvent): void;
  /** Picks or ticks the active row. Returns whether there is one. */
  choose(event: KeyboardEvent): boolean;
  unchoose(id: string): void;
  clear(): void;
  /** The ids of the items that say `selected`. */
  preselected(): TreeItemId[];
  /** The ticked folders that stand in for leaves which have not been loaded. */
  unresolved(): { id: TreeItemId; isLoading: boolean }[];
}

/** Makes a tree the list of a combobox: focus stays in the field, and one row is active. @internal */
export function picking(tree: FeatureHost, field: PickingField): TreeFeature & { picker: Picker } {
  const { state, commands, assignments, viewport, focus, texts } = tree;
  let aim: Aim = 'none';
  let activeRow: HTMLElement | undefined;
  let loadsLeft = MAX_LEAF_LOADS;
  focus.isVirtual = true;

  const hasBoxes = (): boolean => state.selection.rules.mode === 'checkbox';

  /** A folder that is known to be empty is a leaf, as it is for `cascade="leaves"`. */
  function isBranch(node: number): boolean {
    const { store } = state;
    if (!store.has(node, FOLDER)) return false;
    const { items, listing } = store.contentsOf(node);
    return store.has(node, UNLOADED | PARTIAL) || items > 0 || !!listing?.missing;
  }

  /**
   * Whether picking this row only opens it. Cascading checkboxes tick the folder's leaves instead.
   */
  const onlyOpens = (node: number): boolean =>
    field.isLeavesOnly() && !state.selection.cascades && isBranch(node);

  function bestMatch(): number {
    const { rows, store } = state;
    const shown = rows.slice(0, MAX_ROWS_SEARCHED);
    const matches = shown.filter((node) => (store.flags[node] & (MATCH | DISABLED)) === MATCH);
    return matches.find((node) => !onlyOpens(node)) ?? matches[0] ?? NONE;
  }

  function firstChosen(): number {
    const id = state.selection.record.first;
    return id === undefined ? NONE : state.store.find(id);
  }

  function aimedAt(): number {
    const { rows } = state;
    if (aim === 'none') return NONE;
    if (aim === 'match') return bestMatch();
    if (aim === 'focus') return state.tabStop;
    const chosen = firstChosen();
    if (chosen !== NONE && !rows.isFilteredOut(chosen)) return chosen;
    return aim === 'chosen' ? NONE : rows.nodeAt(aim === 'first' ? 0 : rows.count - 1);
  }

  /** Focuses and shows the row that `aim` refers to, and returns its node. */
  function settle(): number {
    assignments.flush();
    const node = aimedAt();
    if (node === NONE || aim === 'focus') return node;
    if (node !== state.focus || !state.rows.isShown(node)) {
      tree.dispatch({ origin: 'application', open: state.closedAbove([node]), ...focusOn(node) });
      viewport.scrollTo(node);
    }
    // The server may have located the item without having sent its page yet.
    return state.rows.isShown(node) ? node : NONE;
  }

  function toggleFolder(node: number): void {
    const isOpen = state.store.has(node, OPEN);
    tree.dispatch({ origin: 'user', ...focusOn(node), close: isOpen ? [node] : [] });
    if (!isOpen) void commands.expand([node], 'user');
  }

  /** Returns `false` for a box, which the tree's own features tick. */
  function pick(node: number): boolean {
    if (onlyOpens(node)) toggleFolder(node);
    else if (hasBoxes()) return false;
    else {
      const isEnabled = !state.store.has(node, DISABLED);
      tree.dispatch({ origin: 'user', ...selectOnly(state, node) });
      if (isEnabled) field.onPick();
    }
    return true;
  }

  function unloadedTicks(): number[] {
    const { store, selection } = state;
    // With a source, the tree itself loads a folder before it ticks it.
    if (!field.isLeavesOnly() || !selection.cascades || !store.hasLazy || store.paging) return [];
    return store.findAll(selection.record.ids).filter((node) => store.has(node, UNLOADED));
  }

  function markActiveRow(): void {
    const node = aimedAt();
    const row = focus.elementOf(node);
    if (row === activeRow) return;
    for (const name of ['id', 'data-active']) activeRow?.removeAttribute(name);
    activeRow = row;
    // Screen readers speak only when the id changes.
    row?.setAttribute('id', `${field.id}-${node}`);
    row?.toggleAttribute('data-active');
  }

  const picker: Picker = {
    get aim() {
      return aim;
    },
    get activeId() {
      return activeRow?.id;
    },

    aimAt(next) {
      aim = next;
      const node = settle();
      if (node !== NONE) viewport.scrollTo(node);
      tree.requestRender();
    },

    press(event) {
      const node = settle();
      const { rows } = state;
      if (rows.count === 0) return;
      aim = 'focus';
      const isMirrored = viewport.box.value?.matches(':dir(rtl)') && /Left|Right/.test(event.key);
      const mirrored = event.key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
      if (node !== NONE) return field.runKey(isMirrored ? mirrored : event.key, node, event);
      field.runKey(/Up|End/.test(event.key) ? 'End' : 'Home', state.tabStop, event);
    },

    choose(event) {
      const node = settle();
      if (node === NONE) return false;
      aim = 'focus';
      if (!pick(node)) field.runKey('Ctrl+ ', node, event);
      return true;
    },

    unchoose(id) {
      assignments.flush();
      const node = state.store.find(id);
      const awaited = state.selection.awaited.filter((it) => String(it) !== id);
      const selection = node === NONE ? { awaited } : { unchoose: [node], isAssigned: true };
      tree.dispatch({ origin: 'user', selection });
    },

    clear() {
      assignments.flush();
      tree.dispatch({ origin: 'user', selection: { replaces: true } });
    },

    preselected() {
      assignments.flush();
      const { store, order } = state;
      return store.idsOf(order.collect(ROOT, (node) => isTrue(store.items[node].selected)));
    },

    unresolved: () =>
      unloadedTicks().map((node) => ({
        id: state.store.ids[node],
        isLoading: commands.loadStateOf?.(node) === 'loading',
      })),
  };

  return {
    picker,
    // The field around the tree is the one that Back restores.
    commands: { restoreForm() {} },

    listeners: {
      click(event) {
        const node = focus.rowHitBy(event);
        if (node === NONE) return false;
        aim = 'focus';
        return !(event.target as Element).closest(`.${treeHooks.toggle}`) && pick(node);
      },
      focusin(event) {
        if (focus.nodeOf(event) !== NONE) aim = 'focus';
      },
      // Stops a right click from selecting its row, as it would in a plain tree.
      contextmenu: () => true,
    },

    update({ transaction }) {
      if (transaction.selection) loadsLeft = MAX_LEAF_LOADS;
    },
    announce: field.onUpdate,

    beforeRender() {
      settle();
      for (const node of tree.settings.isConnected ? unloadedTicks() : []) {
        if (commands.load && !commands.loadStateOf!(node) && loadsLeft-- > 0)
          void commands.load(node);
      }
    },

    afterRender() {
      viewport.box.value?.setAttribute('id', field.id);
      markActiveRow();
      field.onRendered();
    },

    // The chips show the selection, so the status line only announces a search with no matches.
    status() {
      const isAnswered = state.store.contentsOf(ROOT).listing?.isCounted ?? true;
      return state.filter && isAnswered && state.rows.count === 0
        ? texts.text('tree.no-matches')
        : '';
    },
  };
}
