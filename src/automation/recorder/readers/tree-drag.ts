import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import { isSaving, partAround, rowId, treeAround, type RecordedTree } from './tree-host.js';

/** In pixels. It is the same as the tree's own threshold. */
const SHORTEST_DRAG = 5;

/** The row at this height, or the last one for the space below them all. */
function rowAt(tree: RecordedTree, y: number): HTMLElement | undefined {
  const rows = ownParts(tree, hooks.row);
  return rows.find((row) => row.getBoundingClientRect().bottom > y) ?? rows.at(-1);
}

/** Writes a row's drag as `drag`. */
export function treeDragReader(journal: Journal): Reader {
  let held: { tree: RecordedTree; id: string; start: PointerEvent } | undefined;
  let wasDragged = false;

  return {
    pointerdown({ event, target }) {
      const row = partAround(target, hooks.row);
      held = row && { tree: treeAround(row)!, id: row.dataset.id!, start: event };
      wasDragged = false;
      return false;
    },

    pointerup(gesture) {
      if (!held) return false;
      const { tree, id, start } = held;
      const { clientX: x, clientY: y } = gesture.event;
      const row = rowAt(tree, y);
      held = undefined;
      const hasMoved = Math.hypot(x - start.clientX, y - start.clientY) >= SHORTEST_DRAG;
      wasDragged = tree.reorderable && (hasMoved || !!tree.querySelector('[data-drag]'));
      if (!row) return false;
      const { top, height } = row.getBoundingClientRect();
      const side = y < top + height / 2 ? 'before' : 'after';
      const where = ownParts(tree, hooks.dropMarker).length > 0 ? side : 'into';
      const ids = [id, row.dataset.id].map((it) => rowId(journal, tree, it));
      const write = (): unknown => journal.call(tree, 'drag', ...ids, where);
      if (wasDragged && isSaving(tree)) write();
      else if (wasDragged) gesture.on(tree, 'before-move', write);
      return wasDragged;
    },

    // Ignore the click that ends a drag.
    click: ({ event, target }) => wasDragged && event.detail > 0 && !!treeAround(target),

    hear(name, { ids, expanded }, host) {
      // A folder opens while a row is held over it.
      if (name !== 'toggle' || !expanded || host !== held?.tree) return;
      for (const id of ids) journal.call(host, 'expand', rowId(journal, held.tree, id));
    },
  };
}
