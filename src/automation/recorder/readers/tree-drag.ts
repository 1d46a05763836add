import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import { partAround, rowId, treeAround, type RecordedTree } from './tree-host.js';

/** The row at this height, or the last one for the space below them all. */
function rowAt(tree: RecordedTree, y: number): HTMLElement | undefined {
  const rows = ownParts(tree, hooks.row);
  return rows.find((row) => row.getBoundingClientRect().bottom > y) ?? rows.at(-1);
}

/** Writes a row's drag as `drag`. */
export function treeDragReader(journal: Journal): Reader {
  let held: { tree: RecordedTree; id: string } | undefined;
  let wasDragged = false;

  return {
    pointerdown({ target }) {
      const row = partAround(target, hooks.row);
      held = row && { tree: treeAround(row)!, id: row.dataset.id! };
      wasDragged = false;
      return false;
    },

    pointerup(gesture) {
      if (!held) return false;
      const { tree, id } = held;
      const y = gesture.event.clientY;
      const row = rowAt(tree, y);
      held = undefined;
      wasDragged = !!tree.querySelector('[data-drag]');
      if (!row) return false;
      const { top, height } = row.getBoundingClientRect();
      const side = y < top + height / 2 ? 'before' : 'after';
      const where = ownParts(tree, hooks.dropMarker).length > 0 ? side : 'into';
      const ids = [id, row.dataset.id].map((it) => rowId(journal, tree, it));
      if (wasDragged)
        gesture.on(tree, 'before-move', () => journal.call(tree, 'drag', ...ids, where));
      return wasDragged;
    },

    // The click that ends a drag means nothing.
    click: ({ event, target }) => wasDragged && event.detail > 0 && !!treeAround(target),

    hear(name, { ids, expanded }, host) {
      // A folder opens while a row is held over it.
      if (name !== 'toggle' || !expanded || host !== held?.tree) return;
      for (const id of ids) journal.call(host, 'expand', rowId(journal, held.tree, id));
    },
  };
}
