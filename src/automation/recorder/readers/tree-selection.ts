// Records the resulting selection, whichever clicks or keys made it.
import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import { isDisabled } from '../../agent/tree-rows.js';
import { hasUnticked } from '../../agent/tree-ticks.js';
import type { Gesture } from '../gesture.js';
import type { Value } from '../steps.js';
import { lineageOf, rowId, rowPlace, type RecordedTree } from './tree-host.js';

/** Above this, a list of ids is too long to read and too slow to click. */
export const MOST_IDS = 50;

export const tickOf = (row: Element): string | null =>
  row.ariaChecked ?? row.querySelector(`.${hooks.checkbox}`)?.ariaChecked ?? null;

export function select(
  { journal }: Gesture,
  tree: RecordedTree,
  ids: unknown[],
  method = 'select',
): void {
  if (journal.lastCall(tree, 'select', 'selectRange')) journal.retract();
  journal.call(tree, method, ...ids.map((id): Value => rowId(journal, tree, id)));
}

/** `select()` would open the folders around hidden rows, and cannot reach what a search hides. */
function canList(tree: RecordedTree, ids: string[]): boolean {
  if (ids.length > MOST_IDS || ownParts(tree, hooks.clear).length > 0) return false;
  const open = new Set((Reflect.get(tree, 'expandedIds') as unknown[]).map(String));
  return ids.every((id) =>
    lineageOf(tree, id)
      .slice(0, -1)
      .every((it) => open.has(it)),
  );
}

/** Call before a row's box is toggled. Returns a function that records the toggle. */
export function prepareTick(gesture: Gesture, tree: RecordedTree, row: HTMLElement): () => void {
  const { journal } = gesture;
  const [{ id }, tick] = [row.dataset, tickOf(row)];
  const before = tick === 'mixed' ? [...tree.selectedIds] : [];
  return () => {
    const call = journal.call(
      tree,
      tick === 'true' ? 'uncheck' : 'check',
      rowId(journal, tree, id),
    );
    // During a search, a click on a dash may untick the matches.
    if (tick !== 'mixed') return;
    gesture.afterwards(() => hasUnticked(tree, before) && (call.method = 'uncheck'));
  };
}

/** A Ctrl+click, Space, or any click on a row that has a box. */
export function toggleRow(gesture: Gesture, tree: RecordedTree, row: HTMLElement): void {
  const { journal } = gesture;
  const { id } = row.dataset;
  if (isDisabled(row)) return;
  if (tree.selection === 'checkbox') return prepareTick(gesture, tree, row)();
  gesture.on(tree, 'selection-change', () => {
    const ids = tree.selectedIds.map(String);
    // The row that was clicked last has focus, and so comes last.
    const ordered = [...ids.filter((it) => it !== id), ...ids.filter((it) => it === id)];
    if (canList(tree, ids)) select(gesture, tree, ordered);
    else gesture.press(rowPlace(journal, tree, id), ' ', 'Control');
  });
}

/** The first and the last row of a range, which a sort may have put in any order. */
function endsOf(tree: RecordedTree, ids: string[]): string[] {
  const chosen = new Set(ids);
  const shown = ownParts(tree, hooks.row).map(({ dataset }) => dataset.id!);
  const inView = shown.filter((id) => chosen.has(id));
  const inOrder = inView.length === ids.length ? inView : ids;
  return [inOrder[0], inOrder.at(-1)!];
}

/** A Shift+click, or a key with Shift. `otherwise` records it if no method gives its result. */
export function extendSelection(
  gesture: Gesture<MouseEvent | KeyboardEvent>,
  tree: RecordedTree,
  otherwise: () => void,
): void {
  if (tree.selection === 'checkbox') return tickRange(gesture, tree, otherwise);
  const { ctrlKey, metaKey } = gesture.event;
  gesture.on(tree, 'selection-change', () => {
    const ids = tree.selectedIds.map(String);
    const isRange = tree.selection === 'multiple' && !ctrlKey && !metaKey && ids.length > 1;
    // The test waits for a folder that is loading, so a range would take its children too.
    const isLoading = ownParts(tree, hooks.row).some((row) => row.ariaBusy === 'true');
    if (isRange && !(isLoading && canList(tree, ids))) {
      select(gesture, tree, endsOf(tree, ids), 'selectRange');
    } else if (canList(tree, ids)) select(gesture, tree, ids);
    else otherwise();
  });
}

/** A range of boxes is written box by box, since their cascade decides which ids are reported. */
function tickRange(gesture: Gesture, tree: RecordedTree, otherwise: () => void): void {
  const { journal } = gesture;
  const boxes = (): Map<string, string | null> =>
    new Map(
      ownParts(tree, hooks.row)
        .filter((row) => !isDisabled(row))
        .map((row) => [row.dataset.id!, tickOf(row)]),
    );
  const before = boxes();
  if (tree.rowCount > ownParts(tree, hooks.row).length) return otherwise();
  gesture.afterwards(() => {
    for (const [id, tick] of boxes()) {
      if (tick === before.get(id) || tick === 'mixed') continue;
      journal.call(tree, tick === 'true' ? 'check' : 'uncheck', rowId(journal, tree, id));
    }
  });
}
