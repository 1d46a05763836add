import { treeHooks } from '../../../core/hooks/tree.js';
import { toggleFolder } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { focusOn, preselectedIds, selectOnly } from '../state/commands.js';
import { DISABLED, FOLDER, MATCH, PARTIAL, UNLOADED } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeUpdate } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';

/** How many rows are searched for a match that can be chosen. */
const MAX_ROWS_SEARCHED = 1000;
/** The source of the error that says why a chosen id has no label. */
const LOCATE = 'locate';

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
  /** Whether a person may take an id out of the choice. A disabled item's box cannot change. */
  canUnchoose(id: string): boolean;
  unchoose(id: string): void;
  /** Takes out all that a person may. */
  clear(): void;
  /** The ids of the items that say `selected`. */
  preselected(): TreeItemId[];
  /** Asks the server again about the chosen ids, if that has failed. */
  locateAgain(): void;
}

/** Makes a tree the list of a combobox: focus stays in the field, and one row is active. @internal */
export function picking(tree: FeatureHost, field: PickingField): TreeFeature & { picker: Picker } {
  const { viewport, focus, texts } = tree;
  let aim: Aim = 'none';
  let activeRow: HTMLElement | undefined;
  let locateError: string | undefined;
  focus.isVirtual = true;

  const hasBoxes = (): boolean => tree.state.selection.rules.mode === 'checkbox';

  /** A folder that is known to be empty is a leaf, as it is for `cascade="leaves"`. */
  function isBranch(node: number): boolean {
    const { store } = tree.state;
    if (!store.has(node, FOLDER)) return false;
    const { items, listing } = store.contentsOf(node);
    return store.has(node, UNLOADED | PARTIAL) || items > 0 || !!listing?.missing;
  }

  /**
   * Whether picking this row only opens it. Cascading checkboxes tick the folder's leaves instead.
   */
  const onlyOpens = (node: number): boolean =>
    field.isLeavesOnly() && !tree.state.selection.cascades && isBranch(node);

  function bestMatch(): number {
    const { rows, store } = tree.state;
    const shown = rows.slice(0, MAX_ROWS_SEARCHED);
    const matches = shown.filter((node) => (store.flags[node] & (MATCH | DISABLED)) === MATCH);
    return matches.find((node) => !onlyOpens(node)) ?? matches[0] ?? NONE;
  }

  function firstChosen(): number {
    const id = tree.state.selection.record.first;
    return id === undefined ? NONE : tree.state.store.find(id);
  }

  function aimedAt(): number {
    const { rows } = tree.state;
    if (aim === 'none') return NONE;
    if (aim === 'match') return bestMatch();
    if (aim === 'focus') return tree.state.tabStop;
    const chosen = firstChosen();
    if (chosen !== NONE && !rows.isFilteredOut(chosen)) return chosen;
    return aim === 'chosen' ? NONE : rows.nodeAt(aim === 'first' ? 0 : rows.count - 1);
  }

  /** Focuses and shows the row that `aim` refers to, and returns its node. */
  function settle(): number {
    const node = aimedAt();
    if (node === NONE || aim === 'focus') return node;
    if (node !== tree.state.focus || !tree.state.rows.isShown(node)) {
      tree.dispatch({
        origin: 'application',
        open: tree.state.closedAbove([node]),
        ...focusOn(node),
      });
      viewport.scrollTo(node);
    }
    // The server may have located the item without having sent its page yet.
    return tree.state.rows.isShown(node) ? node : NONE;
  }

  /** Returns `false` for a box, which the tree's own features tick. */
  function pick(node: number): boolean {
    if (onlyOpens(node)) toggleFolder(tree, node);
    else if (hasBoxes()) return false;
    else {
      const isEnabled = !tree.state.store.has(node, DISABLED);
      tree.dispatch({ origin: 'user', ...selectOnly(tree.state, node) });
      if (isEnabled) field.onPick();
    }
    return true;
  }

  /** The list shows this failure too, but the field shows a bare id while the list is closed. */
  function showLocateError(): void {
    const failure = tree.loader.server?.locator.failure;
    const message = failure && (failure.reason ?? texts.text('tree.page-failed'));
    if (message === locateError) return;
    locateError = message;
    if (message) tree.errors.showUser(message, LOCATE);
    else tree.errors.clear(LOCATE);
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
      const { rows } = tree.state;
      if (rows.count === 0) return;
      aim = 'focus';
      const isMirrored = viewport.box.value?.matches(':dir(rtl)') && /Left|Right/.test(event.key);
      const mirrored = event.key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
      if (node !== NONE) return field.runKey(isMirrored ? mirrored : event.key, node, event);
      field.runKey(/Up|End/.test(event.key) ? 'End' : 'Home', tree.state.tabStop, event);
    },

    choose(event) {
      const node = settle();
      if (node === NONE) return false;
      aim = 'focus';
      if (!pick(node)) field.runKey('Ctrl+ ', node, event);
      return true;
    },

    canUnchoose(id) {
      const node = tree.state.store.find(id);
      return node === NONE || !hasBoxes() || !tree.state.store.has(node, DISABLED);
    },

    unchoose(id) {
      const node = tree.state.store.find(id);
      const awaited = tree.state.selection.awaited.filter((it) => String(it) !== id);
      const selection = node === NONE ? { awaited } : { unchoose: [node] };
      tree.dispatch({ origin: 'user', selection });
    },

    clear() {
      const unchoose = tree.state.selection.chosen();
      const selection = hasBoxes() ? { unchoose, awaited: [] } : { replaces: true };
      tree.dispatch({ origin: 'user', selection });
    },

    preselected: () => preselectedIds(tree.state),

    locateAgain: () => tree.loader.server?.locator.retry(),
  };

  return {
    picker,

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

    announce: field.onUpdate,

    beforeRender() {
      settle();
      showLocateError();
    },

    afterRender() {
      viewport.box.value?.setAttribute('id', field.id);
      markActiveRow();
      field.onRendered();
    },

    // The chips show the selection, so the status line only announces a search with no matches.
    status() {
      const isAnswered = tree.state.store.contentsOf(ROOT).listing?.isCounted ?? true;
      return tree.state.filter && isAnswered && tree.state.rows.count === 0
        ? texts.text('tree.no-matches')
        : '';
    },
  };
}
