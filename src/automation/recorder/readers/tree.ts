import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts, TREES } from '../../agent/subject.js';
import { isDisabled } from '../../agent/tree-rows.js';
import { modifiersOf, type Gesture, type Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import {
  isSaving,
  partAround,
  rowId,
  rowPlace,
  treeAround,
  type RecordedTree,
} from './tree-host.js';
import { extendSelection, prepareTick, select, toggleRow } from './tree-selection.js';

const OWN_CONTROLS = 'a[href], button, input, select, textarea, label, summary, [contenteditable]';
const GUARDED = { remove: 'removeSelected', undo: 'undo', redo: 'redo' };
const BUILT_IN_BUTTONS = (['create', 'rename', 'remove', 'undo', 'redo'] as const).map(
  (name) => `.${hooks[name]}`,
);

const DECISIONS = ['retry', 'discard', 'keepMine', 'useTheirs'] as const;

/** Which guarded command a gesture asks for, by its button or its key. */
function commandOf(
  { event, target }: Gesture,
  tree: RecordedTree,
): keyof typeof GUARDED | undefined {
  const names = Object.keys(GUARDED) as (keyof typeof GUARDED)[];
  const isOffered = (name: keyof typeof GUARDED): boolean => ownParts(tree, hooks[name]).length > 0;
  if (event.type === 'click') {
    return names.find((it) =>
      target.closest(`.${hooks[it]}, .${hooks.menuItem}[data-action=${it}]`),
    );
  }
  const { key, ctrlKey, metaKey, shiftKey } = event as KeyboardEvent;
  const keys = `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shiftKey ? 'Shift+' : ''}${key.toLowerCase()}`;
  const patterns = {
    remove: /^(delete|Ctrl\+backspace)$/,
    undo: /^Ctrl\+z$/,
    redo: /^Ctrl\+(y|Shift\+z)$/,
  };
  const name = names.find((it) => patterns[it].test(keys) && isOffered(it));
  return name === 'remove' && tree.selectedIds.length === 0 ? undefined : name;
}

/** Whether this is the application's link, button or field in a row. */
function isInOwnControl(target: Element, row: Element): boolean {
  const control = target.closest(OWN_CONTROLS);
  return (
    !!control && row.contains(control) && !control.matches(`.${hooks.toggle}, .${hooks.checkbox}`)
  );
}

/** Writes what a person does in a tree, but for its editors and dragging. */
export function treeReader(journal: Journal): Reader {
  /** The row whose context menu is open. */
  let menuRow: string | undefined;
  /**
   * How many rows were selected before the last key in a search box, and whether it deselected any.
   */
  let selectedCount = 0;
  let didUnselect = false;

  /** A command is the same from its button, its key and the menu. */
  function hearCommands(gesture: Gesture, tree: RecordedTree): void {
    // A command that waits behind a save is written at once, since its event comes after later input.
    const queued = isSaving(tree) && commandOf(gesture, tree);
    if (queued) journal.call(tree, GUARDED[queued]);
    for (const [name, method] of isSaving(tree) ? [] : Object.entries(GUARDED)) {
      gesture.on(tree, `before-${name}`, () => {
        gesture.ignore('toggle');
        journal.call(tree, method);
      });
    }
    const isAdded = tree.localName === 'cleat-table' && (gesture.event as MouseEvent).shiftKey;
    gesture.on(tree, 'before-sort', ({ key }) =>
      journal.call(tree, isAdded ? 'thenSortBy' : 'sortBy', key),
    );
    gesture.on(tree, 'toggle', ({ ids, expanded }) => {
      for (const id of ids)
        journal.call(tree, expanded ? 'expand' : 'collapse', rowId(journal, tree, id));
    });
  }

  function hearRowEvents(gesture: Gesture, tree: RecordedTree): void {
    const selectedBefore = tree.selectedIds;
    gesture.on(tree, 'activate', ({ id }) =>
      journal.call(tree, 'activate', rowId(journal, tree, id)),
    );
    gesture.on(tree, 'context-menu', ({ id }) => {
      menuRow = String(id);
      // Without `menu`, what opens is the application's own.
      if (!tree.menu) gesture.press(rowPlace(journal, tree, id), 'F10', 'Shift');
      else if (!isSame(tree.selectedIds, selectedBefore)) select(gesture, tree, [id]);
    });
  }

  /**
   * `runAction` cuts and pastes at the focused row, and a test can focus a row only by selecting
   * it.
   */
  function useClipboard(gesture: Gesture, tree: RecordedTree, action: string, id: unknown): void {
    const selected = journal.lastCall(tree, 'select')?.args.at(-1);
    const isAtSelection =
      action === 'cut' ? tree.selectedIds.length > 0 : isSame(selected, rowId(journal, tree, id));
    if (isAtSelection) journal.call(tree, 'runAction', action);
    else gesture.press(rowPlace(journal, tree, id), action === 'cut' ? 'x' : 'v', 'Control');
  }

  function pickFromMenu(gesture: Gesture, tree: RecordedTree, item: HTMLElement): void {
    const action = item.dataset.action!;
    const row = ownParts(tree, hooks.row).find(({ dataset }) => dataset.id === menuRow);
    const isRowAlone = !!row && row.ariaSelected !== 'true' && row.ariaChecked !== 'true';
    const isOwn = ownParts(tree, hooks.action).some(({ dataset }) => dataset.action === action);
    if (isRowAlone && (isOwn || action === 'remove' || action === 'cut')) {
      // The toolbar would act on the selection instead.
      gesture.press(rowPlace(journal, tree, menuRow), 'F10', 'Shift');
      gesture.click(journal.placeOf(item));
    } else if (isOwn) journal.call(tree, 'runAction', action);
    else if (row && (action === 'cut' || action === 'paste'))
      useClipboard(gesture, tree, action, menuRow);
    else hearCommands(gesture, tree);
  }

  function clickRow(gesture: Gesture<MouseEvent>, tree: RecordedTree, row: HTMLElement): void {
    const { event, target } = gesture;
    const { id } = row.dataset;
    if (partAround(target, hooks.toggle)) return hearCommands(gesture, tree);
    // In a table, only a row's box ticks it.
    const isOnCell = tree.localName === 'cleat-table' && !partAround(target, hooks.checkbox);
    if (isOnCell && tree.selection === 'checkbox') return;
    if (event.shiftKey) {
      const at = journal.placeOf(row.querySelector(`.${hooks.label}`) ?? row);
      const modifiers = modifiersOf(event);
      return extendSelection(gesture, tree, () =>
        journal.add({ kind: 'click', at, modifiers, how: 'single' }),
      );
    }
    const isTap = (event as PointerEvent).pointerType === 'touch';
    if (event.ctrlKey || event.metaKey || isTap || tree.selection === 'checkbox') {
      toggleRow(gesture, tree, row);
    } else if (!isDisabled(row)) select(gesture, tree, [id]);
  }

  function pressOnRow(gesture: Gesture<KeyboardEvent>, tree: RecordedTree, row: HTMLElement): void {
    const { event } = gesture;
    const { id } = row.dataset;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const hasCtrl = event.ctrlKey || event.metaKey;
    // Ctrl works in a tree on every system.
    const modifiers = modifiersOf(event).map((it) => (it === 'Meta' ? 'Control' : it));
    const press = (): void => gesture.press(rowPlace(journal, tree, id), key, ...modifiers);
    hearRowEvents(gesture, tree);
    if (hasCtrl && key === 'a') gesture.on(tree, 'selection-change', press);
    else if (hasCtrl && (key === 'x' || key === 'v')) {
      if (!tree.reorderable) return;
      useClipboard(gesture, tree, key === 'x' ? 'cut' : 'paste', id);
      gesture.ignore('toggle');
    } else if (key === 'Escape' && tree.querySelector('[data-cut]')) press();
    else if (event.altKey) {
      if (isSaving(tree) && key.startsWith('Arrow')) press();
      else gesture.on(tree, 'before-move', press);
      gesture.ignore('toggle');
    } else if (event.shiftKey && /^( |Arrow(Up|Down)|Page|Home|End)/.test(key)) {
      extendSelection(gesture, tree, press);
    } else if (key === ' ' && tree.selection === 'checkbox') {
      // A space may also be part of a label that is being typed.
      if (!isDisabled(row)) gesture.on(tree, 'selection-change', prepareTick(gesture, tree, row));
    } else if (key === ' ') toggleRow(gesture, tree, row);
  }

  function onRow(gesture: Gesture): boolean {
    const { target } = gesture;
    const [tree, row] = [treeAround(target), partAround(target, hooks.row)];
    if (!tree || (row && isInOwnControl(target, row))) return false;
    menuRow = undefined;
    hearRowEvents(gesture, tree);
    return true;
  }

  return {
    dblclick: onRow,
    contextmenu: onRow,

    input({ target }) {
      if (!target.matches(`.${hooks.filter}, ${TREES}`)) return false;
      selectedCount = treeAround(target)!.selectedIds.length;
      return true;
    },

    click(gesture) {
      const { target } = gesture;
      const tree = treeAround(target);
      if (!tree) return false;
      if (tree.matches(':disabled') || target.closest('button[aria-disabled=true]')) return true;
      const [row, item, action] = [hooks.row, hooks.menuItem, hooks.action].map((hook) =>
        partAround(target, hook),
      );
      const decision = DECISIONS.find((it) => ownParts(tree, hooks[it])[0]?.contains(target));
      // The tree ignores the second click of a double click there.
      if (target.closest(`.${hooks.problem} button`) && gesture.event.detail > 1) return true;
      if (decision) journal.call(tree, decision);
      else if (item) pickFromMenu(gesture, tree, item);
      else if (action) journal.call(tree, 'runAction', action.dataset.action!);
      else if (row && !isInOwnControl(target, row)) clickRow(gesture, tree, row);
      else if (target.closest([...BUILT_IN_BUTTONS, `.${hooks.header}`].join()))
        hearCommands(gesture, tree);
      else return !row && !target.closest('a[href], button');
      return true;
    },

    keydown(gesture) {
      const { target } = gesture;
      const [tree, row] = [treeAround(target), partAround(target, hooks.row)];
      if (!tree || (row && isInOwnControl(target, row))) return false;
      if (partAround(target, hooks.filter)) return true;
      hearCommands(gesture, tree);
      if (row) pressOnRow(gesture, tree, row);
      return true;
    },

    hear(name, { text }, host) {
      if (name !== 'filter' || host.matches('cleat-tree-select *')) return;
      const [before] = journal.lastCall(host, 'filter')?.args ?? [];
      // Keep a search that deselected rows, even if the person then typed another.
      if (before !== undefined && (!didUnselect || text.startsWith(String(before))))
        journal.retract();
      else didUnselect = false;
      didUnselect ||= (host as RecordedTree).selectedIds.length < selectedCount;
      journal.call(host, 'filter', journal.secrets.valueOf(ownParts(host, hooks.filter)[0], text));
    },
  };
}
